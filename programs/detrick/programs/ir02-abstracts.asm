* A CHG or CHA keeps the old abstract, which is on tape. The records come in any order, so they wait until the end,
* when one pass of the tape serves them all.

* By work record: the accession number whose abstract it waits for, or 0; and a bit for each part that was typed.
WAITING BSS     BATCH
NUMBERBITS EQU  377777B
OWNSUMMARY EQU  400000B
OWNCLASS EQU    1000000B
ANYWAITING OCT  0

* AWAITABST: has the next work record wait for the abstract of ACCESSION.
AWAITABST UJP   **
        LDA     GIVEN+91
        SHA     1
        ADA     GIVEN+90
        MUA     =DOWNSUMMARY
        ADA     ACCESSION
        LDI     WRITTEN,3
        STA     WAITING,3
        STA     ANYWAITING
        UJP     AWAITABST

* FILLABSTS: gives each waiting record those parts of its old abstract that were not typed.
FILLABSTS ROUTINE
        LDA     ANYWAITING
        AZJ,EQ  .OUT
.ABSTRACT UNTIL TAPEREC,BEYOND,.OUT
        MARKED  SEEN
        AZJ,EQ  .NEXT
        LDA     TAPEREC
        LDQ     =DNUMBERBITS
        LDI     WRITTEN,1
        MEQ     WAITING,1
        UJP     .NEXT
        STI     .WHICH,1
        PART    DREAD,ABSTRACT,4,WORKABST,.WHICH
        LDA     WAITING,1
        LPA     =DOWNSUMMARY
        AZJ,NE  .CLASS
        WITH    WCOPY,TAPEREC+2,ABSTRACT+2,ABSTSIZE-2
.CLASS  LDA     WAITING,1
        LPA     =DOWNCLASS
        AZJ,NE  .WRITE
        ASSIGN  ABSTRACT+1,TAPEREC+1
.WRITE  PART    DWRITE,ABSTRACT,4,WORKABST,.WHICH
.NEXT   RTJ     NEXTABST
        UJP     .ABSTRACT
        RETURN  FILLABSTS
.WHICH  OCT     0
