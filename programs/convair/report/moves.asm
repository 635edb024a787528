* Moves words, and keeps the decimal counters of bank 3.

* Moves A words from FROM to TO, in the indirect bank. Both move on.
        ROUTINE MOVE
        ZJB     MOVE-1
        ADD     FROM
        STD     LIMIT
.WORD   LDI     FROM
        STI     TO
        AOD     TO
        AOD     FROM
        SCD     LIMIT
        NZB     .WORD
        RETURN  MOVE

* As MOVE, from one bank to another, and of at least one word. In: after the call, an SIC for each bank.
        ROUTINE CARRYWORDS
        ADD     FROM
        STD     LIMIT
        SIC     0
        LDB     CARRYWORDS
        STD     T1
        LDI     T1
        STF     .WORD
        AOD     T1
        LDI     T1
        STF     .TARGET
.WORD   SIC     0
        LDI     FROM
.TARGET SIC     0
        STI     TO
        AOD     TO
        AOD     FROM
        SCD     LIMIT
        NZB     .WORD
        RETURN  CARRYWORDS      ; the two are then obeyed, which leaves the bank at the second

* These take the address of a counter in A, and leave the indirect bank at TEXTS.
        ROUTINE ADDONE
        SIC     TEXTS
        ADN     DIGITS-1
        JPR     COUNTUP
        RETURN  ADDONE

* Copies its digits to TO: four, or as many more as it needs.
        ROUTINE COPYDIGITS
        SIC     TEXTS
        STD     FROM
        SET     COUNT,DIGITS
.ZERO   LDI     FROM
        NZF     .COPY
        AOD     FROM
        LCN     1
        RAD     COUNT
        SBN     4
        NZB     .ZERO
.COPY   LDD     COUNT
        JPR     MOVE
        RETURN  COPYDIGITS
