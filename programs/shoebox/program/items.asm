* The file on disk, and the one item that is in storage.
* An item that is changed is written afresh at the end of LINES, and its entry in DIRECTORY points there.

LINES   FILE    0,8,20,25,200000
DIRECTORY FILE  2*PACK,8,8,64,30000
SCRATCH EQU     3*PACK

FIRST   EQU     5               ; The words of an entry, after its sort key: where its lines start;
LONG    EQU     6               ; how many there are;
FOUND   EQU     7               ; and whether the last search found it.

* A line is a card. After loading, its last word holds its category's bit.
ENDING  EQU     72
BIT     EQU     19
CATEGORIES BCD  "IM      I       T       AP      AC      P       C       K       V       CB      "
IMBIT   EQU     1
TBIT    EQU     4
APBIT   EQU     10B
ACBIT   EQU     20B
PBIT    EQU     40B
CBIT    EQU     100B
VBIT    EQU     400B
CBBIT   EQU     1000B
EVERY   EQU     1777B

MOSTLINES EQU   150
ITEM    BSS     20*MOSTLINES
NLINES  OCT     0
ITEMNO  OCT     0
WHOLEFILE OCT   1               ; 1 while NEXT and BACK browse every item, and not those of a search.
CODE    BSS     3               ; A Luhn code, and a blank.

* GETITEM: brings in the item numbered in A.
GETITEM ROUTINE
        STA     ITEMNO
        USE     FETCH,DIRECTORY
        LDAQ    FIRST,3
        STA     .LINE
        STQ     NLINES
        LDI     NLINES,2
        ENI     ITEM,1
        UJP     .TEST
.NEXT   LDA     .LINE
        USE     FETCH,LINES
        TIA     1
        SHAQ    24
        TIA     3
        ENI     20,3
        RTJ     WCOPY
        INI     20,1
        ADDTO   .LINE,1
.TEST   IJD     .NEXT,2
        RETURN  GETITEM
.LINE   OCT     0

* NEWITEM: writes the item as the file's last. PUTITEM writes it in place of ITEMNO.
NEWITEM UJP     **
        RTJ     ROOM
        UNTIL   DIRECTORY+COUNT,DIRECTORY+MOST,ROOM.FULL
        STA     ITEMNO
        USE     APPEND,DIRECTORY
        LDA     WHOLEFILE
        STA     FOUND,3
        RTJ     PUTITEM
        UJP     NEWITEM

PUTITEM ROUTINE
        RTJ     ROOM
        RTJ     RECLASS
        LDA     ITEMNO
        USE     ALTER,DIRECTORY
        LDA     LINES+COUNT
        LDQ     NLINES
        STAQ    FIRST,3
        LDI     NLINES,2
        ENI     ITEM,1
        UJP     .TEST
.NEXT   USE     APPEND,LINES
        TIA     3
        SHAQ    24
        TIA     1
        ENI     20,3
        RTJ     WCOPY
        INI     20,1
.TEST   IJD     .NEXT,2
        RETURN  PUTITEM

ROOM    UJP     **
        LDA     LINES+COUNT
        ADA     NLINES
        LDQ     LINES+MOST
        AQJ,LT  ROOM
.FULL   REPLY   "THE DISK IS FULL, AND THE WORK HAS STOPPED SHORT. SAVE THE FILE."
        UJP     READY

* EACHITEM: brings in each item, and calls the routine at A.
EACHITEM UJP    **
        SWA     .CALL
        MAKE    .WHICH,0
.NEXT   UNTIL   .WHICH,DIRECTORY+COUNT,EACHITEM
        RTJ     GETITEM
.CALL   RTJ     **
        AGAIN   .WHICH,.NEXT
.WHICH  OCT     0

* EACHLINE: calls the routine at A with each line of the item in CARD, and its number from 1 in LINENO.
EACHLINE UJP    **
        SWA     .CALL
        MAKE    LINENO,0
.NEXT   UNTIL   LINENO,NLINES,EACHLINE
        RTJ     TAKELINE
.CALL   RTJ     **
        UJP     .NEXT
LINENO  OCT     0

* TAKELINE: copies to CARD the line that follows the first LINENO, and counts it.
TAKELINE UJP    **
        LDA     LINENO
        RTJ     LINEAT
        ENQ     CARD
        ENI     20,3
        RTJ     WCOPY
        ADDTO   LINENO,1
        UJP     TAKELINE

* LINEAT: gives in A and B3 the word address of the item's line that is numbered in A, from 0.
LINEAT  UJP     **
        MUA     =D20
        INA     ITEM
        TAI     3
        UJP     LINEAT

* CATEGORY: gives the bit of the category in WORD, or 0.
CATEGORY UJP    **
        WITH    WHICHWORD,CATEGORIES,0,10
        SWA     .SHIFT
        AZJ,LT  .NONE
        ENA     1
.SHIFT  SHA     **
        UJP     CATEGORY
.NONE   ENA     0
        UJP     CATEGORY

* CARDBIT: gives the bit of CARD's category, or 0, and keeps it in the card.
CARDBIT UJP     **
        ON      ERASE,WORD,8
        ONTWO   TRANSFER,CARD+73,WORD,2
        RTJ     CATEGORY
        STA     CARD+BIT
        UJP     CARDBIT

* ISENDING: gives A = 0 if CARD has an ending code.
ISENDING UJP    **
        LACH    CARD+ENDING
        IFEQ    4,ISENDING
        IFGE    6,ISENDING
        ENA     0
        UJP     ISENDING

* PUTIN: puts CARD into the item, as the line numbered in A. There must be room.
PUTIN   UJP     **
        STA     .WHERE
        LDA     NLINES
        SBA     .WHERE
        MUA     =D20
        STA     .WORDS
        LDA     .WHERE
        RTJ     LINEAT
        STA     .WHERE
        LDQ     .WHERE
        INQ     20
        LDI     .WORDS,3
        RTJ     WCOPY
        ENA     CARD
        LDQ     .WHERE
        ENI     20,3
        RTJ     WCOPY
        AGAIN   NLINES,PUTIN
.WHERE  OCT     0
.WORDS  OCT     0

* TAKEOUT: drops the line numbered in A.
TAKEOUT ROUTINE
        RTJ     LINEAT
        TAI     1
        ADDTO   NLINES,-1
        LDA     NLINES
        RTJ     LINEAT
        STA     .END
.WORD   TIA     1
        LDQ     .END
        AQJ,GE  .OUT
        LDA     20,1
        STA     0,1
        IJI     .WORD,1
        RETURN  TAKEOUT
.END    OCT     0

* ENDITEM: adds the V line.
ENDITEM UJP     **
        ON      ERASE,CARD,80
        ASSIGN  CARD+18,=H5V
        RTJ     CARDBIT
        LDA     NLINES
        RTJ     PUTIN
        UJP     ENDITEM

* GETCODE: copies the item's Luhn code to CODE. It is the first thing on the first line, after any tag.
GETCODE ROUTINE
        ENI     5,1
.COLON  LACH    ITEM,1
        IFEQ    ":",.PAST
        IJD     .COLON,1
        UJP     .LOOK
.PAST   INI     1,1
.LOOK   LACH    ITEM,1
        IFNE    BLANK,.TAKE
        ISG     61,1
        UJP     .PAST
.TAKE   ON      ERASE,CODE,12
        ECHA    CODE
        SHAQ    24
        ECHA    ITEM
        AIA     1
        ENI     11,3
        RTJ     TRANSFER
        RETURN  GETCODE

* Text is searched and parsed a character to a word, with these two marks.
GAP     EQU     100B            ; Three blanks or more.
DONE    EQU     101B

        VFD     A24/GAP
JOINED  BSS     74*MOSTLINES
JOINEDEND OCT   0               ; The offset of its DONE.

* JOIN: puts in JOINED the item's lines of the categories in A, run together as their ending codes say.
* One or two blanks become one. The characters are those that the typewriter shows.
JOIN    ROUTINE
        STA     .WANTED
        ENI     0,2
        MAKE    .LINE,0
        STA     .BLANKS
.NEXT   UNTIL   .LINE,NLINES,.END
        RTJ     LINEAT
        SHA     2
        SCHA    .GET
        STA     .TEXT
        LDA     BIT,3
        IFNE    IMBIT,.COMPARE
        ENA     2               ; I continues IM.
.COMPARE LDQ    .CATEGORY
        STA     .CATEGORY
        AQJ,EQ  .SAME
        MAKE    .BLANKS,3
.SAME   LDA     BIT,3
        LPA     .WANTED
        AZJ,NE  .TAKE
        MAKE    .BLANKS,3
        AGAIN   .LINE,.NEXT
.TAKE   LDA     18,3
        SHA     6
        ANA     77B
        STA     .ENDING
        LDA     .TEXT
        ENI     72,3
        RTJ     LENGTH
        ENI     0,1
        UJP     .TEST
.GET    LACH    **,1
        INI     1,1
        IFNE    BLANK,.SOLID
        AGAIN   .BLANKS,.TEST
.SOLID  LDQ     .BLANKS
        QSE     0
        RTJ     .PART
        STI     .PLACE,1
        TAI     1
        LACH    TYPEDAS,1
        STA     JOINED,2
        INI     1,2
.PLACE  ENI     **,1
.TEST   IJD     .GET,3
        LDA     .ENDING
        RAD     .BLANKS
        AGAIN   .LINE,.NEXT
.END    ENA     DONE
        STA     JOINED,2
        STI     JOINEDEND,2
        RETURN  JOIN
* Adds a blank or a gap, for the blanks counted in Q. Keeps A.
.PART   UJP     **
        QSG     3
        UJP     .NARROW
        ENQ     GAP
        UJP     *+2
.NARROW ENQ     BLANK
        STQ     JOINED,2
        INI     1,2
        ENQ     0
        STQ     .BLANKS
        UJP     .PART
.WANTED OCT     0
.LINE   OCT     0
.TEXT   OCT     0
.CATEGORY OCT   0
.ENDING OCT     0
.BLANKS OCT     0

* ISALNUM: gives A >= 0 if the character or mark in A is a letter or digit.
ISALNUM ROUTINE
        TAI     1
        ENA     0
        ISG     GAP,1
        LACH    RANK,1
        INA,S   -ALNUM
        RETURN  ISALNUM
