* Loading the file, and saving it. A saved file is a record for each card, and a file mark.
* The gaps between such records would fill a reel at about 33,000, so a longer file has 25 cards to a record.

MOSTUNBLOCKED EQU 30000
CARDSABLOCK EQU 25
REELBLOCK EQU   JOINED          ; A tape record. Nothing is searched while one is in storage.
REELAT  OCT     0               ; The address of its next card,
REELEND OCT     0               ; and that of its end.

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
.TAPE   UNTIL   REELAT,REELEND,.RECORD
        ENQ     CARD
        ENI     20,3
        RTJ     WCOPY
        ADDTO   REELAT,20
        AGAIN   CARDNO,.CARD
.RECORD WITH    TREAD,REELBLOCK,REELBLOCK+20*CARDSABLOCK+1,0
        AZJ,LT  .END
        AZJ,EQ  .FOREIGN
        STA     REELEND
        SHAQ    -24
        DVA     =D20
        QSE     0
        UJP     .FOREIGN
        MAKE    REELAT,REELBLOCK
        RAD     REELEND
        UJP     .TAPE
.END    LDA     NLINES
        AZJ,EQ  LOAD
        REPORT  " ENDS THE FILE, AND ITS ITEM HAS NO V LINE. ONE IS ADDED."
        RTJ     ENDITEM
        RTJ     NEWITEM
        UJP     LOAD
.FOREIGN FAIL   "THE REEL ON TAPE 0 IS NOT A FILE THAT SHOEBOX SAVED"

TAKECARD UJP    **
        RTJ     ISNAMECARD
        AZJ,EQ  .NAMES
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
.NAMES  LDA     NLINES
        ADA     DIRECTORY+COUNT
        AZJ,NE  .LATE
        RTJ     KEEPNAME
        UJP     TAKECARD
.LATE   REPORT  " IS LEFT OUT: THE FILE'S NAME MUST COME BEFORE ITS FIRST ITEM."
        UJP     TAKECARD
.UNKNOWN REPORT " IS LEFT OUT: IT HAS A BAD CATEGORY IN COLUMNS 74-75."
        UJP     TAKECARD
.STRAY  REPORT  " IS LEFT OUT: ITS ITEM HAS NO IM LINE."
        UJP     TAKECARD
.HELD   BSS     20

SAVE    RTJ     NOMORE
        USE     REWIND,0
        RTJ     BLOCKING
        MAKE    REELAT,REELBLOCK
        ON      LENGTH,FILENAME,72
        AZJ,EQ  .ITEMS
        WITH    WCOPY,FILENAME,CARD,18
        ASSIGN  CARD+18,=H5N
        RTJ     SAVECARD
.ITEMS  ENA     .ITEM
        RTJ     EACHITEM
        RTJ     SAVEBLOCK
        USE     TCLOSE,0
        REPLY   "THE FILE IS SAVED ON TAPE 0."
        UJP     READY
.ITEM   BYLINES SAVECARD

* BLOCKING: sets REELEND, by the number of lines in the file.
BLOCKING UJP    **
        MAKE    .WHICH,0
        STA     .LINES
.NEXT   UNTIL   .WHICH,DIRECTORY+COUNT,.COUNTED
        USE     FETCH,DIRECTORY
        LDA     LONG,3
        RAD     .LINES
        AGAIN   .WHICH,.NEXT
.COUNTED MAKE   REELEND,REELBLOCK+20
        LDA     .LINES
        IFLT    MOSTUNBLOCKED+1,BLOCKING
        MAKE    REELEND,REELBLOCK+20*CARDSABLOCK
        UJP     BLOCKING
.WHICH  OCT     0
.LINES  OCT     0

* SAVECARD: adds CARD to the record, and writes the record when it is full.
SAVECARD UJP    **
        ASSIGN  CARD+BIT,=H" "
        ENA     CARD
        LDQ     REELAT
        ENI     20,3
        RTJ     WCOPY
        ADDTO   REELAT,20
        UNTIL   REELAT,REELEND,.FULL
        UJP     SAVECARD
.FULL   RTJ     SAVEBLOCK
        UJP     SAVECARD

* SAVEBLOCK: writes the record, if it has any cards.
SAVEBLOCK UJP   **
        LDA     REELAT
        IFEQ    REELBLOCK,SAVEBLOCK
        SHAQ    24
        ENI     0,3
        RTJ     TWRITE
        MAKE    REELAT,REELBLOCK
        UJP     SAVEBLOCK
