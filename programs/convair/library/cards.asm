* Reads a card into bank 1, a character to a word.

PACKED  EQU     CARD+81D        ; the card as the reader gives it

* Out: the card at CARD+1, and in A 0100 if it was misread, else 0000.
        ROUTINE READCARD
        SIC     1
        EXC     4506
        INP     .FIRST,PACKED+40D
        SET     COL,CARD+1
        SET     T1,PACKED
.PAIR   LDI     T1
        LS6
        JPR     SETCOLUMN
        LDI     T1
        JPR     SETCOLUMN
        AOD     T1
        SCC     PACKED+40D
        NZB     .PAIR
        EXC     4540
        INA
        LPC     100
        RETURN  READCARD
.FIRST  WORD    PACKED

        ROUTINE SETCOLUMN
        LPN     77
        JPR     RECODE
        STI     COL
        AOD     COL
        RETURN  SETCOLUMN

* Out: the character at COL, in A and in CHAR. COL moves on.
        ROUTINE CARDCH
        SIC     1
        LDI     COL
        STD     CHAR
        AOD     COL
        LDD     CHAR
        RETURN  CARDCH

* Out: the two characters at COL, as one word in A. COL moves on.
        ROUTINE CARDPAIR
        JPR     CARDCH
        LS6
        STF     .HIGH
        JPR     CARDCH
        SCF     .HIGH
        RETURN  CARDPAIR
.HIGH   WORD    0

* In: A, the address of a column. Out: A, how many columns from COL up to that one are left once trailing blanks go.
        ROUTINE TRIMMED
        SIC     1
        STD     T1
.BACK   LDD     T1
        SBD     COL
        NJF     .NONE
        LDI     T1
        SCN     BLANK
        NZF     .FOUND
        LCN     1
        RAD     T1
        NZB     .BACK
.NONE   LDN     0
        RETURN  TRIMMED
.FOUND  AOD     T1
        SBD     COL
        RETURN  TRIMMED

* Prints the card.
        ROUTINE LISTCARD
        SIC     1
        SET     COUNT,80D
        LDC     CARD+1
        JPR     PUTCHARS
        JPR     PRINT
        RETURN  LISTCARD
