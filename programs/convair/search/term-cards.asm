* Readers for limit codes 40 and 49. The label table in bank 3 holds pairs: a label, and its term's address.

* In: A, the address of two columns, either of which may be blank. Out: WORDAT and LENGTH, and the length in A.
        ROUTINE TWOCOLUMNS
        STD     COL
        ADN     1
        JPR     TRIMMED
        STD     LENGTH
        COPY    WORDAT,COL
        LDD     LENGTH
        ZJB     TWOCOLUMNS-1
        LDI     COL
        SCN     BLANK
        NZF     .DONE
        AOD     WORDAT
        SET     LENGTH,1
.DONE   LDD     LENGTH
        RETURN  TWOCOLUMNS

* Out: A, the address of the term that has LABEL; or zero if it has none.
        ROUTINE LOOKUP
        SIC     3
        SET     T1,0
.NEXT   SCD     LABELS
        ZJB     LOOKUP-1
        LDI     T1
        SCD     LABEL
        ZJF     .FOUND
        LDN     2
        RAD     T1
        NZB     .NEXT
.FOUND  AOD     T1
        LDI     T1
        RETURN  LOOKUP

* Code 40: a label in columns 9-10, a weight in 11-12, the term in 13-60, and P in 61 for published only.
        ROUTINE TERMCARD
        LDD     TERMS
        NZF     .OPEN
        LDN     P.TERMS
        STD     TERMS
        JPR     OPENENTRY
.OPEN   JPR     TERMLABEL
        SET     COL,CARD+61D
        JPR     CARDCH
        SCN     BLANK
        ZJF     .FLAGS
        LDD     CHAR
        SCN     "P"
        ZJF     .PUBLISHED
.BAD    REJECT  C.CARD
.PUBLISHED LDC  T.PUBLISHED
.FLAGS  JPR     ADDWORD
        LDC     CARD+11D
        JPR     TWOCOLUMNS
        ZJF     .WEIGHT
        STD     WEIGHTED
        JPR     SMALLNUMBER
        NJB     .BAD
.WEIGHT LS3
        LS2
        STD     VALUE
        SET     COL,CARD+13D
        LDC     CARD+60D
        JPR     TRIMMED
        ZJB     .BAD
        ADN     1
        RS1
        STD     WIDTH
        SCD     VALUE
        JPR     ADDWORD
.PAIR   JPR     CARDPAIR
        JPR     ADDWORD
        LCN     1
        RAD     WIDTH
        NZB     .PAIR
        RETURN  TERMCARD

* Enters the card's label, if it has one, for the term that is about to be added.
        ROUTINE TERMLABEL
        SET     LABEL,0
        LDC     CARD+9D
        JPR     TWOCOLUMNS
        ZJB     TERMLABEL-1
        COPY    COL,WORDAT
.LETTER JPR     CARDCH
        JPR     ISLETTER
        NZF     .BAD
        LDD     LABEL
        LS6
        SCD     CHAR
        STD     LABEL
        LCN     1
        RAD     LENGTH
        NZB     .LETTER
        JPR     LOOKUP
        NZF     .BAD
        LDD     LABEL
        STI     LABELS
        AOD     LABELS
        LDD     TABLE
        STI     LABELS
        AOD     LABELS
        RETURN  TERMLABEL
.BAD    REJECT  C.CARD

* Code 49: the least weight that passes, in columns 13-14.
        ROUTINE WEIGHTCARD
        JPR     ONLYONCE
        SET     COL,CARD+15D
        LDC     CARD+72D
        JPR     TRIMMED
        ZJF     .SHORT
        REJECT  C.CARD
.SHORT  LDN     P.WEIGHT
        STD     TESTED
        JPR     OPENENTRY
        LDD     WEIGHTED
        ZJF     .NONE
        LDC     CARD+13D
        JPR     TWOCOLUMNS
        JPR     SMALLNUMBER
        NJF     .NONE
        JPR     ADDWORD
        RETURN  WEIGHTCARD
.NONE   REJECT  C.WEIGHT
