* Adds a correction's fields to a record that Convert wrote without its faulty imprint.

* The first two characters of the keys that follow the imprint in a record.
LATER   TEXT    "AUCORPXA"
LATEREND BSS    0

* Writes the record in hand: with the fields, or as it is if the correction has to be refused.
        ROUTINE AMEND
        JPR     CHECKORDER
        JPR     CANAMEND
        ZJF     .ADD
        JPR     PUTSR
        RETURN  AMEND
.ADD    JPR     FINDSPLIT
        COPY    ROW,SREND
        COPY    SREND,SPLIT
        JPR     PUTSR
        JPR     EXCHANGE
        COPY    SRBEG,ADDED
        JPR     PUTSR
        JPR     EXCHANGE
        COPY    SREND,ROW
        COPY    SRBEG,SPLIT
        SCD     SREND
        ZJF     .SAY
        JPR     PUTSR
.SAY    JPR     SAYENTERED
        RETURN  AMEND

* Out: A is zero if the fields may be added, and the record then has its new length.
        ROUTINE CANAMEND
        LDC     FIXNO
        JPR     COMPARE
        ZJF     .SAME
        REFUSE  "THE RECORD HAS ANOTHER ACCESSION NUMBER"
        JMP     .NO
.SAME   JPR     ARENEW
        IFZERO  .NEW
        REFUSE  "THE RECORD IS NO DUMMY AND TAKES ONLY 0K FIELDS THAT IT LACKS"
.NO     LDN     1
        RETURN  CANAMEND
.NEW    LDD     OTHEREND
        SBD     ADDED
        ADD     SREND
        SBD     SRBEG
        JPR     SETLENGTH
        RETURN  CANAMEND

* Out: A is zero if the correction has fields, and none is a term or has a key that the record has.
        ROUTINE ARENEW
        LDD     TERMSAT
        NZB     ARENEW-1
        COPY    ROW,ADDED
        SCD     OTHEREND
        ZJF     .NO
.BUCKET SIC     3
        LDI     ROW
        SCC     "0K"
        NZF     .NEXT
        LDD     ROW
        ADN     1
        JPR     SETKEY
        JPR     NEXTKEY
        NZB     ARENEW-1
.NEXT   LDN     BUCKET
        RAD     ROW
        SCD     OTHEREND
        NZB     .BUCKET
        RETURN  ARENEW
.NO     LDN     1
        RETURN  ARENEW

* Out: SPLIT, the place that Convert would have given the imprint. It lies past the terms, so the locator holds good.
        ROUTINE FINDSPLIT
        LDN     2*BUCKET+3
        JPR     SRWORD
        STD     ROW
        COPY    SPLIT,SRBEG
.BUCKET LDN     BUCKET
        RAD     SPLIT
        SCD     SREND
        ZJB     FINDSPLIT-1
        LDD     SPLIT
        SBD     SRBEG
        SBD     ROW
        NJB     .BUCKET
        RECBANK
        LDI     SPLIT
        SCC     "0K"
        NZB     .BUCKET
        COPY    T1,SPLIT
        AOD     T1
        LDI     T1
        STD     T2
        SIC     0
        SET     T1,LATER
.KEY    LDI     T1
        SCD     T2
        ZJB     FINDSPLIT-1
        AOD     T1
        SCC     LATEREND
        NZB     .KEY
        ZJB     .BUCKET
