* The file's name and date, which head its listing. The machine has no calendar: the date is whatever was given.
* They come on a card of category N, before the first item, or from the command NAME.

NAMEWIDTH EQU   48
DATEWIDTH EQU   24
FILENAME BCD    18,

* ISNAMECARD: gives A = 0 if CARD has the category N.
ISNAMECARD UJP  **
        LACH    CARD+73
        INA,S   -"N"
        AZJ,NE  ISNAMECARD
        LACH    CARD+74
        INA,S   -BLANK
        UJP     ISNAMECARD

* KEEPNAME: takes the name and the date from CARD.
KEEPNAME UJP    **
        WITH    WCOPY,CARD,FILENAME,18
        UJP     KEEPNAME

RENAME  RTJ     GETSTRING
        STA     .TEXT
        MAKE    .DATE,0
        RTJ     PEEK
        IFEQ    DONE,.NAME
        RTJ     GETSTRING
        STA     .DATE
        RTJ     NOMORE
.NAME   LDI     .TEXT,2
        RTJ     ADDTEXT
        LDA     COLUMN
        IFGE    NAMEWIDTH+1,.LONG
        TAB     NAMEWIDTH
        LDA     .DATE
        AZJ,EQ  .TAKE
        TAI     2
        RTJ     ADDTEXT
        LDA     COLUMN
        IFGE    NAMEWIDTH+DATEWIDTH+1,.LONG
.TAKE   RTJ     TOCARD
        RTJ     KEEPNAME
        RTJ     PUTHEADING
        RTJ     TYPE
        UJP     READY
.LONG   RTJ     NEWLINE
        OBJECT  "A NAME HAS AT MOST 48 CHARACTERS, AND A DATE 24"
.TEXT   OCT     0
.DATE   OCT     0

* PUTHEADING: adds the heading of appendix A to the line, with as much as the file has of a name and a date.
PUTHEADING UJP  **
        SAY     "LISTING OF FILE"
        ON      LENGTH,FILENAME,NAMEWIDTH
        AZJ,EQ  .DATE
        SAY     " + "
        ON      PUT,FILENAME,NAMEWIDTH
.DATE   ON      LENGTH,FILENAME+NAMEWIDTH,DATEWIDTH
        AZJ,EQ  PUTHEADING
        SAY     " DATE "
        ON      PUT,FILENAME+NAMEWIDTH,DATEWIDTH
        UJP     PUTHEADING
