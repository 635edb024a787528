* The dictionary, and the two parts of the master file that are on disk.

* Location 1 of the dictionary: the report's three counts, and the number of updates there have been.
COUNTS  BSS     192
ENTRIES EQU     COUNTS
LASTUSED EQU    COUNTS+1
NFREED  EQU     COUNTS+2
EDITION EQU     COUNTS+3

* From location 106: accession number, master address, action code.
DICTIONARY FILE DICTBASE+3*106,3,3,64,CAPACITY

* Sector 0 holds the count. A record is a code, 48 characters and an action code.
THESAURUS FILE  THESBASE+2,2,14,9,MOSTCODE
SECTOR  BSS     64

* The tables that HALVE keeps.
DICTKEYS BSS    CAPACITY/64+1
THESKEYS BSS    MOSTCODE/9+1
KEYSSIZE EQU    *-DICTKEYS

* OPEN: reads the counts, and checks that the three packs are of one edition and on their own drives.
OPEN    UJP     **
        WITH    WFILL,0,DICTKEYS,KEYSSIZE
        LDA     =DDICTBASE+3
        ENQ     COUNTS
        ENI     3,3
        RTJ     DREAD
        ASSIGN  DICTIONARY+COUNT,ENTRIES
        ENA     CITES
        RTJ     PEEK
        LDQ     EDITION
        AQJ,NE  .MIXED
        LDA     =DRESTS
        RTJ     PEEK
        LDQ     EDITION
        AQJ,NE  .MIXED
        LDA     =DTHESBASE
        RTJ     PEEK
        STA     THESAURUS+COUNT
        UJP     OPEN
.MIXED  FAIL    "THE THREE PACKS ARE NOT ONE SET, OR ARE ON THE WRONG DRIVES"

* PEEK: reads the sector numbered in A into SECTOR, and gives its first word.
PEEK    UJP     **
        ENQ     SECTOR
        ENI     1,3
        RTJ     DREAD
        LDA     SECTOR
        UJP     PEEK

* STAMP: writes the word in Q, and zeros, to the sector numbered in A.
STAMP   UJP     **
        STAQ    .SECTOR
        WITH    WFILL,0,SECTOR,64
        LDAQ    .SECTOR
        STQ     SECTOR
        ENQ     SECTOR
        ENI     1,3
        RTJ     DWRITE
        UJP     STAMP
.SECTOR OCT     0,0

* LOOKUP: gives the master address of the accession number in A, or 0.
LOOKUP  UJP     **
        ENQ     DICTKEYS
        USE     HALVE,DICTIONARY
        AZJ,LT  .NONE
        LDA     1,3
        UJP     LOOKUP
.NONE   ENA     0
        UJP     LOOKUP

* Moves one part of UNIT, by DREAD or DWRITE, from or to the record numbered in a cell.
PART    MACRO   MOVE,WORDS,SECTORS,FIRST,CELL
        LDA     &CELL
        MUA     =D&SECTORS
        ADA     =D&FIRST
        ENQ     &WORDS
        ENI     &SECTORS,3
        RTJ     &MOVE
        ENDM

ADDRESS OCT     0               ; The master address in hand.

GETCITE UJP     **
        PART    DREAD,CITE,3,CITES,ADDRESS
        UJP     GETCITE

GETREST UJP     **
        PART    DREAD,REST,2,RESTS,ADDRESS
        UJP     GETREST

* GETTERM: gives the descriptor of REST that is numbered in A, from 0.
GETTERM UJP     **
        MUA     =D5
        SHAQ    24
        ECHA    TERM
        AQA
        ENI     5,3
        RTJ     NUMBER
        UJP     GETTERM

* PUTTERM: adds the code in A to the line, and its meaning.
PUTTERM UJP     **
        STA     .CODE
        FIGURE  .CODE,5
        SAY     "  "
        LDA     .CODE
        ENQ     THESKEYS
        USE     HALVE,THESAURUS
        AZJ,LT  .NONE
        TIA     3
        INA     1
        SHA     2
        ENI     48,3
        RTJ     PUT
        UJP     PUTTERM
.NONE   SAY     "(NOT IN THE THESAURUS)"
        UJP     PUTTERM
.CODE   OCT     0

* GETWORK: reads WORKHEAD, which must say what Q does.
GETWORK UJP     **
        STQ     .WANTED
        LDA     =DWORK
        ENQ     WORKHEAD
        ENI     1,3
        RTJ     DREAD
        LDA     WORKHOLDS
        LDQ     .WANTED
        AQJ,EQ  GETWORK
        FAIL    "THE WORK PACK IS NOT READY. RUN THE PROGRAM THAT COMES BEFORE THIS ONE"
.WANTED OCT     0

* PUTWORK: writes WORKHEAD, to say what A does.
PUTWORK UJP     **
        STA     WORKHOLDS
        LDA     =DWORK
        ENQ     WORKHEAD
        ENI     1,3
        RTJ     DWRITE
        UJP     PUTWORK
