* Selecting the hits of the Boolean searches from the two sorted files.

ASKED   BSS     100             ; By search number: 0 if it has no card, and -1 if it has a bad one.
ANYASKED OCT    0               ; WORKHEAD is read when the first sound card is.

* TAKECRITERIA: counts the card's conditions, or reports it.
TAKECRITERIA UJP **
        ENA     TAKECODE
        RTJ     CRITERIA
        AZJ,LT  .BAD
        LDI     SEARCH,3
        LDA     ASKED,3
        AZJ,NE  TAKECRITERIA
        ENA     1
        STA     ASKED,3
        UJP     TAKECRITERIA
.BAD    TELL    "*** THIS CARD NEEDS A NUMBER IN COLUMNS 1-2, AND FROM COLUMN 12 FIVE-DIGIT CODES WITH BLANKS BETWEEN"
        RTJ     SPOIL
        UJP     TAKECRITERIA

* TAKECODE: checks the code in A, and keeps it if IR08 has left its search over.
TAKECODE UJP    **
        STA     .CODE
        LDA     ANYASKED
        AZJ,NE  .READY
        MAKE    ANYASKED,1
        LDQ     =HDONE
        RTJ     GETWORK
.READY  LDA     SEARCH
        MARKED  LEFTOVER
        AZJ,EQ  .CHECK
        LDA     .CODE
        RTJ     KEEPCODE
.CHECK  LDA     .CODE
        AZJ,EQ  .BAD
        IFLT    MOSTCODE+1,TAKECODE
.BAD    SAY     "*** NO DOCUMENT CAN HAVE THE CODE "
        FIGURE  .CODE,5
        RTJ     PRINT
        UJP     TAKECODE
.CODE   OCT     0

* SPOIL: cancels the card's search, which would give a wrong answer without it.
SPOIL   UJP     **
        RTJ     SEARCHNO
        AZJ,LT  SPOIL
        TAI     3
        ENA,S   -1
        STA     ASKED,3
        UJP     SPOIL

BOOLEAN UJP     **
        LDA     ANYASKED
        AZJ,EQ  .FIRST
        LDA     WORKNOTE
        LDQ     CARDSUM
        AQJ,EQ  .SAME
        FAIL    "THESE ARE NOT THE CRITERIA CARDS THAT IR08 READ"
.SAME   WITH    TAKEOVER,0,WORKFILE,POSITIVE
        WITH    TAKEOVER,0,WORKFILE+3,NEGATIVE
.FIRST  MAKE    SEARCH,0
.SEARCH UNTIL   SEARCH,=D100,BOOLEAN
        TAI     1
        LDA     ASKED,1
        AZJ,EQ  .NEXT
        RTJ     PRINT
        SAY     "SEARCH "
        FIGURE  SEARCH,2
        RTJ     PRINT
        LDA     ASKED,1
        AZJ,LT  .SPOILT
        LDA     CONDITIONS,1
        AZJ,EQ  .NOTHING
        LDA     SEARCH
        MARKED  LEFTOVER
        AZJ,NE  .DIRECT
        LDA     CONDITIONS,1
        RTJ     SELECT
.TOTAL  RTJ     TOTAL
.NEXT   AGAIN   SEARCH,.SEARCH
.DIRECT RTJ     DIRECT
        UJP     .TOTAL
.SPOILT TELL    "NOT RUN: ONE OF ITS CARDS IS IN ERROR"
        UJP     .NEXT
.NOTHING TELL   "NOT RUN: IT HAS NO AND CARD AND NO OR CARD"
        UJP     .NEXT

* SELECT: prints the documents of SEARCH that meet as many conditions as A says, and are not excluded.
SELECT  UJP     **
        STA     .NEEDED
        MAKE    .NUMBER,0
.ENTRY  UNTIL   .WHICH,POSITIVE+COUNT,SELECT
        USE     FETCH,POSITIVE
        LDA     0,3
        LDQ     SEARCH
        AQJ,LT  .NEXT
        AQJ,NE  SELECT
        LDA     1,3
        LDQ     .NUMBER
        AQJ,EQ  .SAME
        STA     .NUMBER
        MAKE    .MET,0
        STA     .LAST
.SAME   LDA     2,3             ; Two codes of one OR card meet one condition.
        LDQ     .LAST
        AQJ,EQ  .NEXT
        STA     .LAST
        ADDTO   .MET,1
        LDA     .MET
        LDQ     .NEEDED
        AQJ,NE  .NEXT
.BARRED UNTIL   .BAR,NEGATIVE+COUNT,.HIT
        USE     FETCH,NEGATIVE
        LDA     0,3
        LDQ     SEARCH
        AQJ,LT  .PASS
        AQJ,NE  .HIT
        LDA     1,3
        LDQ     .NUMBER
        AQJ,EQ  .NEXT
        AQJ,GE  .HIT
.PASS   AGAIN   .BAR,.BARRED
.HIT    LDA     .NUMBER
        RTJ     HIT
.NEXT   AGAIN   .WHICH,.ENTRY
.NEEDED OCT     0
.WHICH  OCT     0
.BAR    OCT     0
.NUMBER OCT     0
.MET    OCT     0
.LAST   OCT     0
