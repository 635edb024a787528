* DELETE. Each card removes the first entry that has its number as any of its four accession numbers.
* The numbers are held in TABLE, up to a blank word. One that has been used is made a hi-pad.

DELETE  ENTER
        AXT     0,1
.CARD   TSX     READCARD,4
        CAL     CARD
        SLW     TABLE,1
        ERA     BLANKS
        TZE     .ENTRY
        TXI     *+1,1,-1
        TXH     .CARD,1,-TABLEWORDS
        TRA     NOROOM
.ENTRY  TSX     READENTRY,4
        TZE     .END
        TSX     STRIKE,4
        TZE     .ENTRY
        TSX     WRITEENTRY,4
        PZE     SPARE
        TRA     .ENTRY
.END    TSX     NOTFOUND,4
        TSX     CHANGEOVER,4
        LEAVE   1

* Out: the accumulator is zero if a number in the table is one of ENTRY's, and that number is then used up.
STRIKE  ENTER
        AXT     0,1
.NUMBER CAL     TABLE,1
        ERA     BLANKS
        TZE     .KEPT
        AXT     4,2
.FIELD  CAL     TABLE,1
        ERA     ENTRY+4,2
        TZE     .FOUND
        TIX     .FIELD,2,1
        TXI     .NUMBER,1,-1
.FOUND  LDQ     HIPAD
        STQ     TABLE,1
        TRA     .OUT
.KEPT   CLA     =1
        LEAVE   1

* Lists the numbers that are left, under a heading if there are any.
NOTFOUND ENTER
        AXT     0,1
        AXT     0,2             ; not zero once the heading is printed
.NUMBER CAL     TABLE,1
        SLW     CARD
        ERA     BLANKS
        TZE     .OUT
        CAL     CARD
        ERA     HIPAD
        TZE     .NEXT
        TXH     .LIST,2,0
        AXT     1,2
        PAGE
        SAY     28,"THE FOLLOWING ACCESSION NUMBERS WERE NOT FOUND ON THE MASTER TAPE."
        PRINT   0
.LIST   TAB     57
        PUT     CARD,1,6
        PRINT   0
.NEXT   TXI     .NUMBER,1,-1
        LEAVE   1
