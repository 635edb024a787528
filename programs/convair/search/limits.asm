* The processors of limit codes 01 to 11. One that finds a match adds to MATCHED, which REQUIRE then tests.

ACCNO   BSS     8D              ; the record's accession number, a character to a word
SRNO    BSS     6

REQUIRE LDD     MATCHED
        IFZERO  NEXTSPEC
        SET     MATCHED,0
        JMP     NEXTENTRY

MATCH   SET     MATCHED,1
        JMP     NEXTENTRY

* Out: A is zero if the record has no accession number. Otherwise it is in ACCNO, and COUNT is its length.
        ROUTINE NEEDACCESS
        LDD     HASACC
        NZF     .HAVE
        LDC     ACCNO
        JPR     ACCESSION
        STD     HASACC
        ZJB     NEEDACCESS-1
.HAVE   SET     COUNT,8D
        RETURN  NEEDACCESS

* Compares COUNT characters at VALUE in bank 0 with those at ENTRY, which moves past them.
* Out: A is negative, zero or positive as the record's are lower, equal or higher.
        ROUTINE AGAINST
        COPY    T1,VALUE
        COPY    T2,ENTRY
        ADD     COUNT
        STD     ENTRY
.NEXT   SIC     0
        LDI     T1
        SIC     1
        SBI     T2
        NZB     AGAINST-1
        AOD     T1
        AOD     T2
        SCD     ENTRY
        NZB     .NEXT
        RETURN  AGAINST

* In: A, the address of COUNT characters. Out: A is zero if they lie within the entry's range.
        ROUTINE INRANGE
        STD     VALUE
        JPR     AGAINST
        NJB     INRANGE-1
        JPR     AGAINST
        PJB     INRANGE-1
        LDN     0
        RETURN  INRANGE

WITHIN  JPR     NEEDACCESS
        IFZERO  NOACCESS1
        JPR     ACCINRANGE
        IFZERO  MATCH
        JMP     NEXTENTRY

OUTSIDE JPR     NEEDACCESS
        IFZERO  NOACCESS2
        JPR     ACCINRANGE
        IFZERO  NEXTSPEC
        JMP     NEXTENTRY

* A range that runs over several years still holds only its own series. Out: A is zero if the record is in it.
        ROUTINE ACCINRANGE
        LDD     ENTRY
        ADN     2
        JPR     SAMESERIES
        NZB     ACCINRANGE-1
        LDC     ACCNO
        JPR     INRANGE
        RETURN  ACCINRANGE

* In: A, the address of a letter in the table. Out: A is zero if it is the record's series.
        ROUTINE SAMESERIES
        STD     T1
        SIC     0
        LDM     ACCNO+2
        SIC     1
        SCI     T1
        RETURN  SAMESERIES

SERIES  JPR     NEEDACCESS
        IFZERO  NOACCESS3
        LDD     ENTRY
        JPR     SAMESERIES
        IFZERO  MATCH
        JMP     NEXTENTRY

SRRANGE LDD     SRBEG
        ADN     BUCKET+1
        JPR     READFROM
        SET     COUNT,6
        LDC     SRNO
        JPR     UNPACK
        SET     COUNT,6
        LDC     SRNO
        JPR     INRANGE
        IFZERO  MATCH
        JMP     NEXTENTRY

* Looks through the record for a bucket that fits the pattern, and joins the answer to MATCHED.
FIELD   LDI     ENTRY
        STD     OPERATOR
        AOD     ENTRY
        LDI     ENTRY
        STD     VALUE           ; the answer if none fits
        COPY    KEYAT,SRBEG
.BUCKET LDN     BUCKET
        RAD     KEYAT
        STD     RECPTR
        SCD     SREND
        ZJF     .JOIN
        COPY    TABPTR,ENTRY
.WORD   AOD     TABPTR
        STD     T1
        SCD     FOLLOWS
        ZJF     .FITS
        AOD     TABPTR
        RECBANK
        LDI     RECPTR
        SIC     1
        SCI     TABPTR
        LPI     T1
        NZB     .BUCKET
        AOD     RECPTR
        NZB     .WORD
.FITS   LDD     VALUE
        SCN     1
        STD     VALUE
.JOIN   COPY    WORK,MATCHED
        JPR     APPLY
        STD     MATCHED
        JMP     NEXTENTRY

* Tries each field of the entry's key: the characters must begin it, and for an exact match only blanks may follow.
TEXTMATCH LDI   ENTRY
        SIC     0
        JPR     SETKEY
        LDD     KEYAT
        SCD     SRBEG
        ZJF     .SOUND
        LDN     0
        JMP     LOSTKEY
.SOUND  AOD     ENTRY
.FIELD  JPR     NEXTKEY
        IFZERO  NEXTENTRY
        COPY    TABPTR,ENTRY
        JPR     GETCH
        IFNEG   NODATA
.CHAR   STD     VALUE
        SIC     1
        AOD     TABPTR
        SCD     FOLLOWS
        ZJF     .BEGINS
        LDI     TABPTR
        SCD     VALUE
        NZB     .FIELD
        JPR     GETCH
        JMP     .CHAR
.BEGINS LDI     ENTRY
        IFZERO  MATCH
        LDD     VALUE
.REST   IFNEG   MATCH
        SCN     BLANK
        NZB     .FIELD
        JPR     GETCH
        JMP     .REST
