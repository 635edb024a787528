* Puts one record through every inquiry, and writes it out if any accepts it.
* A processor begins with ENTRY at its data and the indirect bank at 1. It ends at NEXTENTRY, or for a record
* that has failed at NEXTSPEC.

        ROUTINE PROCESS
        LDN     2*BUCKET+1
        JPR     SRWORD
        SCC     "TL"
        NZB     PROCESS-1       ; a dummy has no term locator, and is not searchable
        STD     HITBITS
        STD     WEIGHTS
        STD     HASACC
        JPR     LISTTERMS
        LDC     TABLEAT
.SPEC   STD     SPEC
        SIC     1
        LDI     SPEC
        ZJF     .DONE
        SBN     P.SPEC
        IFNOTZ  LOSTSPEC
        STD     WEIGHT
        STD     MATCHED
        LDN     H.CLOSED
        JPR     HEADWORD
        NZF     NEXTSPEC
        LDD     SPEC
        ADN     HEADING
        STD     FOLLOWS
        NZF     NEXTENTRY
.DONE   LDD     HITBITS
        ZJB     PROCESS-1
        JPR     WRITEHIT
        RETURN  PROCESS

NEXTSPEC LDN    H.NEXT
        JPR     HEADWORD
        JMP     PROCESS.SPEC

NEXTENTRY SIC   1
        COPY    ENTRY,FOLLOWS
        LDI     ENTRY
        SBN     P.WITHIN
        NJF     .BAD
        SBN     P.HIT-P.WITHIN+1
        PJF     .BAD
        ADC     7101+P.HIT-P.WITHIN+1   ; makes a JFI into the table below
        STF     .GO
        AOD     ENTRY
        LDI     ENTRY
        STD     FOLLOWS
        AOD     ENTRY
.GO     JFI     1
        WORD    WITHIN,OUTSIDE,SERIES,SRRANGE,FIELD,TEXTMATCH,REQUIRE,TERM,MINIMUM,EQUATION,HIT
.BAD    LDI     ENTRY
        JMP     BADCODE

HIT     LDN     H.BIT
        JPR     HEADWORD
        STD     VALUE
        LPD     HITBITS         ; two inquiries may share a number
        SCD     VALUE
        SCD     HITBITS
        STD     HITBITS
        LDN     H.WEIGHTED
        JPR     HEADWORD
        ZJF     .COUNT
        LDN     H.OWED
        JPR     HEADWORD
        AOI     T1
        AOD     T1
        LDD     WEIGHT
        STI     T1
        LDN     BUCKET
        RAD     WEIGHTS
.COUNT  LDD     SPEC
        ADN     H.HITS+DIGITS-1
        JPR     COUNTUP
        JPR     WATCHLIMIT
        JMP     NEXTSPEC

* In: A, a word's place in the heading at SPEC. Out: the word in A, its address in T1, and the indirect bank at 1.
        ROUTINE HEADWORD
        SIC     1
        ADD     SPEC
        STD     T1
        LDI     T1
        RETURN  HEADWORD

* Closes the inquiry if its count has reached its limit.
        ROUTINE WATCHLIMIT
        LDN     H.LIMIT
        JPR     HEADWORD
        LDD     SPEC
        ADN     H.HITS
        STD     T2
.DIGIT  LDI     T1
        SCI     T2
        NZB     WATCHLIMIT-1
        AOD     T2
        AOD     T1
        SBD     SPEC
        SBN     H.LIMIT+DIGITS
        NZB     .DIGIT
        LDN     H.CLOSED
        JPR     HEADWORD
        AOI     T1
        RETURN  WATCHLIMIT

* Writes the record with its hit bits and its 0W buckets, in place of any that an earlier search gave it.
        ROUTINE WRITEHIT
        RECBANK
.STRIP  LCN     BUCKET
        RAD     SREND
        LDI     SREND
        SCC     "0W"
        ZJB     .STRIP
        LDN     BUCKET
        RAD     SREND
        COPY    T1,SRBEG
        AOD     T1
        LDD     SREND
        SBD     SRBEG
        ADD     WEIGHTS
        STI     T1
        LDN     2
        RAD     T1
        LDD     HITBITS
        STI     T1
        JPR     PUTSR
        LDC     TABLEAT
.SPEC   STD     SPEC
        LDD     WEIGHTS
        ZJB     WRITEHIT-1
        JPR     PUTWEIGHT
        LDN     H.NEXT
        JPR     HEADWORD
        NZB     .SPEC

* Writes 0WHPNNNN, if the inquiry at SPEC is owed one.
        ROUTINE PUTWEIGHT
        LDN     H.OWED
        JPR     HEADWORD
        ZJB     PUTWEIGHT-1
        LDN     0
        STI     T1
        LCN     BUCKET
        RAD     WEIGHTS
        LDC     "0W"
        JPR     PUTWORD
        LDN     H.BIT
        JPR     HEADWORD
        JPR     PUTWORD
        LDN     H.WEIGHT
        JPR     HEADWORD
        JPR     DECIMAL
        STD     WORK
        COPY    VALUE,T2
        LDD     WORK
        JPR     PUTWORD
        LDD     VALUE
        JPR     PUTWORD
        RETURN  PUTWEIGHT

* Prints the count of the inquiry at SPEC.
        ROUTINE PUTHITS
        SAY     "SEARCH "
        LDN     H.NUMBER
        JPR     HEADWORD
        JPR     PUTPAIR
        SAY     "  HITS "
        SIC     1
        LDD     SPEC
        ADN     H.HITS
        JPR     PUTCOUNT
        LDN     H.CLOSED
        JPR     HEADWORD
        ZJF     .PRINT
        SAY     "  TERMINATED, HIT LIMIT REACHED"
.PRINT  JPR     PRINT
        RETURN  PUTHITS
