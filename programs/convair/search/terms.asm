* The processor of terms.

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

* Sets the hit flag of each of the entry's terms, and adds the weights of those that the record has.
TERM    LDI     ENTRY
        LPN     T.HIT
        ZJF     .CLEAR
        LCN     T.HIT           ; left by an earlier record
        RAI     ENTRY
.CLEAR  LDD     ENTRY
        ADN     1
        STD     TABPTR
        LDI     TABPTR
        LPN     T.WORDS
        STD     TERMEND
        AOD     TABPTR
        RAD     TERMEND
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
        ZJF     .NEXT
        JPR     SAMETERM
        SIC     3
        NZB     .SCAN
        SIC     1
        AOI     ENTRY           ; T.HIT
        AOD     ENTRY
        LDI     ENTRY
        LPC     7777-T.WORDS
        ZJF     .NEXT
        JPR     ADDWEIGHT
.NEXT   SIC     1
        COPY    ENTRY,TERMEND
        SCD     FOLLOWS
        NZB     TERM
        JMP     NEXTENTRY

* Out: A is zero if the term listed at KEYPTR is the one at ENTRY, to its last character, and of a class that will do.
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
        LDI     ENTRY
        RECBANK
        ZJF     .CLASS
        LDI     RECPTR
        SCC     "3K"
        NZB     SAMETERM-1
.CLASS  LDN     BUCKET
        RAD     RECPTR
.BUCKET LDD     RECPTR
        SCD     SREND
        ZJF     .ENDED
        LDI     RECPTR
        SCC     "3C"
        NZF     .ENDED
        LDD     TABPTR
        SCD     TERMEND
        ZJF     .LONGER
.WORD   AOD     RECPTR
        LPN     BUCKET-1
        ZJB     .BUCKET
        LDD     TABPTR
        SCD     TERMEND
        ZJF     .FILLER
        SIC     1
        LDI     TABPTR
        RECBANK
        SCI     RECPTR
        NZB     SAMETERM-1
        AOD     TABPTR
        NZB     .WORD
.FILLER LDI     RECPTR          ; the record's last bucket is filled out with blanks
        SCC     "  "
        ZJB     .WORD
.LONGER LDN     1
        RETURN  SAMETERM
.ENDED  LDD     TABPTR
        SCD     TERMEND
        RETURN  SAMETERM
