* IR06: saves or restores the search file and the dictionary.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../common/backup.asm"

SAVELABEL BCD   3,IR06 SEARCH

SAVEALL UJP     **
        LDA     =DPOSTBASE+NEXTFREE
        RTJ     PEEK
        AZJ,NE  *+2
        ENA     NEXTFREE+1
        IFLT    FRONTS,.SECTORS
        ENA     FRONTS          ; The later locations lie in the same sectors.
.SECTORS LDQ    =DPOSTBASE
        RTJ     SAVE
        ENA     THESBASE-DICTBASE
        LDQ     =DDICTBASE
        RTJ     SAVE
        UJP     SAVEALL

        END     START
