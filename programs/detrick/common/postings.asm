* Reading the search file. Location n holds descriptor n. Location 13,000 holds the next free one.
* There are fewer sectors than a full file needs records, so a sector has room for two. The first locations are the
* fronts of the sectors. Those after them are the backs, where an accession number takes three characters, not a word.

FRONTS  EQU     WORK-POSTBASE
LOCATIONS EQU   2*FRONTS
NEXTFREE EQU    13000
PERLIST EQU     29
POSTINGS FILE   POSTBASE,1,64,1,0

* The record in hand, as it stands at the front of a sector.
LIST    BSS     0
LISTCODE BSS    1
HELD    BSS     1               ; How many numbers it holds.
ROOMAT  BSS     1               ; In a first record: where to start looking for room.
POSTED  BSS     PERLIST
CHAIN   BSS     3               ; In its last 12 characters, the location that continues it.
LISTSIZE EQU    *-LIST
PLACE   OCT     0               ; Its location.

* The words of a sector at which the parts of its second record begin.
BACK    EQU     LISTSIZE
BACKPOSTED EQU  BACK+3
BACKCHAIN EQU   64-3
        ASSERT  4*BACKPOSTED+3*PERLIST<=4*BACKCHAIN
PACKED  EQU     POSTINGS+MOST+1+BACKPOSTED ; Its numbers, in the sector that follows the words of the FILE.

* LISTSECTOR: gives the sector of PLACE in A, and Q = 0 if it is at the front.
LISTSECTOR UJP  **
        LDA     PLACE
        SHAQ    -24
        DVA     =DFRONTS
        SHAQ    24
        UJP     LISTSECTOR

* GETLIST: takes in hand the record whose location is in A.
GETLIST ROUTINE
        STA     PLACE
        RTJ     LISTSECTOR
        QSE     0
        UJP     .BACK
        USE     FETCH,POSTINGS
        TIA     3
        ENQ     LIST
        ENI     LISTSIZE,3
        RTJ     WCOPY
        RETURN  GETLIST
.BACK   USE     FETCH,POSTINGS
        LDAQ    BACK,3
        STAQ    LISTCODE
        LDAQ    BACKCHAIN,3
        STAQ    CHAIN
        LDA     BACKCHAIN+2,3
        STA     CHAIN+2
        ENI     0,1
        ENI     0,2
        LDI     HELD,3
        UJP     .TEST
.NUMBER LACH    PACKED,1
        SHA     6
        SHAQ    24
        LACH    PACKED+1,1
        AQA
        SHA     6
        SHAQ    24
        LACH    PACKED+2,1
        AQA
        STA     POSTED,2
        INI     3,1
        INI     1,2
.TEST   IJD     .NUMBER,3
        UJP     .OUT

* CHAINED: gives the location that continues the record in hand, or 0.
CHAINED UJP     **
        ON      NUMBER,CHAIN,12
        UJP     CHAINED

* WALK: calls the routine at Q with each accession number of the descriptor in A.
WALK    ROUTINE
        SHAQ    24
        SWA     .CALL
        SHAQ    24
        ENQ     0
        STQ     .RECORDS
.RECORD RTJ     GETLIST
        UNTIL   .RECORDS,=DLOCATIONS,.CIRCLE
        ADDTO   .RECORDS,1
        LDI     HELD,2
        ENI     0,1
        UJP     .TEST
.NUMBER LDA     POSTED,1
.CALL   RTJ     **
        INI     1,1
.TEST   IJD     .NUMBER,2
        RTJ     CHAINED
        AZJ,NE  .RECORD
        RETURN  WALK
.CIRCLE FAIL    "THE SEARCH FILE IS DAMAGED: A CHAIN LEADS ROUND IN A CIRCLE"
.RECORDS OCT    0
