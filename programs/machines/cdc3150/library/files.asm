* Files of fixed records on disk, each with one block in storage. Each routine takes a FILE in B3.
* Records count from 0. A routine that finds one gives its word address in B3.

BASE    EQU     0               ; The words of a FILE.
SECTORS EQU     1
SIZE    EQU     2
PERBLOCK EQU    3
KEYWORDS EQU    4
BUFFER  EQU     5
BLOCK   EQU     6               ; -1 when there is none in storage.
ALTERED EQU     7
COUNT   EQU     8
MOST    EQU     9

* FETCH: finds the record numbered in A.
FETCH   ROUTINE
        SHAQ    -24
        DVA     PERBLOCK,3
        STQ     .PLACE
        LDQ     BLOCK,3
        AQJ,EQ  .THERE
        STA     .BLOCK
        RTJ     FLUSH
        LDA     .BLOCK
        STA     BLOCK,3
        ENQ     DREAD
        RTJ     SHUTTLE
.THERE  LDA     .PLACE
        MUA     SIZE,3
        ADA     BUFFER,3
        TAI     3
        RETURN  FETCH
.PLACE  OCT     0
.BLOCK  OCT     0

* ALTER: as FETCH, for a record that will be changed.
ALTER   UJP     **
        STI     .FILE,3
        RTJ     FETCH
        LDA     .FILE
        INA     ALTERED
        SWA     *+1
        STA     **
        UJP     ALTER
.FILE   OCT     0

* APPEND: as ALTER, for a new last record.
APPEND  UJP     **
        LDA     COUNT,3
        LDQ     MOST,3
        AQJ,GE  .FULL
        INA     1
        STA     COUNT,3
        INA,S   -1
        RTJ     ALTER
        UJP     APPEND
.FULL   RTJ     NEWLINE
        FAIL    "A WORK FILE IS FULL"

* FLUSH: writes the block back if it has been altered, and forgets it. Keeps B3.
FLUSH   UJP     **
        LDA     ALTERED,3
        AZJ,EQ  .CLEAN
        ENQ     DWRITE
        RTJ     SHUTTLE
.CLEAN  ENA     0
        STA     ALTERED,3
        ENA,S   -1
        STA     BLOCK,3
        UJP     FLUSH

* SHUTTLE: moves the block, by the routine in Q. Keeps B3.
SHUTTLE UJP     **
        STI     .FILE,3
        SHAQ    24
        SWA     .CALL
        LDA     SECTORS,3
        SWA     .COUNT
        MUA     BLOCK,3
        ADA     BASE,3
        LDQ     BUFFER,3
.COUNT  ENI     **,3
.CALL   RTJ     **
.FILE   ENI     **,3
        UJP     SHUTTLE
