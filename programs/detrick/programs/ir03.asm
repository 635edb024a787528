* IR03, IRS-FMP: updates the master, search and dictionary files from IR02's work files, writes a new abstract tape
* on unit 0 from the old one on unit 1, and prints the accession list.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/abstracts.asm"
        INCLUDE "../common/show.asm"
        INCLUDE "../common/posting.asm"
        INCLUDE "../common/update.asm"
        INCLUDE "ir03-lists.asm"

* Locations 2 to 105 of the dictionary.
FREED   FILE    DICTBASE+3*2,3,1,135,104*135

CHANGES FILE    WORKLIST,8,5,102,BATCH
SCRATCH EQU     WORKLIST+8*35
        ASSERT  SCRATCH+8*35<=4*PACK

* One of CHANGES. Its first three words are a record of the dictionary.
CHANGE  BSS     0
NUMBERIS OCT    0
NEWPLACE OCT    0
DOES    OCT     0
WORKNO  OCT     0
OLDPLACE OCT    0

START   RTJ     BEGIN
        HEADING "IR03  FILE MAINTENANCE"
        RTJ     OPEN
        RTJ     OPENTAPE
        LDQ     =HEDIT
        RTJ     GETWORK
        LDA     WORKNOTE
        LDQ     EDITION
        AQJ,EQ  .FRESH
        FAIL    "THE WORK FILES WERE EDITED FOR ANOTHER UPDATE"
.FRESH  LDA     EDITION
        INA     1
        STA     TAPELABEL+3
        USE     REWIND,0
        WITH    TWRITE,TAPELABEL,TAPELABEL+4,0
        ASSIGN  FREED+COUNT,NFREED
        ENA     NEXTFREE
        USE     FETCH,POSTINGS
        LDA     0,3
        AZJ,NE  *+2
        ENA     NEXTFREE+1
        STA     FREEPLACE
        RTJ     APPENDALL
        USE     UPDATE,DICTIONARY
        ENA     RELEASE
        RTJ     EACHCHANGE
        ENA     NEWABST
        RTJ     EACHCHANGE
        ASSIGN  NUMBERIS,BEYOND
        RTJ     CARRY
        USE     TCLOSE,0
        RTJ     CLOSE
        RTJ     LISTS
        UJP     FINISH

* APPENDALL: files and posts each new record for which there is room, and notes each change.
APPENDALL UJP   **
.RECORD UNTIL   WORKNO,WORKFILE,APPENDALL
        PART    DREAD,CITE,3,WORKCITE,WORKNO
        ASSIGN  NUMBERIS,CITE
        RTJ     LOOKUP
        STA     OLDPLACE
        ASSIGN  DOES,ACTION
        IFEQ    DELETED,.NOTE
        IFNE    RENAMED,.NEW
        MAKE    DOES,DELETED
        LDA     NEWPLACE        ; The old number goes only if the new one went in.
        AZJ,NE  .NOTE
        AGAIN   WORKNO,.RECORD
.NEW    PART    DREAD,REST,2,WORKREST,WORKNO
        RTJ     ALLOT
        STA     NEWPLACE
        AZJ,EQ  .FULL
        PART    DWRITE,CITE,3,CITES,NEWPLACE
        PART    DWRITE,REST,2,RESTS,NEWPLACE
        ENA     POST
        RTJ     EACHTERM
.NOTE   USE     APPEND,CHANGES
        TIA     3
        SHAQ    24
        ENA     CHANGE
        ENI     5,3
        RTJ     WCOPY
        AGAIN   WORKNO,.RECORD
.FULL   SAY     "ACCESSION "
        FIGURE  CITE,5
        TELL    " IS REFUSED: THE FILE IS FULL"
        AGAIN   WORKNO,.RECORD

* ALLOT: gives a master address for the record, a freed one first. Gives 0 if the master or search file is full.
ALLOT   UJP     **
        LDA     FREEPLACE
        ADA     TERMS
        IFGE    LOCATIONS+1,.FULL
        LDA     FREED+COUNT
        AZJ,EQ  .END
        INA,S   -1
        STA     FREED+COUNT
        USE     FETCH,FREED
        LDA     0,3
        UJP     ALLOT
.END    LDA     LASTUSED
        IFGE    CAPACITY,.FULL
        INA     1
        STA     LASTUSED
        UJP     ALLOT
.FULL   ENA     0
        UJP     ALLOT

* EACHCHANGE: calls the routine at A with each of CHANGES in CHANGE.
EACHCHANGE UJP  **
        SWA     .CALL
        MAKE    .WHICH,0
.NEXT   UNTIL   .WHICH,CHANGES+COUNT,EACHCHANGE
        USE     FETCH,CHANGES
        TIA     3
        ENQ     CHANGE
        ENI     5,3
        RTJ     WCOPY
.CALL   RTJ     **
        AGAIN   .WHICH,.NEXT
.WHICH  OCT     0

* RELEASE: takes a deleted or replaced record out of the search file, and frees its address for later updates.
RELEASE UJP     **
        ASSIGN  ADDRESS,OLDPLACE
        AZJ,EQ  RELEASE
        RTJ     GETREST
        ENA     UNPOST
        RTJ     EACHTERM
        USE     APPEND,FREED
        LDA     OLDPLACE
        STA     0,3
        UJP     RELEASE

* NEWABST: brings the new tape up to this change.
NEWABST UJP     **
        RTJ     CARRY
        AQJ,NE  .FRESH
        RTJ     NEXTABST
.FRESH  LDA     DOES
        IFEQ    DELETED,NEWABST
        PART    DREAD,ABSTRACT,4,WORKABST,WORKNO
        ON      LENGTH,ACLASS,984
        AZJ,EQ  NEWABST
        WITH    TWRITE,ABSTRACT,ABSTRACT+ABSTSIZE,0
        UJP     NEWABST

* CARRY: copies the old abstracts below NUMBERIS. Gives the next one's number in A, and NUMBERIS in Q.
CARRY   UJP     **
.NEXT   UNTIL   TAPEREC,NUMBERIS,CARRY
        WITH    TWRITE,TAPEREC,TAPEREC+ABSTSIZE,0
        RTJ     NEXTABST
        UJP     .NEXT

* CLOSE: writes the counts, and stamps the packs with the new edition.
CLOSE   UJP     **
        ENA     NEXTFREE
        USE     ALTER,POSTINGS
        LDA     FREEPLACE
        STA     0,3
        USE     FLUSH,POSTINGS
        USE     FLUSH,FREED
        ASSIGN  NFREED,FREED+COUNT
        ASSIGN  ENTRIES,DICTIONARY+COUNT
        ADDTO   EDITION,1
        LDA     =DDICTBASE+3
        ENQ     COUNTS
        ENI     3,3
        RTJ     DWRITE
        ENA     CITES
        LDQ     EDITION
        RTJ     STAMP
        LDA     =DRESTS
        LDQ     EDITION
        RTJ     STAMP
        UJP     CLOSE

        END     START
