* FIND. The terms are taken from left to right, over the whole item.

OPERATORS BCD   "OR      AND     NOT     IN      "
* Three words for each term: its operator's place in that list, its text, and 1 if it is a stem.
TERMS   BSS     3*TYPEDMOST/4
TERMSEND OCT    0
WHERE   OCT     0
HITS    OCT     0

FIND    MAKE    TERMSEND,TERMS
        MAKE    WHERE,EVERY
        ENA     0
.TERM   STA,I   TERMSEND
        RTJ     GETTERM
        LDI     TERMSEND,3
        STAQ    1,3
        ADDTO   TERMSEND,3
        RTJ     PEEK
        IFEQ    DONE,.SEARCH
        RTJ     GETWORD
        WITH    WHICHWORD,OPERATORS,0,4
        AZJ,LT  .UNJOINED
        IFLT    3,.TERM
        RTJ     GETMASK
        STA     WHERE
.SEARCH MAKE    HITS,0
        STA     WHOLEFILE
        ENA     JUDGE
        RTJ     EACHITEM
        FIGURE  HITS,1
        REPLY   " ITEMS"
        UJP     READY
.UNJOINED OBJECT "AFTER A TERM COMES AND, OR, NOT OR IN. PUT A PHRASE IN QUOTES"

* GETTERM: takes a term, and closes up its blanks. Gives its address in A, and in Q whether it ended with *.
GETTERM UJP     **
        RTJ     GETSTRING
        STA     .TEXT
        TAI     2
        TAI     3
.READ   LDA     0,2
        IFEQ    DONE,.TRIM
        IFNE    BLANK,.KEEP
        LDA     1,2
        IFEQ    BLANK,.PASS
        IFEQ    DONE,.PASS
        TIA     3
        LDQ     .TEXT
        AQJ,EQ  .PASS
        ENA     BLANK
.KEEP   STA     0,3
        INI     1,3
.PASS   IJI     .READ,2
.TRIM   MAKE    .STEM,1
        LDA     0,1
        IFNE    "*",.INSIDE
        IJI     .END,1
.INSIDE LDA     -1,3
        INI     -1,3
        IFEQ    "*",.END
        INI     1,3
        MAKE    .STEM,0
.END    ENA     DONE
        STA     0,3
        LDA,I   .TEXT
        IFEQ    DONE,GETSTRING.NONE
        LDAQ    .TEXT
        UJP     GETTERM
.TEXT   OCT     0
.STEM   OCT     0

* JUDGE: marks the item as found or not, and types its code if it is.
JUDGE   ROUTINE
        LDA     WHERE
        RTJ     JOIN
        MAKE    .HOLDS,0
        ENI     TERMS,1
.TERM   LDAQ    1,1
        RTJ     OCCURS
        ANA     1
        LDQ     0,1
        QSE     2
        UJP     *+2
        XOA     1
        QSE     0
        UJP     .BOTH
        SSA     .HOLDS
        UJP     .KEEP
.BOTH   LPA     .HOLDS
.KEEP   STA     .HOLDS
        INI     3,1
        TIA     1
        LDQ     TERMSEND
        AQJ,LT  .TERM
        LDA     ITEMNO
        USE     ALTER,DIRECTORY
        LDA     .HOLDS
        STA     FOUND,3
        AZJ,EQ  .OUT
        LDA     HITS
        AZJ,NE  .LATER
        ASSIGN  CURRENT,ITEMNO
.LATER  ADDTO   HITS,1
        RTJ     GETCODE
        ON      PUT,CODE,11
        RTJ     TYPE
        RETURN  JUDGE
.HOLDS  OCT     0

* OCCURS: gives A = 1 if the text at A is in JOINED, starting a word and, unless Q is 1, ending one. Otherwise 0.
* MATCHEND is then the address that follows it.
OCCURS  ROUTINE
        STAQ    .TEXT
        LDI     JOINEDEND,1
.SEEK   LDA,I   .TEXT
        ENQ,S   -0
        MEQ     JOINED,1
        UJP     .NO
        LDI     .TEXT,2
        TIA     1
        INA     JOINED
        TAI     3
.MATCH  INI     1,2
        INI     1,3
        LDA     0,2
        IFEQ    DONE,.WHOLE
        LDQ     0,3
        AQJ,EQ  .MATCH
        UJP     .SEEK
.WHOLE  LDA     JOINED,1
        RTJ     ISALNUM
        AZJ,LT  .STARTS
        LDA     JOINED-1,1
        RTJ     ISALNUM
        AZJ,GE  .SEEK
.STARTS LDA     .STEM
        AZJ,NE  .YES
        LDA     -1,3
        RTJ     ISALNUM
        AZJ,LT  .YES
        LDA     0,3
        RTJ     ISALNUM
        AZJ,GE  .SEEK
.YES    STI     MATCHEND,3
        ENA     1
        UJP     .OUT
.NO     ENA     0
        RETURN  OCCURS
.TEXT   OCT     0
.STEM   OCT     0
MATCHEND OCT    0
