* SHOW, NEXT, BACK, LIST and SORT.

CURRENT OCT     0               ; The item in hand.
SHOWN   VFD     A24/EVERY       ; The categories that are being browsed.
SHOWWORDS BCD   "IN      ALL     "
WANTED  BSS     3

* INHAND: brings in the item in hand.
INHAND  UJP     **
        UNTIL   CURRENT,DIRECTORY+COUNT,.EMPTY
        RTJ     GETITEM
        UJP     INHAND
.EMPTY  OBJECT  "THE FILE IS EMPTY"

SHOW    MAKE    .BITS,EVERY
        RTJ     PEEK
        IFEQ    DONE,.SET
        STI     .ARGUMENT,1
        RTJ     GETWORD
        LDA     0,1
        IFEQ    "-",.CODE
        WITH    WHICHWORD,SHOWWORDS,0,2
        AZJ,LT  .CODE
        AZJ,NE  .ALL
        RTJ     GETMASK
        STA     .BITS
.SET    ASSIGN  SHOWN,.BITS
        UJP     DISPLAY
.ALL    RTJ     NOMORE
        MAKE    WHOLEFILE,1
        MAKE    CURRENT,0
.MARK   UNTIL   CURRENT,DIRECTORY+COUNT,.FIRST
        USE     ALTER,DIRECTORY
        ENA     1
        STA     FOUND,3
        AGAIN   CURRENT,.MARK
.FIRST  MAKE    CURRENT,0
        UJP     .SET
.CODE   LDI     .ARGUMENT,1
        RTJ     TAKECODE
        RTJ     NOMORE
        WITH    WCOPY,CODE,WANTED,3
        ENA     .TRY
        RTJ     EACHITEM
        OBJECT  "NO ITEM HAS THAT LUHN CODE"
.TRY    UJP     **
        RTJ     GETCODE
        ONTWO   DIFFER,CODE,WANTED,11
        AZJ,NE  .TRY
        ASSIGN  CURRENT,ITEMNO
        UJP     .SET
.BITS   OCT     0
.ARGUMENT OCT   0

DISPLAY RTJ     INHAND
        ENA     .LINE
        RTJ     EACHLINE
        UJP     READY
.LINE   UJP     **
        LDA     CARD+BIT
        LPA     SHOWN
        AZJ,EQ  .LINE
        RTJ     TYPELINE
        UJP     .LINE

* TYPELINE: types CARD, and after it LINENO.
TYPELINE UJP    **
        ON      PUTALL,CARD,75
        TAB     78
        FIGURE  LINENO,1
        RTJ     TYPE
        UJP     TYPELINE

NEXT    ENA     1
        UJP     STEP
BACK    ENA,S   -1
STEP    STA     .BY
        RTJ     NOMORE
        ASSIGN  .WHICH,CURRENT
.ON     LDA     .BY
        RAD     .WHICH
        UNTIL   .WHICH,DIRECTORY+COUNT,.NONE
        AZJ,LT  .NONE
        USE     FETCH,DIRECTORY
        LDA     FOUND,3
        AZJ,EQ  .ON
        ASSIGN  CURRENT,.WHICH
        UJP     DISPLAY
.NONE   REPLY   "THERE ARE NO MORE THAT WAY."
        UJP     READY
.BY     OCT     0
.WHICH  OCT     0

LISTING RTJ     NOMORE
        RTJ     PUTHEADING
        RTJ     HEADED
        ENA     .ITEM
        RTJ     EACHITEM
        RTJ     EJECT
        REPLY   "THE FILE IS LISTED ON THE PRINTER."
        UJP     READY
.ITEM   BYLINES .LINE
.LINE   UJP     **
        ON      PUTALL,CARD,75
        RTJ     PRINT
        UJP     .LINE

REORDER RTJ     GETNUMBER
        AZJ,EQ  .RANGE
        IFGE    12,.RANGE
        STA     .LENGTH
        RTJ     NOMORE
        ENA     .KEY
        RTJ     EACHITEM
        MAKE    DIRECTORY+KEYWORDS,FIRST
        USE     SORT,DIRECTORY
        MAKE    CURRENT,0
        REPLY   "THE FILE IS SORTED."
        UJP     READY
.RANGE  OBJECT  "A SORT TAKES FROM 1 TO 11 CHARACTERS"
.KEY    UJP     **
        RTJ     GETCODE
        ENA     12
        SBA     .LENGTH
        TAI     3
        ECHA    CODE
        ADA     .LENGTH
        RTJ     ERASE
        LDA     ITEMNO
        USE     ALTER,DIRECTORY
        LACH    CODE
        RTJ     ISALNUM
        SHA     -23
        ANA     1               ; Corporate and periodical codes come last, as in the report's listing.
        STA     0,3
        TIA     3
        INA     1
        SHAQ    24
        ON      KEY,CODE,4
        UJP     .KEY
.LENGTH OCT     0

* TAKECODE: copies to CODE the Luhn code at B1, and moves B1 past it. A blank may stand inside its surname.
TAKECODE UJP    **
        ON      ERASE,CODE,12
        ENI     0,2
.NEXT   LDA     0,1
        IFGE    GAP,TAKECODE
        IFEQ    ":",.TAG
        IFNE    BLANK,.PUT
        ISG     4,2
        UJP     .PUT
        UJP     TAKECODE
.PUT    ISG     11,2
        SACH    CODE,2
        INI     1,2
        IJI     .NEXT,1
.TAG    ON      ERASE,CODE,12
        IJI     TAKECODE,1
