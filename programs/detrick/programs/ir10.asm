* IR10, DESCRL: lists the accession numbers of each descriptor.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../../machines/cdc3150/library/sort.asm"

* One descriptor's numbers, which deletions leave in no order.
NUMBERS FILE    AREA1,8,1,512,CAPACITY
SCRATCH EQU     AREA3
THISCODE DEC    1
WHICH   OCT     0

START   RTJ     BEGIN
        HEADING "FORT DETRICK TECHNICAL LIBRARY  ACCESSION NUMBERS BY DESCRIPTOR"
        RTJ     OPEN
.CODE   UNTIL   THISCODE,=DMOSTCODE+1,FINISH
        ENQ     COLLECT
        RTJ     WALK
        LDA     NUMBERS+COUNT
        AZJ,EQ  .NEXT
        USE     SORT,NUMBERS
        LDA     THISCODE
        RTJ     PUTTERM
        MAKE    WHICH,0
.LINE   RTJ     PRINT
        TAB     7
.NUMBER LDA     WHICH
        USE     FETCH,NUMBERS
        LDA     0,3
        ENI     5,3
        RTJ     PUTNUM
        ADDTO   COLUMN,2
        ADDTO   WHICH,1
        UNTIL   WHICH,NUMBERS+COUNT,.DONE
        LDA     COLUMN
        IFLT    MARGIN-5,.NUMBER
        UJP     .LINE
.DONE   RTJ     PRINT
        RTJ     PRINT
        MAKE    NUMBERS+COUNT,0
.NEXT   AGAIN   THISCODE,.CODE

COLLECT UJP     **
        STA     .NUMBER
        USE     APPEND,NUMBERS
        LDA     .NUMBER
        STA     0,3
        UJP     COLLECT
.NUMBER OCT     0

        END     START
