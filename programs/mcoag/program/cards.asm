* Reads cards. The 711 gives a card row by row, and the program must make characters of the holes.

CARD    BSS     CARDWORDS
COLUMNS BSS     72              ; the same card, a character to a word
ROWS    BSS     24
READROWS IOCD   ROWS,,24
RANOUT  PZE     0

* What a hole adds to its column, from row 9 up to row 12. The zone rows' values are those of BCD.
WEIGHTS DEC     9,8,7,6,5,4,3,2,1,48,32,16

* Out: CARD and COLUMNS, and the accumulator is zero if the card is blank. Once the cards run out, all are blank.
READCARD ENTER
        PXA     0,0
        TSX     FILL,4
        PZE     COLUMNS,0,72
        ZET     RANOUT
        TRA     .CODES
        RCDA
        RCHA    READROWS
        TCOA    *
        TEFA    .RANOUT
        AXT     24,1
        AXT     12,2
.ROW    CAL     WEIGHTS+12,2
        SLW     WEIGHT
        CAL     ROWS+24,1
        AXT     72,4
        SXA     ADDHOLES.FIRST,4
        TSX     ADDHOLES,4
        CAL     ROWS+25,1
        AXT     36,4
        SXA     ADDHOLES.FIRST,4
        TSX     ADDHOLES,4
        TXI     *+1,1,-2
        TIX     .ROW,2,1
        TRA     .CODES
.RANOUT STL     RANOUT
.CODES  AXT     72,1
        AXT     CARDWORDS,2
.WORD   AXT     6,4
.COLUMN CAL     COLUMNS+72,1
        TZE     .BLANK
        LAS     =O60
        TRA     .ZONED
        PXA     0,0             ; row 0 alone is the digit
        TRA     .KEEP
.ZONED  LAS     =O77
        SUB     =O46            ; 12-0 and 11-0 are 32 and 52
        NOP
        ANA     =O77
        TRA     .KEEP
.BLANK  CAL     =O60
.KEEP   SLW     COLUMNS+72,1
        CAL     CARD+CARDWORDS,2
        ALS     6
        ORA     COLUMNS+72,1
        SLW     CARD+CARDWORDS,2
        TXI     *+1,1,-1
        TIX     .COLUMN,4,1
        TIX     .WORD,2,1
        CAL     BLANKS
        TSX     ALLARE,4
        PZE     CARD,0,CARDWORDS
        LEAVE   1

WEIGHT  BSS     1

* Adds WEIGHT to each column that has a hole in the half row in the logical accumulator.
* .FIRST counts the columns from that half's first to the card's end.
ADDHOLES ENTER
        TZE     .OUT
        XCL
.FIRST  AXT     **,1
        AXT     36,2
.COLUMN TQP     .NEXT
        CAL     COLUMNS+72,1
        ADD     WEIGHT
        SLW     COLUMNS+72,1
.NEXT   RQL     1
        TXI     *+1,1,-1
        TIX     .COLUMN,2,1
        LEAVE   1
