* Saving files to tape 0, and with JUMP 1 on, restoring them. The program defines SAVELABEL and SAVEALL.
* The tape holds a label of three words, records of a sector's number and 16 sectors or fewer, and a file mark.

SAVEREC BSS     1+16*64
SAVED   OCT     0

START   RTJ     BEGIN
        ON      PUT,SAVELABEL,12
        HEADING "  DISK FILE SAVE PROGRAM"
        USE     REWIND,0
        SJ1     RESTORE
        RTJ     OPEN
        WITH    TWRITE,SAVELABEL,SAVELABEL+3,0
        RTJ     SAVEALL
        USE     TCLOSE,0
        FIGURE  SAVED,1
        TELL    " SECTORS SAVED"
        UJP     FINISH

RESTORE WITH    TREAD,SAVEREC,SAVEREC+4,0
        IFNE    3,.WRONG
        ONTWO   DIFFER,SAVEREC,SAVELABEL,12
        AZJ,NE  .WRONG
.RECORD WITH    TREAD,SAVEREC,SAVEREC+1+16*64,0
        AZJ,LT  .DONE
        SHA     -6
        AZJ,EQ  .DAMAGED
        TAI     3
        RAD     SAVED
        LDA     SAVEREC
        AZJ,LT  .DAMAGED
        ENQ     SAVEREC+1
        RTJ     DWRITE
        UJP     .RECORD
.DONE   USE     REWIND,0
        FIGURE  SAVED,1
        TELL    " SECTORS RESTORED"
        UJP     FINISH
.DAMAGED FAIL   "THE REEL HOLDS A RECORD THAT WAS NOT SAVED BY THIS PROGRAM"
.WRONG  SAY     "WRONG TAPE LABEL: THE REEL ON TAPE 0 IS NOT "
        ON      PUT,SAVELABEL,12
        UJP     ABANDON

* SAVE: saves A sectors, from the one numbered in Q.
SAVE    UJP     **
        STA     .LEFT
        STQ     SAVEREC
.RECORD LDA     .LEFT
        AZJ,EQ  SAVE
        IFLT    16,.SOME
        ENA     16
.SOME   STA     .COUNT
        TAI     3
        RAD     SAVED
        LDA     SAVEREC
        ENQ     SAVEREC+1
        RTJ     DREAD
        LDQ     .COUNT
        SHQ     6
        INQ     SAVEREC+1
        ENA     SAVEREC
        USE     TWRITE,0
        LDA     .COUNT
        RAD     SAVEREC
        LCA     .COUNT
        RAD     .LEFT
        UJP     .RECORD
.LEFT   OCT     0
.COUNT  OCT     0
