* The card reader.

CARD    BSS     20
CARDNO  OCT     0

* CARDIN: reads a card into CARD and counts it in CARDNO. Gives A = -1 if the hopper is empty.
CARDIN  UJP     **
.READ   CON     2000B,2
        UJP     *-1
        ENA,S   -1
        EXS     40B,2
        UJP     CARDIN
        SEL     2,2
        UJP     *-1
        INPW    2,CARD,CARD+20
        UJP     *-2
        AWAIT   4
        EXS     2000B,2
.MISREAD HLT    .READ           ; The operator puts the card back.
        ADDTO   CARDNO,1
        UJP     CARDIN
