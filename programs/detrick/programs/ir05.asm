* IR05: saves or restores the citation file and the descriptor file.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/backup.asm"

SAVELABEL BCD   3,IR05 MASTER

SAVEALL UJP     **
        ADDTO   LASTUSED,1      ; Record 0, the stamp, goes too.
        LDA     LASTUSED
        MUA     =D3
        ENQ     CITES
        RTJ     SAVE
        LDA     LASTUSED
        SHA     1
        LDQ     =DRESTS
        RTJ     SAVE
        UJP     SAVEALL

        END     START
