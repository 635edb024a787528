* The report's halving search, for the dictionary and the thesaurus. The first key of each block that it reads is
* noted in a table, which starts as zeros. A long run then reads one block for a search, and not eleven.

* HALVE: finds the record whose first word is A, in the file in B3, whose table is at Q. Gives its address in B3, or
* A = -1 if there is none.
HALVE   ROUTINE
        STA     .WANTED
        STI     .FILE,3
        SHAQ    24
        SWA     .KNOWN
        SWA     .NOTE
        LDI     .FILE,2
        MAKE    .LOW,0
        LDA     COUNT,2
        INA,S   -1
        AZJ,LT  .OUT
        SHAQ    -24
        DVA     PERBLOCK,2
.ABOVE  STA     .HIGH           ; The record is in one of the blocks from .LOW to .HIGH.
.HALF   UNTIL   .LOW,.HIGH,.BLOCK
        AQA
        INA     1
        SHA     -1
        TAI     1
.KNOWN  LDQ     **,1
        QSE,S   0
        UJP     .COMPARE
        MUA     PERBLOCK,2
        LDI     .FILE,3
        RTJ     FETCH
        LDQ     0,3
.NOTE   STQ     **,1
.COMPARE LDA    .WANTED
        AQJ,GE  .BELOW
        TIA     1
        INA,S   -1
        UJP     .ABOVE
.BELOW  STI     .LOW,1
        UJP     .HALF

.BLOCK  MUA     PERBLOCK,2
        STA     .FIRST
.FILE   ENI     **,3
        RTJ     FETCH
        LDA     SIZE,2
        SWA     .STEP
        LDA     COUNT,2
        SBA     .FIRST
        LDQ     PERBLOCK,2
        AQJ,LT  *+2
        LDA     PERBLOCK,2
        TAI     1
        LDQ     .WANTED
        UJP     .TEST
.RECORD LDA     0,3
        AQJ,EQ  .OUT
.STEP   INI     **,3
.TEST   IJD     .RECORD,1
        ENA,S   -1
        RETURN  HALVE
.WANTED OCT     0
.LOW    OCT     0
.HIGH   OCT     0
.FIRST  OCT     0
