* CITED, the extension of section IV. Every item and every citation becomes a link. Sorted, the links of one work
* lie together: first the items that have its code, and then the works that cite it.
* CITED BY lines have a category of their own, CB, so that a search of C still finds only what an item cites.

LINKS   FILE    2*PACK+4000,8,16,32,110000
LINK    BSS     0
CITEDKEY BSS    4
CITES   OCT     0               ; 0 for the work's own item.
CITINGKEY BSS   4
CITEDCODE BSS   3
CITINGCODE BSS  3
LINKITEM OCT    0

CITEDTAG BCD    3,CITED BY:
GROUP   BSS     3               ; The code of the work in hand,
GROUPAT OCT     0               ; its first link,
CITERSAT OCT    0               ; the first that is a citation,
GROUPEND OCT    0               ; and the first of the next work.
MARKED  OCT     0
CREATED OCT     0

CITED   RTJ     NOMORE
        MAKE    LINKS+COUNT,0
        STA     GROUPEND
        STA     MARKED
        STA     CREATED
        ENA     MAKELINKS
        RTJ     EACHITEM
        MAKE    LINKS+KEYWORDS,9
        USE     SORT,LINKS
.GROUP  UNTIL   GROUPEND,LINKS+COUNT,.END
        STA     GROUPAT
        STA     CITERSAT
        RTJ     GETLINK
        WITH    WCOPY,CITEDCODE,GROUP,3
.MEASURE UNTIL  GROUPEND,LINKS+COUNT,.MEASURED
        RTJ     GETLINK
        ONTWO   DIFFER,CITEDCODE,GROUP,11
        AZJ,NE  .MEASURED
        LDA     CITES
        XOA     1
        RAD     CITERSAT
        AGAIN   GROUPEND,.MEASURE
.MEASURED UNTIL GROUPAT,CITERSAT,.ABSENT
.ITEM   UNTIL   GROUPAT,CITERSAT,.GROUP
        RTJ     GETLINK
        LDA     LINKITEM
        RTJ     GETITEM
        RTJ     UNCITE
        STA     .ALTERED
        UNTIL   CITERSAT,GROUPEND,.WRITE
        RTJ     ADDCITERS
        ADDTO   MARKED,1
        RAD     .ALTERED
.WRITE  LDA     .ALTERED
        AZJ,EQ  .NEXT
        RTJ     PUTITEM
.NEXT   AGAIN   GROUPAT,.ITEM
.ABSENT MAKE    NLINES,0
        SAY     "I.D.:  "
        ON      PUT,GROUP,11
        LDA     =H5IM
        RTJ     ADDLINE
        RTJ     ENDITEM
        RTJ     ADDCITERS
        RTJ     NEWITEM
        AGAIN   CREATED,.GROUP
.END    SAY     "CITED BY IS IN "
        FIGURE  MARKED,1
        SAY     " OF THE FILE'S OWN, AND IN "
        FIGURE  CREATED,1
        REPLY   " NEW ONES."
        UJP     READY
.ALTERED OCT    0

GETLINK UJP     **
        USE     FETCH,LINKS
        TIA     3
        ENQ     LINK
        ENI     16,3
        RTJ     WCOPY
        UJP     GETLINK

* PUTLINK: writes LINK, for the work in CODE.
PUTLINK UJP     **
        UNTIL   LINKS+COUNT,LINKS+MOST,.FULL
        WITH    WCOPY,CODE,CITEDCODE,3
        ENQ     CITEDKEY
        ON      KEY,CODE,4
        USE     APPEND,LINKS
        TIA     3
        SHAQ    24
        ENA     LINK
        ENI     16,3
        RTJ     WCOPY
        UJP     PUTLINK
.FULL   OBJECT  "THE FILE HAS MORE THAN 110,000 WORKS AND CITATIONS"

MAKELINKS ROUTINE
        RTJ     GETCODE
        WITH    WCOPY,CODE,CITINGCODE,3
        ENQ     CITINGKEY
        ON      KEY,CODE,4
        ASSIGN  LINKITEM,ITEMNO
        MAKE    CITES,0
        RTJ     PUTLINK
        MAKE    CITES,1
        ENA     CBIT
        RTJ     JOIN
        ENI     JOINED,1
.LOOK   RTJ     PEEK
        IFEQ    DONE,.OUT
        IFNE    GAP,.CODE
        IJI     .LOOK,1
.CODE   RTJ     TAKECODE
        LACH    CODE
        IFEQ    BLANK,.LOOK
        RTJ     PUTLINK
        UJP     .LOOK
        RETURN  MAKELINKS

* UNCITE: drops the CITED BY lines that an earlier command left in the item. Gives A = 1 if there were any.
UNCITE  UJP     **
        MAKE    .LINE,0
        STA     .DROPPED
.SEEK   UNTIL   .LINE,NLINES,.END
        RTJ     LINEAT
        LDA     BIT,3
        IFEQ    CBBIT,.DROP
        AGAIN   .LINE,.SEEK
.DROP   LDA     .LINE
        RTJ     TAKEOUT
        MAKE    .DROPPED,1
        UJP     .SEEK
.END    LDA     .DROPPED
        UJP     UNCITE
.LINE   OCT     0
.DROPPED OCT    0

* RECLASS: gives the category CB to a CITED BY element that has C, as on a tape that release 0.1.0 saved.
* The element runs to the next ending code of 5.
RECLASS UJP     **
        MAKE    .LINE,0
        STA     .OPEN
.SEEK   UNTIL   .LINE,NLINES,RECLASS
        RTJ     LINEAT
        STA     .AT
        LDA     BIT,3
        IFNE    CBIT,.OTHER
        LDA     .OPEN
        AZJ,NE  .TAKE
        LDQ     .AT
        SHQ     2
        ON      DIFFER,CITEDTAG,9
        AZJ,EQ  .TAKE
.OTHER  MAKE    .OPEN,0
        AGAIN   .LINE,.SEEK
.TAKE   LDI     .AT,3
        ENA     CBBIT
        STA     BIT,3
        LDA     18,3
        STA     .CODES
        ENA     "B"
        SACH    .CODES+2
        LDA     .CODES
        STA     18,3
        LACH    .CODES
        INA,S   -5
        STA     .OPEN
        AGAIN   .LINE,.SEEK
.LINE   OCT     0
.AT     OCT     0
.OPEN   OCT     0
.CODES  OCT     0

* ADDLINE: puts the line that has been built into the item, before its V line, with the codes in A.
ADDLINE UJP     **
        STA     CARD+18
        RTJ     TOCARD
        RTJ     CARDBIT
        LDA     NLINES
        IFGE    MOSTLINES,.FULL
        AZJ,EQ  *+2
        INA,S   -1
        RTJ     PUTIN
        UJP     ADDLINE
.FULL   ON      PUTALL,GROUP,11
        REPLY   " HAS NO ROOM FOR A LINE OF THE WORKS THAT CITE IT."
        UJP     ADDLINE

* ADDCITERS: adds the group's CITED BY element, naming each citing work once.
ADDCITERS UJP   **
        SAY     "CITED BY:  "
        ON      ERASE,.LAST,12
        ASSIGN  .WHICH,CITERSAT
.NEXT   UNTIL   .WHICH,GROUPEND,.END
        RTJ     GETLINK
        ONTWO   DIFFER,CITINGCODE,.LAST,11
        AZJ,EQ  .PASS
        WITH    WCOPY,CITINGCODE,.LAST,3
        LDA     COLUMN
        IFLT    62,.PUT
        LDA     =H3CB
        RTJ     ADDLINE
.PUT    ON      PUTALL,CITINGCODE,11
        ADDTO   COLUMN,3
.PASS   AGAIN   .WHICH,.NEXT
.END    LDA     =H5CB
        RTJ     ADDLINE
        UJP     ADDCITERS
.WHICH  OCT     0
.LAST   BSS     3
