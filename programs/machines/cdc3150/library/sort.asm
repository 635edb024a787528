* A merge sort on disk. The program defines SCRATCH, the first of as many free sectors as the file takes.

LEFT    FILE    0,8,1,1,0
RIGHT   FILE    0,8,1,1,0
MERGED  FILE    0,8,1,1,0

* SHAPE: makes the file at Q another view of the file in B3. Keeps B3.
SHAPE   UJP     **
        STI     .FILE,3
        TIA     3
        ENI     BUFFER,3
        RTJ     WCOPY
.FILE   ENI     **,3
        UJP     SHAPE

* SORT: puts the file in B3 in the order of its key words. Equal records keep their order.
SORT    ROUTINE
        RTJ     FLUSH
        ENQ     LEFT
        RTJ     SHAPE
        ENQ     RIGHT
        RTJ     SHAPE
        ENQ     MERGED
        RTJ     SHAPE
        LDA     COUNT,3
        STA     .COUNT
        LDA     BASE,3
        STA     .HOME
        ASSIGN  MERGED+BASE,=DSCRATCH
        MAKE    .RUN,1
.PASS   LDA     .RUN
        LDQ     .COUNT
        AQJ,LT  .MERGE
        LDA     LEFT+BASE       ; One run in the scratch area takes one more pass to come home.
        LDQ     .HOME
        AQJ,EQ  .OUT
.MERGE  MAKE    MERGE.NEXT,0
.PAIR   UNTIL   MERGE.NEXT,.COUNT,.TURN
        STA     MERGE.LEFT
        RTJ     .RUNEND
        STA     MERGE.LEFTEND
        STA     MERGE.RIGHT
        RTJ     .RUNEND
        STA     MERGE.END
        RTJ     MERGE
        UJP     .PAIR
.TURN   USE     FLUSH,LEFT
        USE     FLUSH,RIGHT
        USE     FLUSH,MERGED
        LDA     MERGED+BASE
        LDQ     LEFT+BASE
        STA     LEFT+BASE
        STA     RIGHT+BASE
        STQ     MERGED+BASE
        LDA     .RUN
        RAD     .RUN
        UJP     .PASS
        RETURN  SORT
.RUNEND UJP     **
        ADA     .RUN
        LDQ     .COUNT
        AQJ,LT  .RUNEND
        LDA     .COUNT
        UJP     .RUNEND
.COUNT  OCT     0
.HOME   OCT     0
.RUN    OCT     0

* MERGE: merges two neighbouring runs. Changes B1 and B2.
MERGE   UJP     **
.RECORD UNTIL   .NEXT,.END,MERGE
        UNTIL   .LEFT,.LEFTEND,.SECOND
        USE     FETCH,LEFT
        STI     .FROM,3
        UNTIL   .RIGHT,.END,.FIRST
        USE     FETCH,RIGHT
        LDI     .FROM,1
        LDI     LEFT+KEYWORDS,2
        UJP     .TEST
.WORD   LDA     0,1
        LDQ     0,3
        AQJ,LT  .FIRST
        AQJ,NE  .SECOND
        INI     1,1
        INI     1,3
.TEST   IJD     .WORD,2
.FIRST  AGAIN   .LEFT,.TAKE
.SECOND LDA     .RIGHT
        USE     FETCH,RIGHT
        STI     .FROM,3
        ADDTO   .RIGHT,1
.TAKE   LDA     .NEXT
        LDQ     .FROM
        RTJ     DEPOSIT
        AGAIN   .NEXT,.RECORD
.LEFT   OCT     0
.LEFTEND OCT    0
.RIGHT  OCT     0
.END    OCT     0
.NEXT   OCT     0
.FROM   OCT     0

* DEPOSIT: copies the words at Q into the record of MERGED that is numbered in A.
DEPOSIT UJP     **
        STQ     .FROM
        USE     ALTER,MERGED
        TIA     3
        SHAQ    24
        LDA     .FROM
        LDI     MERGED+SIZE,3
        RTJ     WCOPY
        UJP     DEPOSIT
.FROM   OCT     0
