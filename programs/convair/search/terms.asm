* The processors of terms, weights and equations.

* Lists the record's terms at KEYS, so that most of a list's terms can be ruled out on two characters.
* The term locator says where in the record they lie.
        ROUTINE LISTTERMS
        SET     KEYSEND,KEYS
        LDD     SREND
        SBD     SRBEG
        STD     T2
        LDN     2*BUCKET+3
        JPR     SRWORD
        LPC     7774
        STD     LIMIT
        JPR     BELOW
        NJF     .WITHIN
        COPY    LIMIT,T2
.WITHIN COPY    T2,LIMIT
        LDN     2*BUCKET+2
        JPR     SRWORD
        LPC     7774
        STD     RECPTR
        JPR     BELOW
        PJB     LISTTERMS-1
        LDD     SRBEG
        RAD     LIMIT
        LDD     SRBEG
        RAD     RECPTR
        JMP     .BUCKET
.NEXT   LDN     BUCKET
        RAD     RECPTR
        SCD     LIMIT
        IFZERO  LISTTERMS-1
.BUCKET LDI     RECPTR
        LPC     7577            ; 1K and 3K differ in one bit
        SCC     "1K"
        NZB     .NEXT
        LDD     RECPTR
        ADN     1
        STD     T1
        LDD     KEYSEND
        ADC     KEYADDR
        STD     T2
        LDI     T1
        SIC     3
        STI     KEYSEND
        LDD     RECPTR
        STI     T2
        AOD     KEYSEND
        RECBANK
        NZB     .NEXT

* Sets the term's hit flag, and adds its weight if the record has it.
TERM    LDN     0
        STI     ENTRY
        LDD     ENTRY
        ADN     3
        STD     TABPTR
        LDI     TABPTR
        STD     WANTED
        SIC     3
        STI     KEYSEND         ; stops the scan
        SET     KEYPTR,KEYS-1
.SCAN   AOD     KEYPTR
        LDI     KEYPTR
        SCD     WANTED
        NZB     .SCAN
        LDD     KEYPTR
        SCD     KEYSEND
        IFZERO  NEXTENTRY
        JPR     SAMETERM
        SIC     3
        NZB     .SCAN
        SIC     1
        AOI     ENTRY
        AOD     ENTRY
        LDI     ENTRY
        RAD     WEIGHT
        JMP     NEXTENTRY

* Out: A is zero if the term listed at KEYPTR is the entry's, to its last character, and of a class that will do.
        ROUTINE SAMETERM
        LDD     KEYPTR
        ADC     KEYADDR
        STD     T1
        LDI     T1
        STD     RECPTR
        LDD     ENTRY
        ADN     2
        STD     TABPTR
        SIC     1
        LDI     TABPTR
        RECBANK
        ZJF     .CLASS
        LDI     RECPTR
        SCC     "3K"
        NZB     SAMETERM-1
.CLASS  AOD     TABPTR
        LDN     BUCKET
        RAD     RECPTR
.BUCKET LDD     RECPTR
        SCD     SREND
        ZJF     .ENDED
        LDI     RECPTR
        SCC     "3C"
        NZF     .ENDED
        LDD     TABPTR
        SCD     FOLLOWS
        ZJF     .LONGER
.WORD   AOD     RECPTR
        LPN     BUCKET-1
        ZJB     .BUCKET
        SIC     1
        LDI     TABPTR
        RECBANK
        SCI     RECPTR
        NZB     SAMETERM-1
        AOD     TABPTR
        NZB     .WORD
.LONGER LDN     1
        RETURN  SAMETERM
.ENDED  LDD     TABPTR
        SCD     FOLLOWS
        RETURN  SAMETERM

MINIMUM LDD     WEIGHT
        NJF     .PASSES         ; 2048 or more
        SBI     ENTRY
        IFNEG   NEXTSPEC
.PASSES JMP     NEXTENTRY
