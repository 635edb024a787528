* Decimal counters, a digit to a word in the indirect bank, and comparison without sign.

* In: A, the address of a counter's last digit.
        ROUTINE COUNTUP
.CARRY  STD     DIGIT
        AOI     DIGIT
        SBN     10D
        NZB     COUNTUP-1
        STI     DIGIT
        LDD     DIGIT
        SBN     1
        JMP     .CARRY

* Prints a count without its leading zeros. In: A, the address of its first digit. Keeps the indirect bank.
        ROUTINE PUTCOUNT
        STD     DIGIT
        SET     COUNT,DIGITS
.ZERO   LDI     DIGIT
        NZF     .PRINT
        LDD     COUNT
        SBN     1
        ZJF     .PRINT
        STD     COUNT
        AOD     DIGIT
        JMP     .ZERO
.PRINT  LDD     DIGIT
        JPR     PUTCHARS
        RETURN  PUTCOUNT

* In: A and T2. Out: A is negative if it was below T2, zero if equal, and otherwise positive.
        ROUTINE BELOW
        STD     T1
        SCD     T2
        PJF     .ALIKE
        LDD     T2              ; the one with the top bit set is the greater
        LPC     4000
        ADN     1
        RETURN  BELOW
.ALIKE  LDD     T1
        SBD     T2
        RETURN  BELOW

* In: A, from 0 to 4095. Out: its four decimal digits, two to a word, in A and then T2.
        ROUTINE DECIMAL
        STD     T1
        LDC     1000D
        JPR     DIVIDE
        LS6
        STD     T2
        LDC     100D
        JPR     DIVIDE
        SCD     T2
        STF     .HIGH
        LDN     10D
        JPR     DIVIDE
        LS6
        SCD     T1
        STD     T2
        LDF     .HIGH
        RETURN  DECIMAL
.HIGH   WORD    0

* In: T1, and a divisor in A. Out: the quotient in A, and the remainder in T1.
        ROUTINE DIVIDE
        STF     .BY
        SET     CH,0
.AGAIN  LDD     T1
        NJF     .GOES           ; 2048 or more
        SBF     .BY
        NJF     .DONE
.GOES   LDD     T1
        SBF     .BY
        STD     T1
        AOD     CH
        NZB     .AGAIN
.DONE   LDD     CH
        RETURN  DIVIDE
.BY     WORD    0

* Prints A as four decimal digits.
        ROUTINE PUTFOUR
        JPR     DECIMAL
        JPR     PUTPAIR
        LDD     T2
        JPR     PUTPAIR
        RETURN  PUTFOUR
