* Copies the file, and enters each correction when its record comes by.

* Prints why the correction is not entered.
REFUSE  MACRO   WHY
        JPR     REFUSAL
        SAY     &WHY
        JPR     PRINT
        ENDM

ENTERED WORD    0,0,0,0,0,0,0
ACCNO   BSS     8D              ; of the record in hand, a character to a word
LASTNO  WORD    0,0,0,0,0,0,0,0 ; of the last that was written

BEGIN   SAY     "IS&R UPDATE PROGRAM"
        JPR     PRINT
        JPR     PRINT
        JPR     OPENOUT
        JPR     GETCARD
        JPR     NEXTFIX
REEL    JPR     OPENIN
.RECORD JPR     NEXTSR
        ZJF     .MARK
        JPR     WATCHREEL
        JPR     ISWANTED
        ZJF     .WANTED
        JPR     WRITESR
        JMP     .RECORD
.WANTED JPR     ISDUMMY
        NZF     .AMEND
.DUMMY  JPR     REPLACE
        JPR     NEXTFIX
        JPR     ISWANTED        ; one dummy stands for all the records of a block that could not be read
        ZJB     .DUMMY
        JMP     .RECORD
.AMEND  JPR     AMEND
        JPR     NEXTFIX
        JMP     .RECORD
.MARK   EXC     UNLOAD+1
        LDN     0
        JMP     ENDREEL

WRAPUP  JPR     CLOSEOUT
.LEFT   LDD     PENDING
        IFZERO  .COUNT
        REFUSE  "NOT FOUND ON THE REST OF THE FILE"
        JPR     NEXTFIX
        JMP     .LEFT
.COUNT  JPR     PRINT
        SAY     "CORRECTIONS ENTERED "
        LDC     ENTERED
        JPR     PUTCOUNT
        JPR     PRINT
        JPR     NEWPAGE
        LDN     0
        JMP     FINISHED

        ROUTINE SETBANK
.SIC    SIC     2
        RETURN  SETBANK

* Takes the correction in hand in place of the tape's record, or the other way about.
        ROUTINE EXCHANGE
        COPY    T1,SRBEG
        COPY    SRBEG,OTHERBEG
        COPY    OTHERBEG,T1
        COPY    T1,SREND
        COPY    SREND,OTHEREND
        COPY    OTHEREND,T1
        LDB     SETBANK.SIC
        SCN     1               ; banks 2 and 3
        STB     SETBANK.SIC
        RETURN  EXCHANGE

* Out: A is zero if the record in hand has the number of the correction that waits.
        ROUTINE ISWANTED
        LDD     PENDING
        SCN     1
        NZB     ISWANTED-1
        LDN     BUCKET+1
        JPR     SRWORD
        SCD     NUMBER
        NZB     ISWANTED-1
        LDN     BUCKET+2
        JPR     SRWORD
        SCD     NUMBER+1
        NZB     ISWANTED-1
        LDN     BUCKET+3
        JPR     SRWORD
        SCD     NUMBER+2
        RETURN  ISWANTED

* Writes the correction, whole.
        ROUTINE REPLACE
        JPR     EXCHANGE
        JPR     WRITESR
        JPR     EXCHANGE
        JPR     SAYENTERED
        RETURN  REPLACE

        ROUTINE WRITESR
        JPR     CHECKORDER
        JPR     PUTSR
        RETURN  WRITESR

* Merge needs its files in accession order, and a slip in a correction could upset that. So this says if it has.
        ROUTINE CHECKORDER
        LDC     ACCNO
        JPR     ACCESSION
        ZJB     CHECKORDER-1
        LDC     LASTNO
        JPR     COMPARE
        ZJF     .WRONG
        PJF     .KEEP
.WRONG  SAY     "*** OUT OF ORDER  "
        LDC     ACCNO
        JPR     PUTACCESS
        SAY     " FOLLOWS "
        LDC     LASTNO
        JPR     PUTACCESS
        JPR     PRINT
.KEEP   LDC     LASTNO
        JPR     ACCESSION
        RETURN  CHECKORDER

* In: A, the address of an accession number. Out: A is negative, zero or positive as ACCNO is lower, equal or higher.
        ROUTINE COMPARE
        SIC     0
        STD     T2
        SET     T1,ACCNO
.CHAR   LDI     T1
        SBI     T2
        NZB     COMPARE-1
        AOD     T2
        AOD     T1
        SCC     ACCNO+8D
        NZB     .CHAR
        RETURN  COMPARE

* In: A, the address of an accession number.
        ROUTINE PUTACCESS
        SIC     0
        STD     T1
        SET     COUNT,8D
        LDD     T1
        JPR     PUTCHARS
        RETURN  PUTACCESS

        ROUTINE PUTNUMBER
        SAY     "SR "
        LDD     NUMBER
        JPR     PUTPAIR
        LDD     NUMBER+1
        JPR     PUTPAIR
        LDD     NUMBER+2
        JPR     PUTPAIR
        SAY     "  "
        RETURN  PUTNUMBER

        ROUTINE SAYENTERED
        SAY     "--- "
        JPR     PUTNUMBER
        LDC     ACCNO
        JPR     PUTACCESS
        SAY     "  ENTERED"
        JPR     PRINT
        LDC     ENTERED+DIGITS-1
        JPR     COUNTUP
        RETURN  SAYENTERED

        ROUTINE REFUSAL
        SAY     "*** "
        JPR     PUTNUMBER
        SAY     "NOT ENTERED  "
        RETURN  REFUSAL
