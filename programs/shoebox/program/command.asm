* Reading a command. B1 is the address of its next character throughout, and these routines move it on.

COMMAND BSS     TYPEDMOST+1
WORD    BSS     2

GETCOMMAND UJP  **
        RTJ     TYPEIN
        AZJ,LT  .LONG
        TAI     3
        ECHA    TYPED
        RTJ     LENGTH
        TAI     1
        ENA     DONE
        UJP     .PUT
.NEXT   LACH    TYPED,1
.PUT    STA     COMMAND,1
        IJD     .NEXT,1
        ENI     COMMAND,1
        MAKE    POOLAT,POOL
        UJP     GETCOMMAND
.LONG   OBJECT  "A COMMAND HAS AT MOST 199 CHARACTERS"

* PEEK: passes over blanks, and gives the next character.
PEEK    UJP     **
.LOOK   LDA     0,1
        IFNE    BLANK,PEEK
        IJI     .LOOK,1

NOMORE  UJP     **
        RTJ     PEEK
        IFEQ    DONE,NOMORE
        OBJECT  "THE COMMAND HAS MORE IN IT THAN IS UNDERSTOOD"

* GETWORD: takes a run of letters and digits, of which WORD keeps eight. Gives its length.
GETWORD UJP     **
        ON      ERASE,WORD,8
        RTJ     PEEK
        ENI     0,2
.NEXT   LDA     0,1
        RTJ     ISALNUM
        AZJ,LT  .END
        LDA     0,1
        ISG     8,2
        SACH    WORD,2
        INI     1,2
        IJI     .NEXT,1
.END    TIA     2
        UJP     GETWORD

* WHICHWORD: gives the place of WORD among the B3 entries of eight characters at A, or -1.
WHICHWORD UJP   **
        SWA     .ENTRY
        TIA     3
        IAI     3
        UJP     .TEST
.NEXT   INI     -1,3
        LDAQ    WORD
.ENTRY  SBAQ    **,3
        AZJ,NE  .TEST
        AQJ,NE  .TEST
        TIA     3
        SHA     -1
        UJP     WHICHWORD
.TEST   IJD     .NEXT,3
        ENA,S   -1
        UJP     WHICHWORD

GETNUMBER UJP   **
        RTJ     GETWORD
        AZJ,EQ  .NONE
        IFGE    5,.NONE
        TAI     3
        ECHA    WORD
        RTJ     NUMBER
        AZJ,GE  GETNUMBER
.NONE   OBJECT  "A NUMBER IS NEEDED"

* GETMASK: takes the categories that follow IN, to the end of the command. Gives their bits.
GETMASK UJP     **
        MAKE    .BITS,0
.NEXT   RTJ     GETWORD
        RTJ     CATEGORY
        AZJ,EQ  .UNKNOWN
        SSA     .BITS
        STA     .BITS
        RTJ     PEEK
        IFEQ    DONE,.END
        IFNE    ",",.NEXT
        IJI     .NEXT,1
.END    LDA     .BITS
        UJP     GETMASK
.UNKNOWN OBJECT "THE CATEGORIES ARE IM, I, T, AP, AC, P, C, CB, K AND V"
.BITS   OCT     0

* The strings of the command, each ended by DONE.
POOL    BSS     2*TYPEDMOST
POOLAT  OCT     0

* GETSTRING: takes text in quotes, or else up to a blank. Gives the address of its copy in POOL.
GETSTRING UJP   **
        LDI     POOLAT,2
        RTJ     PEEK
        IFEQ    DONE,.NONE
        IFEQ    """",.QUOTED
        IFEQ    "'",.QUOTED
        MAKE    .CLOSER,BLANK
        UJP     .NEXT
.QUOTED STA     .CLOSER
.PAST   INI     1,1
.NEXT   LDA     0,1
        LDQ     .CLOSER
        AQJ,EQ  .CLOSED
        IFEQ    DONE,.RANOUT
        STA     0,2
        IJI     .PAST,2
.RANOUT LDA     .CLOSER
        IFEQ    BLANK,.END
        OBJECT  "A QUOTE IS NOT CLOSED"
.CLOSED IFEQ    BLANK,.END
        INI     1,1
.END    ENA     DONE
        STA     0,2
        LDA     POOLAT
        INI     1,2
        STI     POOLAT,2
        UJP     GETSTRING
.NONE   OBJECT  "A WORD, OR TEXT IN QUOTES, IS MISSING"
.CLOSER OCT     0
