* Reading the abstract tape, on unit 1: a label, then the abstracts in order of accession number, then a file mark.
* A record that has no abstract has nothing on the tape. Before the first update there is no tape.

TAPELABEL BCD   3,THEABSTRACT
        OCT     0               ; The edition.
TAPEREC BSS     ABSTSIZE
BEYOND  DEC     100000          ; Stands in TAPEREC after the last abstract.

* OPENTAPE: rewinds, checks the label, and reads the first abstract.
OPENTAPE UJP    **
        ASSIGN  TAPEREC,BEYOND
        LDA     EDITION
        AZJ,EQ  OPENTAPE
        USE     REWIND,1
        WITH    TREAD,TAPEREC,TAPEREC+ABSTSIZE,1
        IFNE    4,.WRONG
        ONTWO   DIFFER,TAPEREC,TAPELABEL,12
        AZJ,NE  .WRONG
        LDA     TAPEREC+3
        LDQ     EDITION
        AQJ,NE  .STALE
        RTJ     NEXTABST
        UJP     OPENTAPE
.WRONG  FAIL    "WRONG TAPE LABEL: THE REEL ON TAPE 1 IS NOT THEABSTRACT"
.STALE  SAY     "WRONG TAPE LABEL: THEABSTRACT IS FROM UPDATE "
        FIGURE  TAPEREC+3,1
        SAY     " AND THE PACKS FROM UPDATE "
        FIGURE  EDITION,1
        UJP     ABANDON

NEXTABST UJP    **
        WITH    TREAD,TAPEREC,TAPEREC+ABSTSIZE,1
        AZJ,GE  NEXTABST
        ASSIGN  TAPEREC,BEYOND
        UJP     NEXTABST

* GETABST: fills ABSTRACT for the record in CITE. It rewinds only for a number lower than the last.
GETABST UJP     **
        LDA     CITE
        LDQ     .LAST
        STA     .LAST
        AQJ,GE  .ON
        RTJ     OPENTAPE
.ON     UNTIL   TAPEREC,CITE,.THERE
        RTJ     NEXTABST
        UJP     .ON
.THERE  AQJ,NE  .NONE
        WITH    WCOPY,TAPEREC,ABSTRACT,ABSTSIZE
        UJP     GETABST
.NONE   ON      ERASE,ACLASS,984
        UJP     GETABST
.LAST   DEC     100000
