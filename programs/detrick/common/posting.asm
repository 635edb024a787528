* Adding to the search file, and taking from it. Each routine takes a descriptor in A, for the record in REST.

        INCLUDE "postings.asm"

FREEPLACE OCT   0               ; Location 13,000, while the update runs.

POST    ROUTINE
        STA     .CODE
        USE     FETCH,POSTINGS
        LDA     ROOMAT,3
        AZJ,NE  *+2
        LDA     .CODE
        STA     .FIRST
.RECORD STA     .PLACE
        USE     FETCH,POSTINGS
        LDA     HELD,3
        IFLT    PERRECORD,.ROOM
        RTJ     CHAINED
        AZJ,NE  .RECORD
        LDA     .PLACE
        USE     ALTER,POSTINGS
        TIA     3
        INA     CHAIN
        SHA     2
        LDQ     FREEPLACE
        ENI     12,3
        RTJ     DIGITS
        ASSIGN  .PLACE,FREEPLACE
        USE     ALTER,POSTINGS
        TIA     3
        SHAQ    -24
        ENI     64,3
        RTJ     WFILL           ; A restored pack may hold anything beyond its file.
        ADDTO   FREEPLACE,1
.ROOM   LDA     .PLACE
        USE     ALTER,POSTINGS
        LDA     .CODE
        STA     0,3
        ENA     1
        RAD     HELD,3
        LDA     HELD,3
        IAI     3
        LDA     REST
        STA     POSTED-1,3
        LDA     .PLACE
        LDQ     .FIRST
        AQJ,EQ  .OUT
        LDA     .CODE
        USE     ALTER,POSTINGS
        LDA     .PLACE
        STA     ROOMAT,3
        RETURN  POST
.CODE   OCT     0
.FIRST  OCT     0
.PLACE  OCT     0

* UNPOST takes out one copy of the number: after a REP there are two, if the descriptor has been kept.
UNPOST  ROUTINE
        STA     .PLACE
        USE     ALTER,POSTINGS
        ENA     0
        STA     ROOMAT,3
.RECORD LDA     .PLACE
        USE     FETCH,POSTINGS
        TIA     3
        INA     POSTED
        SWA     .SEEK
        SWA     .FILL
        LDA     HELD,3
        TAI     1
        LDA     REST
        ENQ,S   -0
.SEEK   MEQ     **,1
        UJP     .ONWARD
        LDA     .PLACE
        USE     ALTER,POSTINGS
        ENA,S   -1
        RAD     HELD,3
        LDA     HELD,3
        IAI     3
        LDA     POSTED,3
.FILL   STA     **,1
        UJP     .OUT
.ONWARD RTJ     CHAINED
        STA     .PLACE
        AZJ,NE  .RECORD
        RETURN  UNPOST
.PLACE  OCT     0

* EACHTERM: calls the routine at A with each descriptor of REST.
EACHTERM UJP    **
        SWA     .CALL
        MAKE    .WHICH,0
.NEXT   UNTIL   .WHICH,TERMS,EACHTERM
        RTJ     GETTERM
.CALL   RTJ     **
        AGAIN   .WHICH,.NEXT
.WHICH  OCT     0
