* Loading the file, and saving it. A saved file is a record for each card, and a file mark.

REPORT  MACRO   WORDS
        SAY     "CARD "
        FIGURE  CARDNO,1
        REPLY   &WORDS
        ENDM

LOAD    UJP     **
        SJ1     .REWIND
.NEXT   SJ1     .TAPE
        RTJ     CARDIN
        AZJ,LT  .END
.CARD   ON      LENGTH,CARD,80
        AZJ,EQ  .NEXT
        RTJ     TAKECARD
        UJP     .NEXT
.REWIND USE     REWIND,0
.TAPE   WITH    TREAD,CARD,CARD+21,0
        AZJ,LT  .END
        IFNE    20,.FOREIGN
        AGAIN   CARDNO,.CARD
.END    LDA     NLINES
        AZJ,EQ  LOAD
        REPORT  " ENDS THE FILE, AND ITS ITEM HAS NO V LINE. ONE IS ADDED."
        RTJ     ENDITEM
        RTJ     NEWITEM
        UJP     LOAD
.FOREIGN FAIL   "THE REEL ON TAPE 0 IS NOT A FILE THAT SHOEBOX SAVED"

TAKECARD UJP    **
        RTJ     CARDBIT
        AZJ,EQ  .UNKNOWN
        RTJ     ISENDING
        AZJ,EQ  .ENDS
        REPORT  " HAS A BAD ENDING CODE IN COLUMN 73. IT IS TAKEN AS 5."
        ENA     5
        SACH    CARD+ENDING
.ENDS   LDA     CARD+BIT
        IFEQ    IMBIT,.OPENS
        LDA     NLINES
        AZJ,EQ  .STRAY
        IFLT    MOSTLINES-1,.TAKE
        LDA     CARD+BIT
        IFEQ    VBIT,.TAKE
        REPORT  " IS LEFT OUT: AN ITEM HAS AT MOST 150 LINES."
        UJP     TAKECARD
.OPENS  LDA     NLINES
        AZJ,EQ  .TAKE
        REPORT  " STARTS AN ITEM, AND THE ONE BEFORE HAS NO V LINE. ONE IS ADDED."
        WITH    WCOPY,CARD,.HELD,20
        RTJ     ENDITEM
        RTJ     NEWITEM
        WITH    WCOPY,.HELD,CARD,20
        MAKE    NLINES,0
.TAKE   LDA     NLINES
        RTJ     PUTIN
        LDA     CARD+BIT
        IFNE    VBIT,TAKECARD
        RTJ     NEWITEM
        MAKE    NLINES,0
        UJP     TAKECARD
.UNKNOWN REPORT " IS LEFT OUT: IT HAS A BAD CATEGORY IN COLUMNS 74-75."
        UJP     TAKECARD
.STRAY  REPORT  " IS LEFT OUT: ITS ITEM HAS NO IM LINE."
        UJP     TAKECARD
.HELD   BSS     20

* EACHLINE: calls the routine at A with each line of the item in CARD, and its number from 1 in LINENO.
EACHLINE UJP    **
        SWA     .CALL
        MAKE    LINENO,0
.NEXT   UNTIL   LINENO,NLINES,EACHLINE
        RTJ     LINEAT
        ENQ     CARD
        ENI     20,3
        RTJ     WCOPY
        ADDTO   LINENO,1
.CALL   RTJ     **
        UJP     .NEXT
LINENO  OCT     0

SAVE    RTJ     NOMORE
        USE     REWIND,0
        ENA     .ITEM
        RTJ     EACHITEM
        USE     TCLOSE,0
        REPLY   "THE FILE IS SAVED ON TAPE 0."
        UJP     READY
.ITEM   BYLINES .LINE
.LINE   UJP     **
        ASSIGN  CARD+BIT,=H" "
        WITH    TWRITE,CARD,CARD+20,0
        UJP     .LINE
