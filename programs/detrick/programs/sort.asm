* The sort: puts in order the two files that IR08 or IR11 has left on the work pack.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/work-files.asm"
        INCLUDE "../../machines/cdc3150/library/sort.asm"

FIRST   FILE    FILEAREA,8,1,1,0
SECOND  FILE    HALFAREA,8,1,1,0
SCRATCH EQU     SORTAREA

START   RTJ     BEGIN
        HEADING "SORT"
        LDQ     =HSORT
        RTJ     GETWORK
        WITH    TAKEOVER,0,WORKFILE,FIRST
        WITH    TAKEOVER,0,WORKFILE+3,SECOND
        USE     SORT,FIRST
        USE     SORT,SECOND
        LDA     =HDONE
        RTJ     PUTWORK
        UJP     FINISH

        END     START
