* Readers for limit codes 01 to 16. Each begins with COL at column 13, and adds its entries to the table.

* Follows an item whose last character was followed by CHAR. In: A, the error for a wrong separator.
* Out: A is zero if the card has no more.
        ROUTINE ANYMORE
        STD     VALUE
        LDD     CHAR
        SCN     ","
        NZF     .LAST
        LDN     1
        RETURN  ANYMORE
.LAST   LDD     CHAR
        SCN     BLANK
        NZF     .BAD
        LDC     CARD+72D
        JPR     TRIMMED
        ZJB     ANYMORE-1
.BAD    LDD     VALUE
        JMP     REJECTED

* Adds the LENGTH characters at the column in A to the table, one to a word.
        ROUTINE ADDCHARS
        STD     FROM
        ADD     LENGTH
        STD     LIMIT
.NEXT   SIC     1
        LDI     FROM
        JPR     ADDWORD
        AOD     FROM
        SCD     LIMIT
        NZB     .NEXT
        RETURN  ADDCHARS

* Scans LOW-HIGH, each of WIDTH characters. In: A, the error for a missing comma. Out: LOWAT and WORDAT.
        ROUTINE SCANRANGE
        STD     VALUE
        JPR     SCANWORD
        COPY    LOWAT,WORDAT
        LDD     LENGTH
        ZJF     .LENGTH
        LDD     CHAR
        SCN     "-"
        ZJF     .DASH
        REJECT  C.DASH
.DASH   LDD     LENGTH
        SCD     WIDTH
        NZF     .LENGTH
        JPR     SCANWORD
        LDD     CHAR
        SCN     "-"
        NZF     .HIGH
        LDD     VALUE           ; it has run on into another range
        JMP     REJECTED
.HIGH   LDD     LENGTH
        SCD     WIDTH
        ZJB     SCANRANGE-1
.LENGTH REJECT  C.RANGE

* Refuses the range just scanned if it has a letter for a digit. In: A, how many of its characters should be no digits.
        ROUTINE CHECKDIGITS
        STD     COUNT
        COPY    T1,LOWAT
.CHAR   LDI     T1
        SBN     10D
        NJF     .NEXT
        LCN     1
        RAD     COUNT
        PJF     .NEXT
        REJECT  C.DIGITS
.NEXT   AOD     T1
        SBD     WORDAT
        SBD     WIDTH
        NZB     .CHAR
        RETURN  CHECKDIGITS

* Adds the range just scanned to the open entry, and refuses it if it runs from high to low.
        ROUTINE ADDRANGE
        LDD     LOWAT
        JPR     ADDCHARS
        LDD     WORDAT
        JPR     ADDCHARS
.NEXT   LDI     WORDAT
        SBI     LOWAT
        NJF     .BACKWARD
        NZB     ADDRANGE-1
        AOD     LOWAT
        AOD     WORDAT
        SCD     LIMIT
        NZB     .NEXT
        RETURN  ADDRANGE
.BACKWARD REJECT C.RANGE

* Codes 01 and 02: 67N10001-67N12345,67A10001-67A11111
        ROUTINE RANGECARD
.RANGE  SET     WIDTH,8D
        LDN     C.COMMA
        JPR     SCANRANGE
        LDD     LOWAT
        ADN     2
        STD     T1
        LDD     WORDAT
        ADN     2
        STD     T2
        LDI     T1
        SCI     T2
        NZF     .SERIES
        LDI     T1
        JPR     ISLETTER
        NZF     .SERIES
        LDN     3               ; the dash, and the series twice
        JPR     CHECKDIGITS
        LDD     CODE
        SBN     2
        ZJF     .OUT
        LDN     P.WITHIN
        JPR     ALTERNATIVE
        JMP     .ADD
.OUT    LDN     P.OUTSIDE
        JPR     OPENENTRY
.ADD    JPR     ADDRANGE
        LDN     C.COMMA
        JPR     ANYMORE
        NZB     .RANGE
        RETURN  RANGECARD
.SERIES REJECT  C.SERIES

* Code 03: A,N,X
        ROUTINE SERIESCARD
.LETTER JPR     CARDCH
        JPR     ISLETTER
        ZJF     .GOOD
        REJECT  C.SERIES
.GOOD   LDN     P.SERIES
        JPR     ALTERNATIVE
        LDD     CHAR
        JPR     ADDWORD
        JPR     CARDCH
        LDN     C.SEPARATOR
        JPR     ANYMORE
        NZB     .LETTER
        RETURN  SERIESCARD

* Code 04: 981234-991234
        ROUTINE SRCARD
.RANGE  SET     WIDTH,6
        LDN     C.SEPARATOR
        JPR     SCANRANGE
        LDN     1               ; the dash
        JPR     CHECKDIGITS
        LDN     P.SR
        JPR     ALTERNATIVE
        JPR     ADDRANGE
        LDN     C.SEPARATOR
        JPR     ANYMORE
        NZB     .RANGE
        RETURN  SRCARD

* Code 05: + 0KXD**11,.-0KXE01**   The first item's operator has nothing to join it to, and is taken as +.
        ROUTINE FIELDCARD
.ITEM   LDD     COL
        SBC     CARD+64D
        NJF     .ROOM
        REJECT  C.SEPARATOR
.ROOM   JPR     CARDCH
        JPR     OPERATOROF
        STD     VALUE
        ZJF     .BAD
        SBN     E.NOT
        ZJF     .BAD
        LDD     GROUPED
        NZF     .JOINED
        SET     VALUE,E.OR
.JOINED LDN     P.FIELD
        JPR     ALTERNATIVE
        LDD     VALUE
        JPR     ADDWORD
        JPR     CARDCH
        SCN     BLANK
        ZJF     .SENSE
        SCN     BLANK-"-"
        ZJF     .NEGATE
.BAD    REJECT  C.OPERATOR
.NEGATE LDN     1
.SENSE  JPR     ADDWORD
        JPR     ADDPATTERN
        JPR     CARDCH
        LDN     C.SEPARATOR
        JPR     ANYMORE
        IFNOTZ  .ITEM
        RETURN  FIELDCARD

* Adds the bucket at COL as four pairs: a mask that hides each asterisk, and the word.
        ROUTINE ADDPATTERN
        SET     WIDTH,-BUCKET
.WORD   JPR     CARDPAIR
        STD     VALUE
        SCC     "**"
        STD     T1
        LPC     7700
        ZJF     .HIGH
        LCN     77
.HIGH   STD     T2
        LDD     T1
        LPN     77
        ZJF     .LOW
        LDN     77
.LOW    SCD     T2
        JPR     ADDWORD
        LDD     VALUE
        JPR     ADDWORD
        AOD     WIDTH
        NZB     .WORD
        RETURN  ADDPATTERN

* Adds an entry for the LENGTH characters at WORDAT. In: A, the address of the key; VALUE, 1 for an exact match.
        ROUTINE ADDTEXT
        STD     WIDTH
        LDN     P.TEXT
        JPR     ALTERNATIVE
        LDD     WIDTH
        JPR     ADDWORD
        LDD     VALUE
        JPR     ADDWORD
        LDD     WORDAT
        JPR     ADDCHARS
        RETURN  ADDTEXT

* Code 08: corporate source codes of eight characters, with commas between.
        ROUTINE CORPORATECARD
.CODE   JPR     SCANWORD
        LDD     LENGTH
        SBN     8D
        ZJF     .GOOD
        REJECT  C.CORPORATE
.GOOD   STD     VALUE
        LDC     .KEY
        JPR     ADDTEXT
        LDN     C.SEPARATOR
        JPR     ANYMORE
        NZB     .CODE
        RETURN  CORPORATECARD
.KEY    TEXT    "CORPOR"

* Codes 09, 10 and 11: a contract number, a report number or an author. A number that ends in $ must match whole.
        ROUTINE TEXTCARD
        COPY    WORDAT,COL
        SET     VALUE,0
        LDC     CARD+72D
        JPR     TRIMMED
        STD     LENGTH
        ZJF     .EMPTY
        ADD     COL
        SBN     1
        STD     COL
        LDD     CODE
        SBN     11D
        ZJF     .ADD
        JPR     CARDCH
        SCN     "$"
        NZF     .ADD
        AOD     VALUE
        LCN     1
        RAD     LENGTH
        NZF     .ADD
.EMPTY  REJECT  C.CARD
.ADD    LDD     CODE
        ADD     CODE
        ADD     CODE
        ADC     .KEYS-3*9D
        JPR     ADDTEXT
        RETURN  TEXTCARD
.KEYS   TEXT    "CONTRURPTNUMAUTHOR"

* Code 16: up to four digits.
        ROUTINE HITLIMITCARD
        JPR     ONLYONCE
        JPR     SCANWORD
        LDN     C.CARD
        JPR     ANYMORE
        NZF     .BAD
        LDD     LENGTH
        ZJF     .BAD
        SBN     5
        PJF     .BAD
        LDN     H.LIMIT
        JPR     HEADWORD
        LDN     0
        STI     T1
        LDN     DIGITS
        SBD     LENGTH
        RAD     T1
.DIGIT  LDI     WORDAT
        STI     T1
        SBN     10D
        PJF     .BAD
        AOD     T1
        AOD     WORDAT
        LCN     1
        RAD     LENGTH
        NZB     .DIGIT
        JPR     WATCHLIMIT
        RETURN  HITLIMITCARD
.BAD    REJECT  C.CARD
