* The search file. Location n holds descriptor n. Location 13,000 holds the next free one.

POSTINGS FILE   POSTBASE,1,64,1,0
NEXTFREE EQU    13000
LOCATIONS EQU   WORK-POSTBASE

HELD    EQU     1               ; The words of a record, after its code: how many numbers it holds;
ROOMAT  EQU     2               ; in a first record, where to start looking for room;
POSTED  EQU     3               ; the numbers;
PERRECORD EQU   29
CHAIN   EQU     POSTED+PERRECORD ; and in its last 12 characters, the location that continues it.

* CHAINED: gives the location that continues the record at B3, or 0.
CHAINED UJP     **
        TIA     3
        INA     CHAIN
        SHA     2
        ENI     12,3
        RTJ     NUMBER
        UJP     CHAINED

* WALK: calls the routine at Q with each accession number of the descriptor in A.
WALK    ROUTINE
        SHAQ    24
        SWA     .CALL
        SHAQ    24
.RECORD USE     FETCH,POSTINGS
        STI     .THIS,3
        LDA     HELD,3
        TAI     2
        LDI     .THIS,1
        UJP     .TEST
.NUMBER LDA     POSTED,1
.CALL   RTJ     **
        INI     1,1
.TEST   IJD     .NUMBER,2
.THIS   ENI     **,3
        RTJ     CHAINED
        AZJ,NE  .RECORD
        RETURN  WALK
