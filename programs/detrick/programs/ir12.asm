* IR12: prints the catalog that IR11 extracted and the sort put in order.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/keywords.asm"
        INCLUDE "../common/work-files.asm"
        INCLUDE "../common/show.asm"

EXTRACT FILE    FILEAREA,8,1,1,0
TITLES  BCD     "PERSONAL AUTHOR CORPORATE AUTHORCONTRACT NUMBER SERIES NUMBER   "
LASTNAME BSS    18
WHICH   OCT     0

START   RTJ     BEGIN
        HEADING "IR12  CATALOG"
        RTJ     OPEN
        LDQ     =HDONE
        RTJ     GETWORK
        LDA     WORKNOTE
        IFLT    KAUTHOR,.OTHER
        IFGE    KUNKNOWN,.OTHER
        RTJ     NAMEKIND
        SAY     "FORT DETRICK TECHNICAL LIBRARY  CATALOG BY "
        LDA     WORKNOTE
        INA,S   -KAUTHOR
        SHA     2
        INA     TITLES
        SHA     2
        ENI     16,3
        RTJ     PUT
        RTJ     HEADED
        WITH    TAKEOVER,0,WORKFILE,EXTRACT
        ON      ERASE,LASTNAME,72
.ENTRY  UNTIL   WHICH,EXTRACT+COUNT,.END
        USE     FETCH,EXTRACT
        TIA     3
        ADA     NAMEKEY
        TAI     1
        LDA     0,1
        SHA     -3
        STA     ADDRESS
        RTJ     GETCITE
        LDA     0,1
        ANA     7
        RTJ     GETNAME
        ENA     LASTNAME
        RTJ     OTHERNAME
        AZJ,EQ  .TITLE
        WITH    WCOPY,NAME,LASTNAME,18
        RTJ     PRINT
        ON      PUT,NAME,72
        RTJ     PRINT
.TITLE  TAB     4
        RTJ     PUTTITLE
        AGAIN   WHICH,.ENTRY
.END    RTJ     PRINT
        SAY     "ENTRIES IN THIS CATALOG: "
        FIGURE  WHICH,1
        RTJ     PRINT
        UJP     FINISH
.OTHER  FAIL    "THE WORK PACK HOLDS A SEARCH, NOT A CATALOG"

        END     START
