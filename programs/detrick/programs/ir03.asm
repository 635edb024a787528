* IR03, IRS-FMP: updates the master, search and dictionary files from IR02's work files, writes a new abstract tape
* on unit 0 from the old one on unit 1, and prints the accession list.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/abstracts.asm"
        INCLUDE "../common/show.asm"
        INCLUDE "../common/bits.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../common/numbers.asm"
        INCLUDE "../common/update.asm"
        INCLUDE "ir03-posting.asm"
        INCLUDE "ir03-sweep.asm"
        INCLUDE "ir03-lists.asm"

* Locations 2 to 105 of the dictionary.
FREED   FILE    DICTBASE+3*2,3,1,135,104*135

CHANGES FILE    WORKLIST,8,4,128,BATCH
SCRATCH EQU     WORKLIST+8*28

* The master addresses that this update has emptied.
VACATED FILE    SCRATCH+8*28,1,1,64,BATCH
        ASSERT  SCRATCH+8*28+BATCH/64<4*PACK

* One of CHANGES. Its first three words are a record of the dictionary.
CHANGE  BSS     0
NUMBERIS OCT    0
NEWPLACE OCT    0
DOES    OCT     0
WORKNO  OCT     0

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
        WITH    WFILL,0,TOUCHED,CODEBITS
        WITH    WFILL,0,LEAVING,BITSIZE
        RTJ     OPENSEARCH
        RTJ     CLOSEUP
        RTJ     APPENDALL
        USE     UPDATE,DICTIONARY
        RTJ     SWEEPALL
        RTJ     RELEASE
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
        STA     NEWPOSTING
        ASSIGN  DOES,ACTION
        IFEQ    ADDED,.NEW
        RTJ     VACATE
        LDA     DOES
        IFEQ    DELETED,.NOTE
.NEW    RTJ     ALLOT
        STA     NEWPLACE
        AZJ,EQ  .FULL
        PART    DREAD,REST,2,WORKREST,WORKNO
        PART    DWRITE,CITE,3,CITES,NEWPLACE
        PART    DWRITE,REST,2,RESTS,NEWPLACE
        LDA     DOES
        IFEQ    ADDED,.POST
        LDA     =DFRESH
        RAD     NEWPOSTING
        ENA     TOUCH
        RTJ     EACHTERM
.POST   ENA     POST
        RTJ     EACHTERM
.NOTE   USE     APPEND,CHANGES
        TIA     3
        SHAQ    24
        ENA     CHANGE
        ENI     4,3
        RTJ     WCOPY
        AGAIN   WORKNO,.RECORD
.FULL   SAY     "ACCESSION "
        FIGURE  CITE,5
        TELL    " IS REFUSED: THE FILE IS FULL"
        AGAIN   WORKNO,.RECORD

* VACATE: marks the old record of NUMBERIS, to be taken out of the search file, and notes that its address is empty.
VACATE  UJP     **
        LDA     NUMBERIS
        MARK    LEAVING
        LDA     NUMBERIS
        RTJ     LOOKUP
        STA     ADDRESS
        RTJ     GETREST
        ENA     TOUCH
        RTJ     EACHTERM
        USE     APPEND,VACATED
        LDA     ADDRESS
        STA     0,3
        UJP     VACATE

* ALLOT: gives a master address, or 0 if the file is full. As in the report, it is one that an earlier update freed,
* or else the next at the end. When those run out it is one that this update has emptied, so a replacement never fails.
ALLOT   UJP     **
        USE     TAKELAST,FREED
        AZJ,NE  ALLOT
        LDA     LASTUSED
        IFGE    CAPACITY,.EMPTIED
        INA     1
        STA     LASTUSED
        UJP     ALLOT
.EMPTIED USE    TAKELAST,VACATED
        UJP     ALLOT

* TAKELAST: takes the last address from the file in B3. Gives 0 if it has none.
TAKELAST UJP    **
        LDA     COUNT,3
        AZJ,EQ  TAKELAST
        INA,S   -1
        STA     COUNT,3
        RTJ     FETCH
        LDA     0,3
        UJP     TAKELAST

* EACHCHANGE: calls the routine at A with each of CHANGES in CHANGE.
EACHCHANGE UJP  **
        SWA     .CALL
        MAKE    .WHICH,0
.NEXT   UNTIL   .WHICH,CHANGES+COUNT,EACHCHANGE
        USE     FETCH,CHANGES
        TIA     3
        ENQ     CHANGE
        ENI     4,3
        RTJ     WCOPY
.CALL   RTJ     **
        AGAIN   .WHICH,.NEXT
.WHICH  OCT     0

* RELEASE: frees for later updates the addresses that are still empty.
RELEASE UJP     **
.NEXT   USE     TAKELAST,VACATED
        AZJ,EQ  RELEASE
        STA     ADDRESS
        USE     APPEND,FREED
        LDA     ADDRESS
        STA     0,3
        UJP     .NEXT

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
        RTJ     CLOSESEARCH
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
