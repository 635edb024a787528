* Printing a unit record.

        INCLUDE "items.asm"

* SHOW: prints the items of UNIT that stand before the entry at A: BEYONDCITE or ENDITEMS.
SHOW    ROUTINE
        SWA     .LAST
        SAY     "ACCESSION"
        TAB     20
        FIGURE  CITE,5
        RTJ     PRINT
        ENI     ITEMS,1
.ITEM   LDA     ITEMAT,1
        SCHA    .FIRST
.FIRST  LACH    **
        IFEQ    BLANK,.NEXT     ; IR02 lets no item begin with a blank.
        TAB     2
        TIA     1
        INA     CAPTION
        SHA     2
        ENI     16,3
        RTJ     PUT
        TAB     20
        LDA     ITEMNO,1
        IFEQ    30,.TERMS
        LDA     ITEMLONG,1
        TAI     3
        LDA     ITEMAT,1
        RTJ     PUTWRAP
.NEXT   INI     ITEMSIZE,1
.LAST   ISE     **,1
        UJP     .ITEM
        RTJ     PRINT
        RETURN  SHOW
.TERMS  MAKE    .WHICH,0
.TERM   UNTIL   .WHICH,TERMS,.NEXT
        TAB     20
        LDA     .WHICH
        RTJ     GETTERM
        RTJ     PUTTERM
        RTJ     PRINT
        AGAIN   .WHICH,.TERM
.WHICH  OCT     0

* PUTTITLE: prints CITE's accession number, classification, title classification and title, from the present column.
PUTTITLE UJP    **
        FIGURE  CITE,5
        SAY     "  "
        ON      PUTALL,CLASS,1
        SAY     "  "
        ON      PUTALL,TCLASS,1
        SAY     "  "
        ON      PUTWRAP,TITLE,240
        UJP     PUTTITLE
