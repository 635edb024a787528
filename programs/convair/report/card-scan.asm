* Reads the numbers and names on a card, and builds items from them. This runs in bank 3, which cannot call the
* library's card routines. All of these leave the indirect bank at TABLES.

LASTTEXT EQU    CARD+72D        ; the columns after it are for numbering the deck

* Out: the character at COL, in A and in CHAR. COL moves on.
        ROUTINE COLUMN
        SIC     TABLES
        LDI     COL
        STD     CHAR
        AOD     COL
        LDD     CHAR
        RETURN  COLUMN

        ROUTINE COLUMNPAIR
        JPR     COLUMN
        LS6
        STD     T1
        JPR     COLUMN
        SCD     T1
        RETURN  COLUMNPAIR

* In: A, the address of a column. Out: A, how many columns there are from COL to that one, less trailing blanks.
        ROUTINE TEXTUPTO
        SIC     TABLES
.BACK   STD     T1
        SBD     COL
        NJF     .NONE
        LDI     T1
        SCN     BLANK
        NZF     .FOUND
        LDD     T1
        SBN     1
        NZB     .BACK
.NONE   LDN     0
        RETURN  TEXTUPTO
.FOUND  AOD     T1
        SBD     COL
        RETURN  TEXTUPTO

        ROUTINE RESTOFCARD
        LDC     LASTTEXT
        JPR     TEXTUPTO
        RETURN  RESTOFCARD

* Reads a number, and the comma or blank after it. In: A, the highest that it may be. Out: A.
        ROUTINE NUMBER
        STD     T2
        CLEAR   VALUE
        JPR     COLUMN
.DIGIT  SBN     10D
        PJF     .BAD
        LDD     VALUE
        MUT
        ADD     CHAR
        STD     VALUE
        LDD     T2
        SBD     VALUE
        NJF     .BAD
        JPR     COLUMN
        JPR     ENDSWORD
        ZJF     .DONE
        LDD     CHAR
        PJB     .DIGIT
.BAD    JMP     BADNUMBER
.DONE   LDD     VALUE
        RETURN  NUMBER

* As NUMBER, for one that may not be zero.
        ROUTINE FROMONEUP
        JPR     NUMBER
        NZB     FROMONEUP-1
        JMP     BADNUMBER

* Out: A is zero if CHAR is a comma or a blank.
        ROUTINE ENDSWORD
        LDD     CHAR
        SCN     ","
        ZJB     ENDSWORD-1
        LDD     CHAR
        SCN     BLANK
        RETURN  ENDSWORD

* The character last read, and all the text after it, must be blank.
        ROUTINE ENDOFCARD
        JPR     RESTOFCARD
        NZF     .BAD
        LDD     CHAR
        SCN     BLANK
        ZJB     ENDOFCARD-1
.BAD    JMP     BADENDING

* Reads a name of up to six characters, and what ends it. Out: KEY.
        ROUTINE FIELDNAME
        CLEAR   CHAR
        JPR     NAMEPAIR
        STD     KEY
        SCC     "  "
        ZJF     .BAD
        JPR     NAMEPAIR
        STD     KEY+1
        JPR     NAMEPAIR
        STD     KEY+2
        JPR     NAMECH
        SCN     BLANK
        ZJB     FIELDNAME-1
.BAD    JMP     BADFIELD

        ROUTINE NAMEPAIR
        JPR     NAMECH
        LS6
        STD     VALUE
        JPR     NAMECH
        SCD     VALUE
        RETURN  NAMEPAIR

* Out: A, the name's next character, or a blank once it has ended.
        ROUTINE NAMECH
        JPR     ENDSNAME
        ZJF     .ENDED
        JPR     COLUMN
        JPR     ENDSNAME
        ZJF     .ENDED
        LDD     CHAR
        RETURN  NAMECH
.ENDED  LDN     BLANK
        RETURN  NAMECH

        ROUTINE ENDSNAME
        LDD     CHAR
        SCN     "/"
        ZJB     ENDSNAME-1
        JPR     ENDSWORD
        RETURN  ENDSNAME

* An item is built past the end of its list, and is no part of it until ENDITEM.
* In: A, that end; VALUE, the kind; LIMIT, the end of the list's room.
        ROUTINE BEGINITEM
        STD     ITEM
        STD     TO
        LDD     VALUE
        JPR     PUTITEM
        RETURN  BEGINITEM

        ROUTINE PUTITEM
        STD     CH
        SIC     TABLES
        AOD     TO
        SBD     LIMIT
        IFPOS   TOOMANY
        LDD     CH
        STI     TO
        RETURN  PUTITEM

* Adds WIDTH characters of the card to the item.
        ROUTINE PUTCARDTEXT
.CHAR   LCN     1
        RAD     WIDTH
        NJB     PUTCARDTEXT-1
        JPR     COLUMN
        JPR     PUTITEM
        JMP     .CHAR

* Out: A, the new end of the list.
        ROUTINE ENDITEM
        AOD     TO
        STI     ITEM
        LDN     0
        STI     TO
        LDD     TO
        RETURN  ENDITEM
