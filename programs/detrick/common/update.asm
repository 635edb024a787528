* Updates a file in place, from the program's file CHANGES. The dictionary and the thesaurus both use it.
* A change is a record of the file, with its action in the last word. There is one at most for a key, and it is sound.

        INCLUDE "../../machines/cdc3150/library/sort.asm"

* UPDATE: takes the file in B3. A pass forward replaces and closes up; a pass backward opens room for additions.
UPDATE  ROUTINE
        STI     .FILE,3
        RTJ     FLUSH
        USE     SORT,CHANGES
        LDI     .FILE,3
        ENQ     LEFT
        RTJ     SHAPE
        ENQ     MERGED
        RTJ     SHAPE
        LDA     COUNT,3
        STA     .COUNT
        LDA     SIZE,3
        INA,S   -1
        SWA     .ACTION
        ENA     0
        STA     .READ
        STA     .KEPT
        STA     .CHANGE
        STA     .ADDS
.FORWARD RTJ    .NEXT
        UNTIL   .READ,.COUNT,.SPENT
        USE     FETCH,LEFT
        STI     .FROM,3
        LDA     0,3
        LDQ     .KEY
        AQJ,LT  .KEEP
        AQJ,NE  .ADD
        ADDTO   .CHANGE,1
        LDA     .DOES
        IFEQ    DELETED,.DROP
        ASSIGN  .FROM,.CHANGEAT
.KEEP   LDA     .KEPT
        LDQ     .FROM
        RTJ     DEPOSIT
        ADDTO   .KEPT,1
.DROP   AGAIN   .READ,.FORWARD
.SPENT  UNTIL   .CHANGE,CHANGES+COUNT,.TURN
.ADD    ADDTO   .ADDS,1
        AGAIN   .CHANGE,.FORWARD

.TURN   USE     FLUSH,MERGED
        USE     FLUSH,LEFT
        LDI     .FILE,3
        LDA     .KEPT
        ADA     .ADDS
        STA     COUNT,3
.EARLIER LDA    .ADDS
        AZJ,EQ  .DONE
        ADDTO   .CHANGE,-1
        RTJ     .NEXT
        LDA     .DOES
        IFNE    ADDED,.EARLIER
.BACK   LDA     .KEPT
        AZJ,EQ  .INSERT
        INA,S   -1
        USE     FETCH,LEFT
        STI     .FROM,3
        LDA     0,3
        LDQ     .KEY
        AQJ,LT  .INSERT
        ADDTO   .KEPT,-1
        LDA     .KEPT
        ADA     .ADDS
        LDQ     .FROM
        RTJ     DEPOSIT
        UJP     .BACK
.INSERT ADDTO   .ADDS,-1
        LDA     .KEPT
        ADA     .ADDS
        LDQ     .CHANGEAT
        RTJ     DEPOSIT
        UJP     .EARLIER
.DONE   USE     FLUSH,MERGED
        USE     FLUSH,LEFT
        RETURN  UPDATE

* Looks at the change in hand. Past the last, its key is above all others.
.NEXT   UJP     **
        ASSIGN  .KEY,=O37777777
        UNTIL   .CHANGE,CHANGES+COUNT,.NEXT
        USE     FETCH,CHANGES
        STI     .CHANGEAT,3
        LDA     0,3
        STA     .KEY
.ACTION LDA     **,3
        STA     .DOES
        UJP     .NEXT
.FILE   OCT     0
.COUNT  OCT     0
.READ   OCT     0
.KEPT   OCT     0
.ADDS   OCT     0
.FROM   OCT     0
.CHANGE OCT     0
.CHANGEAT OCT   0
.KEY    OCT     0
.DOES   OCT     0
