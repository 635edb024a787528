* LUHN: makes the eleven-character code of what is typed, or of an item, and checks the file's own.

MADE    BSS     3
ALLWORD BCD     2,ALL
DATED   VFD     A24/"D",A24/"A",A24/"T",A24/"E",A24/"D",A24/":",A24/DONE

LUHN    RTJ     PEEK
        IFEQ    DONE,.ONE
        STI     .NAME,1
        RTJ     GETWORD
        WITH    WHICHWORD,ALLWORD,0,1
        AZJ,EQ  .ALL
        LDI     .NAME,1
        RTJ     GETSTRING
        STA     .NAME
        RTJ     GETSTRING
        STA     .YEAR
        RTJ     GETSTRING
        STA     .TITLE
        RTJ     NOMORE
        RTJ     FILLERS
        LDI     .NAME,1
        LDA     0,1
        IFEQ    "-",.BODY
        IFEQ    "+",.BODY
        RTJ     PERSON
        UJP     .REST
.BODY   INI     1,1
        RTJ     BODY
.REST   LDI     .YEAR,1
        RTJ     YEAR
        LDI     .TITLE,1
        RTJ     TITLE
        UJP     .TYPE
.ONE    RTJ     INHAND
        RTJ     ITEMCODE
.TYPE   ON      PUT,MADE,11
        RTJ     TYPE
        UJP     READY
.ALL    RTJ     NOMORE
        MAKE    HITS,0
        STA     .CHECKED
        STA     .NUMBERED
        ENA     .CHECK
        RTJ     EACHITEM
        SAY     "THE RULES GIVE THE CODE OF "
        FIGURE  HITS,1
        SAY     " OUT OF "
        FIGURE  .CHECKED,1
        LDA     .NUMBERED
        AZJ,EQ  .STOP
        SAY     ", COUNTING "
        FIGURE  .NUMBERED,1
        SAY     " WHOSE CODE ENDS WITH A NUMBER INSTEAD"
.STOP   REPLY   "."
        UJP     READY
.CHECK  UJP     **
        ENA     TBIT+APBIT+ACBIT+PBIT
        RTJ     JOIN
        LDA     JOINEDEND
        AZJ,EQ  .CHECK          ; An item that CITED made has nothing to make a code from.
        ADDTO   .CHECKED,1
        RTJ     ITEMCODE
        RTJ     GETCODE
        ONTWO   DIFFER,CODE,MADE,11
        AZJ,EQ  .AGREES
        RTJ     UNNUMBERED
        AZJ,NE  .DIFFERS
        ADDTO   .NUMBERED,1
.AGREES AGAIN   HITS,.CHECK
.DIFFERS ON     PUTALL,CODE,11
        SAY     " WOULD BE "
        ON      PUT,MADE,11
        RTJ     TYPE
        UJP     .CHECK
.NAME   OCT     0
.YEAR   OCT     0
.TITLE  OCT     0
.CHECKED OCT    0
.NUMBERED OCT   0

* UNNUMBERED: gives A = 0 if CODE is MADE but for final digits in place of the title's initials, which tell apart
* works that would share a code.
UNNUMBERED UJP  **
        ENI     11,1
.BACK   LACH    CODE-1,1
        IFGE    10,.COMPARE
        INI     -1,1
        ISE     8,1
        UJP     .BACK
.COMPARE TIA    1
        TAI     3
        ECHA    MADE
        SHAQ    24
        ECHA    CODE
        RTJ     DIFFER
        UJP     UNNUMBERED

FILLERS UJP     **
        LDA     =H"----"
        ENQ     MADE
        ENI     3,3
        RTJ     WFILL
        UJP     FILLERS

* ITEMCODE: makes the item's code: from its first author, or else its corporate author, or else its publication.
ITEMCODE UJP    **
        RTJ     FILLERS
        ENA     APBIT
        RTJ     ELEMENT
        AZJ,EQ  .CORPORATE
        RTJ     PERSON
        UJP     .YEAR
.CORPORATE ENA  ACBIT
        RTJ     ELEMENT
        AZJ,NE  .AGENCY
        ENA     PBIT
        RTJ     ELEMENT
        AZJ,EQ  .YEAR
        LDA     JOINED+2        ; By its second letter: AUTH.: and PUB.: name an agency, and TITLE: a periodical.
        IFEQ    "U",.AGENCY
        IFNE    "I",.YEAR
        ENA     "+"
        UJP     .BODY
.AGENCY ENA     "-"
.BODY   RTJ     BODY
.YEAR   ENA     PBIT
        RTJ     JOIN
        ENA     DATED
        ENQ     1
        RTJ     OCCURS
        AZJ,EQ  .TITLE
        LDI     MATCHEND,1
        RTJ     YEAR
.TITLE  ENA     TBIT
        RTJ     ELEMENT
        RTJ     TITLE
        UJP     ITEMCODE

* ELEMENT: joins the category in A, and puts B1 after its tag. Gives A = 0 if it has no text.
ELEMENT UJP     **
        RTJ     JOIN
        ENI     JOINED,1
.TAG    LDA     0,1
        IFEQ    DONE,.UNTAGGED
        INI     1,1
        IFEQ    ":",.END
        ISG     JOINED+10,1
        UJP     .TAG
.UNTAGGED ENI   JOINED,1
.END    LDA     0,1
        IFNE    GAP,.LENGTH
        INI     1,1
.LENGTH LDA     0,1
        INA,S   -DONE
        UJP     ELEMENT
