* Reads the spec deck into the table: the $ cards, the order of the limit cards, and refusals.

* Refuses the inquiry with one of section 3.8's codes, and goes on with the next card.
REJECT  MACRO   ERROR
        LDN     &ERROR
        JMP     REJECTED
        ENDM

C.MISREAD EQU   0
C.TYPE  EQU     1
C.SERIES EQU    2
C.DASH  EQU     3
C.COMMA EQU     4               ; between accession ranges
C.RANGE EQU     5
C.SEPARATOR EQU 6               ; on any other card
C.CORPORATE EQU 7
C.CARD  EQU     8D
C.NUMBER EQU    9D
C.ORDER EQU     10D
C.OPERATOR EQU  11D
C.WEIGHT EQU    12D
C.PARENS EQU    13D
C.BLANK EQU     14D
C.BEFORE EQU    15D
C.LETTERS EQU   16D
C.ENDING EQU    17D
C.TWICE EQU     18D
C.EMPTY EQU     19D
C.AFTER EQU     20D
C.LABEL EQU     21D
C.FULL  EQU     22D             ; ours: the table has no more room
C.DIGITS EQU    23D             ; ours: a letter among a range's digits

* Out: the table, and in ERRORS the number of errors.
        ROUTINE READSPECS
        SAY     "NASA SEARCH PROGRAM"
        JPR     PRINT
        JPR     PRINT
        SET     TABLE,TABLEAT
        STD     SPEC
        SET     ERRORS,0
        STD     STATE
        SET     NUMBER,"  "
NEXTCARD JPR    READCARD
        STD     MISREAD
        JPR     LISTCARD
        SET     COL,CARD+1
        LDC     CARD+72D
        JPR     TRIMMED
        ADD     MISREAD
        ZJB     NEXTCARD
        JPR     CARDCH
        SCN     "$"
        IFZERO  DOLLARCARD
        LDD     STATE
        SBN     1
        IFZERO  LIMITCARD
        PJB     NEXTCARD
        AOD     STATE           ; so that the rest of a stray inquiry is passed over
        REJECT  C.ORDER

REJECTED JPR    REFUSE
        JMP     NEXTCARD

* In: A, the error's code. Takes the inquiry out of the table.
        ROUTINE REFUSE
        STD     VALUE
        SAY     "*** SEARCH "
        LDD     NUMBER
        JPR     PUTPAIR
        SAY     "  ERROR "
        LDD     VALUE
        JPR     PUTFOUR
        SAY     "  PROBLEM NOT ACCEPTED"
        JPR     PRINT
        AOD     ERRORS
        COPY    TABLE,SPEC
        SET     NUMBER,"  "
        LDD     STATE
        IFZERO  REFUSE-1
        SET     STATE,2
        RETURN  REFUSE

* An inquiry that is still open has lost its end card.
        ROUTINE UNENDED
        LDD     STATE
        SBN     1
        NZB     UNENDED-1
        LDN     C.ORDER
        JPR     REFUSE
        RETURN  UNENDED

        ROUTINE CHECKREAD
        LDD     MISREAD
        ZJB     CHECKREAD-1
        REJECT  C.MISREAD

DOLLARCARD AOD  COL
        JPR     CARDPAIR
        STD     CODE
        SCC     "SE"
        IFZERO  SEARCHCARD
        LDD     CODE
        SCC     "EN"
        ZJF     ENDCARD
        LDD     CODE
        SCC     "EO"
        ZJF     JOBCARD
        LDD     STATE
        SBN     2
        IFZERO  NEXTCARD
        SET     STATE,1
        REJECT  C.CARD

JOBCARD JPR     UNENDED
        LDD     MISREAD
        ZJF     .CLOSE
        LDN     C.MISREAD
        JPR     REFUSE
.CLOSE  SIC     1
        LDN     0
        STI     TABLE
        RETURN  READSPECS

ENDCARD COPY    CODE,STATE
        SET     STATE,0
        LDD     CODE
        SBN     1
        ZJF     .OPEN
        IFPOS   NEXTCARD
        REJECT  C.ORDER
.OPEN   JPR     CHECKREAD
        JPR     CLOSEGROUP
        LDD     EQEND
        ZJF     .TESTED
        JPR     COMPILE
.TESTED LDD     TERMS
        ZJF     .ACCEPT
        LDD     TESTED
        NZF     .ACCEPT
        REJECT  C.WEIGHT        ; nothing would look at its terms
.ACCEPT LDN     P.HIT
        JPR     OPENENTRY
        LDN     H.WEIGHTED
        JPR     HEADWORD
        LDD     WEIGHTED
        STI     T1
        LDN     H.NEXT
        JPR     HEADWORD
        LDD     TABLE
        STI     T1
        STD     SPEC
        SET     NUMBER,"  "
        JMP     NEXTCARD

SEARCHCARD JPR  UNENDED
        SET     STATE,1
        LDC     CARD+72D
        JPR     TRIMMED
        ZJF     .BAD
.FLAG   JPR     CARDCH          ; the number is the first thing after the blank that follows SE
        SCN     BLANK
        ZJF     .GAP
        LDD     COL
        SCC     CARD+72D
        NZB     .FLAG
.BAD    REJECT  C.CARD
.GAP    LDC     CARD+72D
        JPR     TRIMMED
        ZJB     .BAD
        JPR     CARDCH
        SCN     BLANK
        ZJB     .GAP
        LCN     1
        RAD     COL
        JPR     SCANWORD
        JPR     SMALLNUMBER
        STD     VALUE
        NJB     .BAD
        ZJB     .BAD
        JPR     DECIMAL
        COPY    NUMBER,T2
        JPR     CHECKREAD
        LDD     VALUE
        SBN     13D
        NJF     .GOOD
        REJECT  C.NUMBER
.GOOD   JPR     OPENSPEC
        JMP     NEXTCARD

* Starts the inquiry whose number is in VALUE.
        ROUTINE OPENSPEC
        LDN     P.SPEC
        JPR     ADDWORD
        JPR     ADDWORD
        LDD     NUMBER
        JPR     ADDWORD
        SET     WIDTH,4000
.BIT    SRD     WIDTH
        LCN     1
        RAD     VALUE
        NZB     .BIT
        LDD     WIDTH
        JPR     ADDWORD
.ZERO   LDN     0
        JPR     ADDWORD
        LDD     TABLE
        SBD     SPEC
        SBN     HEADING
        NZB     .ZERO
        STD     GROUPED
        STD     LABELS
        STD     TERMS
        STD     WEIGHTED
        STD     TESTED
        STD     EQEND
        STD     EQDONE
        STD     LASTCODE
        STD     ENTRY
        LDN     H.LIMIT
        JPR     HEADWORD
        LDN     77
        STI     T1
        RETURN  OPENSPEC

* In: A, a word for the table.
        ROUTINE ADDWORD
        SIC     1
        STI     TABLE
        AOD     TABLE
        SCC     TABLEEND
        NZB     ADDWORD-1
        REJECT  C.FULL

* In: A, a processor's code. Links the entry before it to this one.
        ROUTINE OPENENTRY
        STD     T2
        SIC     1
        LDD     ENTRY
        ZJF     .FIRST
        LDD     TABLE
        STI     ENTRY
.FIRST  LDD     T2
        JPR     ADDWORD
        COPY    ENTRY,TABLE
        JPR     ADDWORD
        RETURN  OPENENTRY

* As OPENENTRY, for one of a set of alternatives.
        ROUTINE ALTERNATIVE
        STD     GROUPED
        JPR     OPENENTRY
        RETURN  ALTERNATIVE

        ROUTINE CLOSEGROUP
        LDD     GROUPED
        ZJB     CLOSEGROUP-1
        SET     GROUPED,0
        LDN     P.REQUIRE
        JPR     OPENENTRY
        RETURN  CLOSEGROUP

* Checks a limit card's code and its order, and goes to its reader with COL at column 13.
LIMITCARD JPR   CHECKREAD
        SET     WORDAT,CARD+7
        SET     LENGTH,2
        JPR     SMALLNUMBER
        STD     CODE
        SIC     0
        SET     TO,.READERS
.LOOK   LDI     TO
        PJF     .LOWEST
        REJECT  C.TYPE
.LOWEST LDD     CODE
        SBI     TO
        STD     T1
        AOD     TO
        LDD     T1
        NJF     .OTHER
        SBI     TO
        NJF     .KNOWN
.OTHER  LDN     2
        RAD     TO
        NZB     .LOOK
.KNOWN  AOD     TO
        LDI     TO
        STF     .READER
        LDD     CODE
        SBD     LASTCODE
        ZJF     .GO
        PJF     .LATER
        REJECT  C.ORDER
.LATER  JPR     CLOSEGROUP
.GO     SET     COL,CARD+13D
        JPR
.READER WORD    0
        COPY    LASTCODE,CODE
        JMP     NEXTCARD

* The lowest code, how many codes, and their reader.
.READERS WORD   0,1,NOACTION
        WORD    1,2,RANGECARD
        WORD    3,1,SERIESCARD
        WORD    4,1,SRCARD
        WORD    5,1,FIELDCARD
        WORD    8D,1,CORPORATECARD
        WORD    9D,3,TEXTCARD
        WORD    15D,1,NOACTION
        WORD    16D,1,HITLIMITCARD
        WORD    40D,1,TERMCARD
        WORD    49D,1,WEIGHTCARD
        WORD    50D,10D,EQUATIONCARD
        WORD    -1

        ROUTINE NOACTION
        RETURN  NOACTION

* Refuses a second card of a code that may come only once.
        ROUTINE ONLYONCE
        LDD     CODE
        SCD     LASTCODE
        NZB     ONLYONCE-1
        REJECT  C.ORDER

* In: A, a character. Out: A is zero if it is a letter.
        ROUTINE ISLETTER
        STD     CH
        LPN     60
        ZJF     .NO
        LDD     CH
        SCN     "/"
        ZJF     .NO
        LDD     CH
        LPN     17
        ZJF     .NO
        SBN     10D
        PJF     .NO
        LDN     0
        RETURN  ISLETTER
.NO     LDN     1
        RETURN  ISLETTER

* Passes over the letters and digits at COL. Out: WORDAT and LENGTH; and in CHAR what ended them, with COL past it.
        ROUTINE SCANWORD
        COPY    WORDAT,COL
.NEXT   JPR     CARDCH
        LDD     COL
        SBC     CARD+74D
        NJF     .WITHIN
        SET     CHAR,BLANK      ; columns 73 to 80 are for sequence numbers
.WITHIN LDD     CHAR
        SBN     10D
        NJB     .NEXT
        LDD     CHAR
        JPR     ISLETTER
        ZJB     .NEXT
        LDD     COL
        SBD     WORDAT
        SBN     1
        STD     LENGTH
        RETURN  SCANWORD

* Out: A, the value of the LENGTH digits at WORDAT; or a negative number unless they are one to three digits.
        ROUTINE SMALLNUMBER
        SIC     1
        COPY    T1,WORDAT
        SET     T2,0
        LDD     LENGTH
        ZJF     .BAD
        SBN     4
        PJF     .BAD
.DIGIT  LDI     T1
        SBN     10D
        PJF     .BAD
        LDD     T2
        MUT
        ADI     T1
        STD     T2
        AOD     T1
        SBD     WORDAT
        SBD     LENGTH
        NZB     .DIGIT
        LDD     T2
        RETURN  SMALLNUMBER
.BAD    LCN     1
        RETURN  SMALLNUMBER
