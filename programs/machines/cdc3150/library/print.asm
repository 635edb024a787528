* Building a line and printing it; the beginning and end of a program.

WIDTH   EQU     136
MARGIN  EQU     120             ; Where PUTWRAP turns a line.
DEPTH   EQU     60

LINE    BSS     WIDTH/4
HEAD    BSS     WIDTH/4
COLUMN  OCT     0
ROW     OCT     0
PAGENO  OCT     0

* BEGIN: every program calls this first, since storage holds what the last one left.
BEGIN   UJP     **
        RTJ     RANKS
        RTJ     NEWLINE
        UJP     BEGIN

FINISH  RTJ     EJECT
ENDED   HLT     *

* Prints the line that says why, and stops for good.
ABANDON RTJ     PRINT
        TELL    "THE RUN IS ABANDONED"
        RTJ     EJECT
FAILED  HLT     *

NEWLINE UJP     **
        LDA     =H" "
        ENQ     LINE
        ENI     WIDTH/4,3
        RTJ     WFILL
        TAB     0
        UJP     NEWLINE

* PUT: adds a field to the line, without its final blanks. PUTALL keeps them.
PUT     UJP     **
        STA     .FIELD
        RTJ     LENGTH
        LDA     .FIELD
        RTJ     PUTALL
        UJP     PUT
.FIELD  OCT     0

PUTALL  UJP     **
        STA     .FIELD
        ENA     WIDTH
        SBA     COLUMN
        SHAQ    24
        TIA     3
        AQJ,LT  .FITS
        SHAQ    24
        TAI     3
.FITS   LDQ     COLUMN
        RAD     COLUMN
        ECHA    LINE
        AQA
        SHAQ    24
        LDA     .FIELD
        RTJ     TRANSFER
        UJP     PUTALL
.FIELD  OCT     0

* PUTHERE: adds the TEXT that follows the call, and returns beyond it.
PUTHERE UJP     **
        LDI     PUTHERE,3
        LDA     0,3
        INA     7
        SHA     -2
        ADA     PUTHERE
        SWA     .BACK
        TIA     3
        RTJ     PUTTEXT
.BACK   UJP     **

* PUTTEXT: adds the TEXT whose word address is in A.
PUTTEXT UJP     **
        SWA     .COUNT
.COUNT  LDI     **,3
        INA     1
        SHA     2
        RTJ     PUTALL
        UJP     PUTTEXT

* PUTNUM: adds the number in A, with at least B3 digits.
PUTNUM  ROUTINE
        STI     .LEAST,3
        SHAQ    24
        ON      DIGITS,.FIGURES,7
        ENI     0,1
        ENI     7,3
.ZERO   TIA     3
        LDQ     .LEAST
        AQJ,EQ  .PUT
        LACH    .FIGURES,1
        AZJ,NE  .PUT
        INI     1,1
        IJD     .ZERO,3
.PUT    ECHA    .FIGURES
        AIA     1
        RTJ     PUTALL
        RETURN  PUTNUM
.LEAST  OCT     0
.FIGURES BSS    2

* PUTWRAP: prints a field from the present column, on as many lines as it needs, turning them at blanks.
PUTWRAP ROUTINE
        STA     .FIELD
        RTJ     LENGTH
        STA     .LEFT
        ASSIGN  .INDENT,COLUMN
.LINE   ASSIGN  COLUMN,.INDENT
        LDA     .FIELD
        SCHA    .GET
        ENA     MARGIN
        SBA     .INDENT
        STA     .TAKEN
        TAI     1
        LDQ     .LEFT
        AQJ,LT  .GET
        STQ     .TAKEN
        UJP     .PUT
.GET    LACH    **,1
        IFEQ    BLANK,.BREAK
        IJD     .GET,1
        UJP     .PUT            ; One word fills the line.
.BREAK  TIA     1
        INA     1
        STA     .TAKEN
.PUT    LDA     .FIELD
        LDI     .TAKEN,3
        RTJ     PUT
        RTJ     PRINT
        LDA     .TAKEN
        RAD     .FIELD
        LDA     .LEFT
        SBA     .TAKEN
        STA     .LEFT
        AZJ,NE  .LINE
        RETURN  PUTWRAP
.FIELD  OCT     0
.LEFT   OCT     0
.INDENT OCT     0
.TAKEN  OCT     0

* PRINT: prints the line and clears it. A page's heading goes out before its first line.
PRINT   UJP     **
        LDA     ROW
        AZJ,NE  .BODY
        ADDTO   PAGENO,1
        LDQ     PAGENO
        ENI     4,3
        QSG,S   10000
        UJP     *+2
        ENI     5,3
        ECHA    HEAD+MARGIN-4
        RTJ     DIGITS
        RTJ     PRINTER
        OUTW    2,HEAD,HEAD+WIDTH/4
        UJP     *-2
        RTJ     PRINTER
        SEL     1,2
        UJP     *-1
        MAKE    ROW,2
.BODY   RTJ     PRINTER
        OUTW    2,LINE,LINE+WIDTH/4
        UJP     *-2
        AWAIT   4
        RTJ     NEWLINE
        ADDTO   ROW,1
        LDA     ROW
        IFLT    DEPTH,PRINT
        RTJ     EJECT
        UJP     PRINT

PRINTER UJP     **
        AWAIT   4
        CON     3000B,2
        UJP     *-1
        UJP     PRINTER

* EJECT: ends the page, if one has been begun.
EJECT   UJP     **
        LDA     ROW
        AZJ,EQ  EJECT
        RTJ     PRINTER
        SEL     4,2
        UJP     *-1
        MAKE    ROW,0
        UJP     EJECT

* HEADED: makes the line the heading of new pages.
HEADED  UJP     **
        RTJ     EJECT
        TAB     MARGIN-9
        SAY     "PAGE"
        WITH    WCOPY,LINE,HEAD,WIDTH/4
        RTJ     NEWLINE
        UJP     HEADED
