* The searchable record number, which runs downward through a file.

SRNUMBER BSS    6               ; the next to be given, a digit to a word

* Takes the number from the six columns at COL. Out: A is zero if they are all digits, and otherwise positive.
        ROUTINE READSRNUMBER
        SET     TO,SRNUMBER
.DIGIT  JPR     CARDCH
        SBN     10D
        PJF     .BAD
        SIC     0
        LDD     CHAR
        STI     TO
        AOD     TO
        SCC     SRNUMBER+6
        NZB     .DIGIT
        RETURN  READSRNUMBER
.BAD    LDD     CHAR
        RETURN  READSRNUMBER

* Puts the number in the second bucket of the record at SRBEG.
        ROUTINE STAMP
        SET     T1,SRNUMBER
        LDD     SRBEG
        ADN     BUCKET+1
        STD     TO
.PAIR   SIC     0
        LDI     T1
        LS6
        STD     T2
        AOD     T1
        LDI     T1
        SCD     T2
        RECBANK
        STI     TO
        AOD     TO
        AOD     T1
        SCC     SRNUMBER+6
        NZB     .PAIR
        RETURN  STAMP

* Steps to the next number. After 000000 comes 999999.
        ROUTINE COUNTDOWN
        SIC     0
        SET     DIGIT,SRNUMBER+5
.BORROW LCN     1
        RAI     DIGIT
        PJB     COUNTDOWN-1
        LDN     9D
        STI     DIGIT
        LCN     1
        RAD     DIGIT
        SCC     SRNUMBER-1
        NZB     .BORROW
        RETURN  COUNTDOWN
