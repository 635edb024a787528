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
        JMP     .CARD
.NUMBER JPR     READSRNUMBER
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

* The year is 68 unless columns 11-12 give another.
        ROUTINE DATECARD
        LDC     DATEIN
        JPR     CARDBUCKET
        JPR     CARDPAIR
        STD     VALUE
        SCC     "  "
        ZJF     .ASK
        SIC     0
        LDD     VALUE
        STM     DATEIN+5
.ASK    JPR     ASKDATE
        AOD     DATED
        RETURN  DATECARD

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
