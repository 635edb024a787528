* Takes the lower of the two inputs' records each time. To copy or list, the activity is simply empty.

RECORDS WORD    0,0,0,0,0,0,0

* Jumps unless one of these options was chosen.
UNLESS  MACRO   BITS,TARGET
        LDD     OPTIONS
        LPN     &BITS
        IFZERO  &TARGET
        ENDM

BEGIN   UNLESS  O.RENUMBER,OPEN
SRCARD  JPR     READCARD
        IFNOTZ  BADCARD
        SET     COL,CARD+1
        JPR     READSRNUMBER
        IFNOTZ  NOTDIGITS
OPEN    SAY     "NASA MERGE PROGRAM"
        JPR     PRINT
        JPR     PRINT
        UNLESS  O.COPY+O.MERGE,.INPUTS
        JPR     OPENOUT
.INPUTS LDN     1
        JPR     SELECT
        JPR     FETCH
        LDN     2
        JPR     SELECT
        JPR     EXHAUST
        UNLESS  O.MERGE,CHOOSE
        JPR     FETCH

CHOOSE  SIC     0
        LDM     MASTERNO
        LPM     ACTIVITYNO
        SCC     SPENT
        ZJF     WRAPUP
        JPR     LOWER
        JPR     SELECT
        SIC     0
        LDI     ACCAT
        SCC     SPENT
        IFZERO  EXHAUSTED
        JPR     PASS
        JPR     FETCH
        JMP     CHOOSE

WRAPUP  JPR     ENDRANGE
        UNLESS  O.COPY+O.MERGE,.COUNT
        JPR     CLOSEOUT
.COUNT  JPR     PRINT
        SAY     "RECORDS "
        LDC     RECORDS
        JPR     PUTCOUNT
        JPR     PRINT
        JPR     NEWPAGE
        LDN     0
        JMP     FINISHED

* Out: A, the unit whose record comes first. A dummy keeps its place behind the record before it.
        ROUTINE LOWER
        SIC     0
        LDM     MASTERNO
        NJF     .MASTER
        SET     T1,MASTERNO
        SET     T2,ACTIVITYNO
        LDI     T2
        NJF     .ACTIVITY
.CHAR   LDI     T1
        SBI     T2
        NJF     .MASTER
        NZF     .ACTIVITY
        AOD     T2
        AOD     T1
        SCC     MASTERNO+8D
        NZB     .CHAR
        JMP     EQUAL
.MASTER LDN     1
        RETURN  LOWER
.ACTIVITY LDN   2
        RETURN  LOWER

* Writes, renumbers and lists the record in hand, as the options ask.
        ROUTINE PASS
        LDC     RECORDS+DIGITS-1
        JPR     COUNTUP
        UNLESS  O.COPY+O.MERGE,.LIST
        JPR     WATCHREEL
        UNLESS  O.RENUMBER,.WRITE
        LDN     BUCKET
        JPR     SRWORD
        SCC     "UA"
        ZJF     .NUMBER
        UNLESS  O.MERGE,NOUACOPY
        JMP     NOUA
.NUMBER JPR     STAMP
        JPR     COUNTDOWN
.WRITE  JPR     PUTSR
.LIST   UNLESS  O.LIST,PASS-1
        JPR     LISTRECORD
        RETURN  PASS
