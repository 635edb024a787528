* IR11: extracts the names of one kind from the citation file, for the sort and IR12.
* Its card says AUTHOR, CORPORATE, CONTRACT or SERIES.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/keywords.asm"
        INCLUDE "../common/work-files.asm"

* The name's key; then in one word the master address, and in its last three bits which of the record's names it is.
* They are taken in order of accession number, which the sort keeps among equal names.
EXTRACT FILE    FILEAREA,8,1,1,0
NOTHING FILE    HALFAREA,1,1,1,0
WHICH   OCT     0
SLOT    OCT     0

START   RTJ     BEGIN
        HEADING "IR11  CATALOG EXTRACT"
        RTJ     OPEN
        RTJ     NEXTCARD
        IFLT    KAUTHOR,.NOCARD
        IFEQ    KUNKNOWN,.NOCARD
        STA     WORKNOTE
        RTJ     NAMEKIND
        LDA     NAMEKEY
        STA     EXTRACT+KEYWORDS
        INA     1
        USE     RESIZE,EXTRACT
.RECORD UNTIL   WHICH,ENTRIES,.END
        USE     FETCH,DICTIONARY
        LDA     1,3
        STA     ADDRESS
        RTJ     GETCITE
        MAKE    SLOT,0
.NAME   UNTIL   SLOT,NNAMES,.NEXT
        RTJ     GETNAME
        AZJ,EQ  .EMPTY
        RTJ     TAKENAME
.EMPTY  AGAIN   SLOT,.NAME
.NEXT   AGAIN   WHICH,.RECORD
.END    WITH    HANDON,0,WORKFILE,EXTRACT
        WITH    HANDON,0,WORKFILE+3,NOTHING
        LDA     =HSORT
        RTJ     PUTWORK
        UJP     FINISH
.NOCARD FAIL    "THE CARD MUST SAY AUTHOR, CORPORATE, CONTRACT OR SERIES"

TAKENAME UJP    **
        USE     APPEND,EXTRACT
        TIA     3
        TAI     1
        SHAQ    24
        ECHA    NAME
        LDI     NAMEKEY,3
        RTJ     KEY
        LDA     NAMEKEY
        IAI     1
        LDA     ADDRESS
        SHA     3
        ADA     SLOT
        STA     0,1
        UJP     TAKENAME

        END     START
