* IR07: saves or restores the thesaurus.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/backup.asm"

SAVELABEL BCD   3,IR07 THESAUR

SAVEALL UJP     **
        LDA     THESAURUS+COUNT
        SHAQ    -24
        DVA     THESAURUS+PERBLOCK
        INA     2               ; The block of the count, and one that is part filled.
        SHA     1
        LDQ     =DTHESBASE
        RTJ     SAVE
        UJP     SAVEALL

        END     START
