* IR10, DESCRL: lists the accession numbers of each descriptor.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../common/numbers.asm"

THISCODE DEC    1
WHICH   OCT     0

START   RTJ     BEGIN
        HEADING "FORT DETRICK TECHNICAL LIBRARY  ACCESSION NUMBERS BY DESCRIPTOR"
        RTJ     OPEN
.CODE   UNTIL   THISCODE,=DMOSTCODE+1,FINISH
        ENQ     COLLECT
        RTJ     WALK
        LDA     NNUMBERS
        AZJ,EQ  .NEXT
        RTJ     INORDER
        LDA     THISCODE
        RTJ     PUTTERM
        MAKE    WHICH,0
.LINE   RTJ     PRINT
        TAB     7
.NUMBER LDI     WHICH,3
        LDA     NUMBERS,3
        ENI     5,3
        RTJ     PUTNUM
        ADDTO   COLUMN,2
        ADDTO   WHICH,1
        UNTIL   WHICH,NNUMBERS,.DONE
        LDA     COLUMN
        IFLT    MARGIN-5,.NUMBER
        UJP     .LINE
.DONE   RTJ     PRINT
        RTJ     PRINT
        MAKE    NNUMBERS,0
.NEXT   AGAIN   THISCODE,.CODE

* INORDER: sorts NUMBERS, by Shell's method. Each pass is an insertion sort of the numbers that lie a gap apart.
* The gap falls to a third each time, and the last is 1.
INORDER ROUTINE
        LDA     NNUMBERS
.PASS   INA     1
        SHAQ    -24
        DVA     =D3
        AZJ,EQ  .OUT
        STA     .APART
        SWA     .BOUND
        INA     NUMBERS
        SWA     .RAISE
        SWA     .DROP
        LCA     .APART
        SWA     .BACK
        LDI     .APART,1
.NUMBER TIA     1
        LDQ     NNUMBERS
        AQJ,GE  .NEXT
        TAI     2
        LDQ     NUMBERS,1
.BACK   INI     **,2
        LDA     NUMBERS,2
        AQJ,LT  .DROP
.RAISE  STA     **,2
.BOUND  ISG     **,2
        UJP     .FIRST
        UJP     .BACK
.FIRST  STQ     NUMBERS,2
        UJP     *+2
.DROP   STQ     **,2
        INI     1,1
        UJP     .NUMBER
.NEXT   LDA     .APART
        UJP     .PASS
        RETURN  INORDER
.APART  OCT     0

        END     START
