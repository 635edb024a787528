* Adding to the search file.

* Location 13,000, while the update runs.
SEARCHHEAD BSS  0
FREEPLACE OCT   0
SPARE   OCT     0               ; The first of a chain of records that deletions have emptied, or 0.
ISCLOSEDUP OCT  0               ; 0 until it is known that only the last record of each chain has room.

* So the file cannot fill, even while it holds both the old and the new descriptors of a whole tape of replacements.
        ASSERT  NEXTFREE+1+(CAPACITY+BATCH)*48/PERLIST<=LOCATIONS

OPENSEARCH UJP  **
        ENA     NEXTFREE
        RTJ     GETLIST
        WITH    WCOPY,LIST,SEARCHHEAD,3
        LDA     FREEPLACE
        AZJ,NE  OPENSEARCH
        MAKE    FREEPLACE,NEXTFREE+1
        MAKE    ISCLOSEDUP,1
        UJP     OPENSEARCH

CLOSESEARCH UJP **
        ENA     NEXTFREE
        RTJ     GETLIST
        WITH    WCOPY,SEARCHHEAD,LIST,3
        RTJ     PUTLIST
        USE     FLUSH,POSTINGS
        UJP     CLOSESEARCH

* PUTLIST: puts the record in hand at PLACE.
PUTLIST ROUTINE
        RTJ     LISTSECTOR
        QSE     0
        UJP     .BACK
        USE     ALTER,POSTINGS
        TIA     3
        SHAQ    24
        ENA     LIST
        ENI     LISTSIZE,3
        RTJ     WCOPY
        RETURN  PUTLIST
.BACK   USE     ALTER,POSTINGS
        LDAQ    LISTCODE
        STAQ    BACK,3
        LDAQ    CHAIN
        STAQ    BACKCHAIN,3
        LDA     CHAIN+2
        STA     BACKCHAIN+2,3
        ENI     0,1
        ENI     0,2
        LDI     HELD,3
        UJP     .TEST
.NUMBER LDA     POSTED,1
        SACH    PACKED+2,2
        SHA     -6
        SACH    PACKED+1,2
        SHA     -6
        SACH    PACKED,2
        INI     1,1
        INI     3,2
.TEST   IJD     .NUMBER,3
        UJP     .OUT

* CHAINTO: makes the location in Q continue the record in hand, and puts that back.
CHAINTO UJP     **
        ON      DIGITS,CHAIN,12
        RTJ     PUTLIST
        UJP     CHAINTO

* SETROOM: notes, in the first record of the descriptor in A, that the search for room starts at the location in Q.
SETROOM UJP     **
        STQ     .ROOM
        RTJ     GETLIST
        ASSIGN  ROOMAT,.ROOM
        RTJ     PUTLIST
        UJP     SETROOM
.ROOM   OCT     0

* NEWLIST: gives a location for a continuation record, a spare one first. It may change the record in hand.
NEWLIST UJP     **
        LDA     SPARE
        AZJ,EQ  .END
        RTJ     GETLIST
        RTJ     CHAINED
        STA     SPARE
        LDA     PLACE
        UJP     NEWLIST
.END    UNTIL   FREEPLACE,=DLOCATIONS,.FULL
        ADDTO   FREEPLACE,1
        LDA     FREEPLACE
        INA,S   -1
        UJP     NEWLIST
.FULL   FAIL    "THE SEARCH FILE IS DAMAGED: LOCATION 13,000 SAYS THAT IT IS FULL"

NEWPOSTING OCT  0

* POST: adds NEWPOSTING to the descriptor in A.
POST    UJP     **
        STA     .CODE
        RTJ     GETLIST
        LDA     ROOMAT
        AZJ,EQ  .LOOK
.RECORD RTJ     GETLIST
.LOOK   LDA     HELD
        IFLT    PERLIST,.ROOM
        RTJ     CHAINED
        AZJ,NE  .RECORD
        ASSIGN  .LAST,PLACE
        RTJ     NEWLIST
        STA     .NEW
        LDA     .LAST
        RTJ     GETLIST
        LDQ     .NEW
        RTJ     CHAINTO
        LDAQ    .CODE
        RTJ     SETROOM
        WITH    WFILL,0,LIST,LISTSIZE
        ASSIGN  PLACE,.NEW
.ROOM   ASSIGN  LISTCODE,.CODE
        LDI     HELD,3
        LDA     NEWPOSTING
        STA     POSTED,3
        ADDTO   HELD,1
        RTJ     PUTLIST
        UJP     POST
.CODE   OCT     0
.NEW    OCT     0
.LAST   OCT     0

* EACHTERM: calls the routine at A with each descriptor of REST.
EACHTERM UJP    **
        SWA     .CALL
        MAKE    .WHICH,0
.NEXT   UNTIL   .WHICH,TERMS,EACHTERM
        RTJ     GETTERM
.CALL   RTJ     **
        AGAIN   .WHICH,.NEXT
.WHICH  OCT     0
