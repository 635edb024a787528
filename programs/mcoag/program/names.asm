* The dictionary, in storage. Each card takes nine words of TABLE: its code, and 48 characters of meaning.

NAMEWORDS EQU   9
CLASSES EQU     TABLE           ; five classifications, and one for any other
HQMC    EQU     CLASSES+6*NAMEWORDS
MCLFDC  EQU     HQMC+8*NAMEWORDS
TERMS   EQU     MCLFDC+9*NAMEWORDS      ; descriptors and sources, up to the first with a blank code

LASTNAME PZE    0
SOUGHT  BSS     1
NAME    BSS     NAMEWORDS

READNAMES ENTER
        TSX     REWIND,4
        PZE     NAMES
        AXT     TABLE,1
.CARD   TXH     NOROOM,1,TABLE+TABLEWORDS-NAMEWORDS
        SXA     .INTO,1
        SXA     LASTNAME,1
        TSX     READ,4
        PZE     NAMES
.INTO   IORT    **,,NAMEWORDS
        TXI     *+1,1,NAMEWORDS
        TXL     .CARD,1,TERMS
        CAL*    LASTNAME
        ERA     BLANKS
        TNZ     .CARD
        LEAVE   1

* Finds the first card whose code is the logical accumulator. After the call: PZE the first card to try, and the
* address of the cell that holds the last. Out: NAME; the accumulator is not zero if none fits, and NAME is then the last.
LOOKUP  ENTER
        SLW     SOUGHT
        CAL     1,4
        PAC     0,1
        CAL*    2,4
        PAC     0,2
        SXD     .END,2
.CARD   CAL     0,1
        ERA     SOUGHT
        TZE     .TAKE
.END    TXL     .TAKE,1,**
        TXI     .CARD,1,-NAMEWORDS
.TAKE   SLW     SOUGHT
        PXA     0,1
        PAC     0,1
        PXA     0,1
        FETCH   NAME,NAMEWORDS
        CAL     SOUGHT
        LEAVE   3
