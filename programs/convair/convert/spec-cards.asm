* Reads the parameter cards, as far as the E card.

DATEIN  TEXT    "0KDATEIN0C680000"
LASTDATA BSS    30D*BUCKET
LASTLIMIT BSS   0

        ROUTINE SPECIN
        SAY     "NASA CONVERSION PROGRAM"
        JPR     PRINT
        JPR     PRINT
        SET     DATED,0
        STD     NUMBERED
        SET     LASTEND,LASTDATA
.CARD   JPR     READCARD
        IFNOTZ  BADCARD
        JPR     LISTCARD
        SET     COL,CARD+1
        JPR     CARDPAIR
        STD     VALUE
        SCC     "I,"
        ZJB     .CARD
        LDD     VALUE
        SCC     "D,"
        ZJF     .DATE
        LDD     VALUE
        SCC     "A,"
        ZJF     .NUMBER
        LDD     VALUE
        SCC     "L,"
        ZJF     .LAST
        LDD     VALUE
        SCC     "E,"
        NZF     .IGNORE
        LDD     NUMBERED
        IFZERO  NONUMBER
        JPR     PRINT
        RETURN  SPECIN
.DATE   JPR     DATECARD
        NZF     .IGNORE
        JMP     .CARD
.NUMBER STD     NUMBERED        ; a faulty card spoils the number of any before it
        JPR     READSRNUMBER
        NZF     .IGNORE
        AOD     NUMBERED
        JMP     .CARD
.LAST   JPR     LASTCARD
        IFZERO  .CARD
.IGNORE SAY     "*** CARD IGNORED"
        JPR     PRINT
        JMP     .CARD

* Moves the bucket at COL to the address in A.
        ROUTINE CARDBUCKET
        STD     TO
        ADN     BUCKET
        STD     LIMIT
.WORD   JPR     CARDPAIR
        SIC     0
        STI     TO
        AOD     TO
        SCD     LIMIT
        NZB     .WORD
        RETURN  CARDBUCKET

* The year is 68 unless columns 11-12 give another. Out: A is not zero if they are neither digits nor blanks.
        ROUTINE DATECARD
        SET     COL,CARD+11D
        JPR     CARDPAIR
        STD     VALUE
        SCC     "  "
        ZJF     .KEY
        LDC     "99"
        JPR     TWODIGITS
        NZB     DATECARD-1
        LDD     VALUE
        STM     DATEIN+5
.KEY    SET     COL,CARD+3
        LDC     DATEIN
        JPR     CARDBUCKET
        JPR     ASKDATE
        AOD     DATED
        LDN     0
        RETURN  DATECARD

* Each of these two takes its part of the date from A. Out: A is zero if it will do.
        ROUTINE SETMONTH
        SIC     0
        STD     VALUE
        STM     DATEIN+6
        LDC     "12"
        JPR     TWODIGITS
        RETURN  SETMONTH

        ROUTINE SETDAY
        STD     VALUE
        STM     DATEIN+7
        LDC     "31"
        JPR     TWODIGITS
        RETURN  SETDAY

* Out: A is zero if VALUE is two digits, and no more than the two in A. Sets the indirect bank to 0.
        ROUTINE TWODIGITS
        SIC     0
        SBD     VALUE
        NJB     TWODIGITS-1
        LDD     VALUE
        NJB     TWODIGITS-1
        LPN     77
        SBN     10D
        NJF     .GOOD
        LDN     1
        RETURN  TWODIGITS
.GOOD   LDN     0
        RETURN  TWODIGITS

* Out: A is not zero if the card's buckets do not all fit.
        ROUTINE LASTCARD
.BUCKET LDC     CARD+74D
        JPR     TRIMMED
        ZJB     LASTCARD-1
        LDD     LASTEND
        SCC     LASTLIMIT
        ZJF     .FULL
        LDD     LASTEND
        JPR     CARDBUCKET
        COPY    LASTEND,TO
        NZB     .BUCKET
.FULL   LDN     1
        RETURN  LASTCARD
