* The editor. It works on the item in hand, by the line numbers that SHOW types.

* GETLINENO: brings in the item, and takes the number of one of its lines but the last. Sets LINENO.
GETLINENO UJP   **
        RTJ     INHAND
        RTJ     GETNUMBER
        STA     LINENO
        AZJ,EQ  .OUTSIDE
        LDQ     NLINES
        AQJ,LT  GETLINENO
.OUTSIDE OBJECT "THE ITEM HAS NO SUCH LINE BEFORE ITS V LINE"

* ADDTEXT: adds the string at B2 to the line that is being built.
ADDTEXT UJP     **
.NEXT   LDA     0,2
        IFEQ    DONE,ADDTEXT
        SACH    .ONE
        ON      PUTALL,.ONE,1
        IJI     .NEXT,2
.ONE    OCT     0

* TOCARD: makes the line that has been built the text of CARD.
TOCARD  UJP     **
        ON      LENGTH,LINE,WIDTH
        STA     .LENGTH
        WITH    WCOPY,LINE,CARD,18
        RTJ     NEWLINE
        LDA     .LENGTH
        IFLT    73,TOCARD
        OBJECT  "THE LINE WOULD BE LONGER THAN 72 CHARACTERS"
.LENGTH OCT     0

CHANGE  RTJ     GETLINENO
        RTJ     GETSTRING
        STA     .OLD
        RTJ     GETSTRING
        STA     .NEW
        RTJ     NOMORE
        ADDTO   LINENO,-1
        RTJ     TAKELINE
        ADDTO   LINENO,-1
        MAKE    .START,0
.TRY    UNTIL   .START,=D72,.ABSENT
        TAI     1
        LDI     .OLD,2
.MATCH  LDA     0,2
        IFEQ    DONE,.FOUND
        ISG     72,1
        UJP     *+2
        UJP     .ABSENT
        STI     .PLACE,1
        LACH    CARD,1
        TAI     1
        LACH    TYPEDAS,1
.PLACE  ENI     **,1
        LDQ     0,2
        INI     1,1
        INI     1,2
        AQJ,EQ  .MATCH
        AGAIN   .START,.TRY
.FOUND  ECHA    CARD
        LDI     .START,3
        RTJ     PUTALL
        LDI     .NEW,2
        RTJ     ADDTEXT
        TIA     1
        XOA,S   -0
        INA     72
        TAI     3
        ECHA    CARD
        AIA     1
        RTJ     PUTALL
        RTJ     TOCARD
        LDA     LINENO
        RTJ     TAKEOUT
        UJP     EDITED
.ABSENT OBJECT  "THAT TEXT IS NOT IN THE LINE"
.OLD    OCT     0
.NEW    OCT     0
.START  OCT     0

* The text is all that follows the codes and one blank.
INSERT  RTJ     GETLINENO
        LDA     NLINES
        IFGE    MOSTLINES,.FULL
        RTJ     GETWORD
        IFGE    4,.CODES
        ASSIGN  CARD+18,WORD
        RTJ     ISENDING
        AZJ,NE  .CODES
        RTJ     CARDBIT
        ANA     EVERY-IMBIT-VBIT
        AZJ,EQ  .CODES
        LDA     0,1
        IFEQ    DONE,.TEXT
        IFNE    BLANK,.CODES
        INI     1,1
.TEXT   TIA     1
        TAI     2
        RTJ     ADDTEXT
        RTJ     TOCARD
        UJP     EDITED
.CODES  OBJECT  "GIVE AN ENDING CODE AND A CATEGORY OTHER THAN IM OR V, SUCH AS 5K"
.FULL   OBJECT  "AN ITEM HAS AT MOST 150 LINES"

* Puts CARD in after LINENO lines, and types it.
EDITED  LDA     LINENO
        RTJ     PUTIN
        RTJ     PUTITEM
        RTJ     TAKELINE
        RTJ     TYPELINE
        UJP     READY

DELETE  RTJ     GETLINENO
        RTJ     NOMORE
        LDA     LINENO
        INA,S   -1
        AZJ,EQ  .FIRST
        RTJ     TAKEOUT
        RTJ     PUTITEM
        REPLY   "THE LINE IS DELETED."
        UJP     READY
.FIRST  OBJECT  "AN ITEM MUST KEEP ITS IM LINE"
