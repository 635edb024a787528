* Makes up the printer's pages. A sheet is shorter and narrower than a frame, so the paper has its own page numbers.
*
* If the format's columns go side by side in 120 positions, all but the last wait in STORE, and each line of the last
* is printed with those to its left. If they do not, the paper has one column.

SHEETLINES EQU  57D             ; leaves room for the count, and for a message

        ROUTINE OPENPAPER
        SIC     TABLES
        LDM     PITCH
        ADN     1
        RS1
        STM     HALFPITCH
        SET     T1,PAPERWIDTH
        LDM     PITCH
        JPR     DIVIDE
        SBM     COLUMNS
        PJF     .ALL
        LDN     1
        NZF     .KNOWN
.ALL    LDM     COLUMNS
.KNOWN  STM     PAPERCOLUMNS
        CLEAR   PAPERLEFT
        STM     PAPERAFTER
        STM     PAPERDEPTH
        RETURN  OPENPAPER

* Sees that the column has room for a line.
        ROUTINE READYPAPER
        LDD     PAPERLEFT
        NZB     READYPAPER-1
        SIC     TABLES
        LDM     PAPERAFTER
        NZF     .COLUMN
        JPR     BEGINSHEET
        JMP     .READY
.COLUMN JPR     NOTECOLUMNSIZE
.READY  LCN     1
        RAM     PAPERAFTER
        LDM     PAPERDEPTH
        STD     PAPERLEFT
        RETURN  READYPAPER

* The first column's end gives the size of all.
        ROUTINE NOTECOLUMNSIZE
        LDM     COLUMNSIZE
        NZB     NOTECOLUMNSIZE-1
        LDM     STORED
        STM     COLUMNSIZE
        RETURN  NOTECOLUMNSIZE

* Prints a heading, with the foot's line above it. Leaves the indirect bank at TABLES.
        ROUTINE BEGINSHEET
        JPR     NEWPAGE
        LDC     PAPERPAGE
        STM     PAGEAT
        CLEAR   ROW
        JPR     HEADLINE
        ZJF     .NEXT
.ROW    JPR     PUTCOMPOSED
        JPR     PRINT
        JPR     CLEARCOMPOSED
.NEXT   AOD     ROW
        SIC     TABLES
        LDM     HEADROWS
        SBD     ROW
        NJF     .TITLES
        JPR     HEADLINE
        JMP     .ROW
.TITLES JPR     PRINT
        JPR     PRINTTITLES
        LDC     PAPERPAGE
        JPR     ADDONE
        JPR     MEASURESHEET
        LDM     PAPERCOLUMNS
        STM     PAPERAFTER
        LDN     0
        STM     STORED
        STM     COLUMNSIZE
        STM     ROWAT
        RETURN  BEGINSHEET

        ROUTINE PRINTTITLES
        JPR     TITLELINE
        ZJB     PRINTTITLES-1
        SIC     TABLES
        LDM     PAPERCOLUMNS
        STD     ROW
        SET     T2,LINE
.COLUMN STD     LINEPOS
        JPR     PUTCOMPOSED
        LCN     1
        RAD     ROW
        ZJF     .DONE
        SIC     TABLES
        LDM     PITCH
        RAD     T2
        NZB     .COLUMN
.DONE   JPR     PRINT
        JPR     PRINT
        JPR     CLEARCOMPOSED
        RETURN  PRINTTITLES

* Out: PAPERDEPTH, the least of the format's lines, those left on the sheet, and those that STORE can hold.
        ROUTINE MEASURESHEET
        SIC     TABLES
        LDM     DEPTH
        STM     PAPERDEPTH
        LDN     SHEETLINES
        SBD     LINES
        JPR     NODEEPER
        LDM     PAPERCOLUMNS
        SBN     1
        ZJB     MEASURESHEET-1
        STD     T2
        SET     T1,STOREEND-STORE
        LDD     T2
        JPR     DIVIDE
        STD     T1
        LDM     HALFPITCH
        JPR     DIVIDE
        JPR     NODEEPER
        RETURN  MEASURESHEET

        ROUTINE NODEEPER
        SBM     PAPERDEPTH
        PJB     NODEEPER-1
        RAM     PAPERDEPTH
        RETURN  NODEEPER

* Puts the composed line on the print line.
        ROUTINE PUTCOMPOSED
        SIC     TEXTS
        LDD     USED
        SBC     COMPOSED
        ZJB     PUTCOMPOSED-1
        STD     COUNT
        LDC     COMPOSED
        JPR     PUTCHARS
        RETURN  PUTCOMPOSED

* Takes the composed line as the column's next.
        ROUTINE PAPERLINE
        LCN     1
        RAD     PAPERLEFT
        SIC     TABLES
        LDM     PAPERAFTER
        NZF     .WAIT
        JPR     PUTSTORED
        JPR     PUTCOMPOSED
        JPR     PRINT
        RETURN  PAPERLINE
.WAIT   LDM     STORED
        STD     TO
        ADM     HALFPITCH
        STM     STORED
        STD     LIMIT
        SET     FROM,COMPOSED
.PAIR   SIC     TEXTS
        LDI     FROM
        LS6
        STD     CH
        AOD     FROM
        LDI     FROM
        SCD     CH
        SIC     TABLES
        STI     TO
        AOD     FROM
        AOD     TO
        SCD     LIMIT
        NZB     .PAIR
        RETURN  PAPERLINE

* Puts the next line of each waiting column on the print line, and moves to the column after them.
        ROUTINE PUTSTORED
        LDM     STORED
        ZJB     PUTSTORED-1
        STD     T2
        LDM     ROWAT
        STD     TO
        ADM     HALFPITCH
        STM     ROWAT
.COLUMN LDD     TO
        JPR     BELOW
        PJB     PUTSTORED-1
        LDD     LINEPOS
        ADM     PITCH
        STD     VALUE
        COPY    FROM,TO
        ADM     HALFPITCH
        STD     LIMIT
.PAIR   LDI     FROM
        SCC     "  "
        NZF     .PUT
        LDN     2               ; the print line is blank already
        RAD     LINEPOS
        NZF     .NEXT
.PUT    LDI     FROM
        JPR     PUTPAIR
.NEXT   AOD     FROM
        SCD     LIMIT
        NZB     .PAIR
        COPY    LINEPOS,VALUE
        LDM     COLUMNSIZE
        RAD     TO
        NZB     .COLUMN

* Before an entry: leaves the rest of the column blank if it has fewer lines than the format keeps together.
        ROUTINE KEEPPAPER
        SIC     TABLES
        LDD     PAPERLEFT
        SBM     KEEP
        PJB     KEEPPAPER-1
        LDD     PAPERLEFT
        JPR     SKIPPAPER
        RETURN  KEEPPAPER

        ROUTINE PAPERGAP
        SIC     TABLES
        LDM     GAP
        JPR     SKIPPAPER
        RETURN  PAPERGAP

* Leaves A lines blank, or as many as the column has.
        ROUTINE SKIPPAPER
.LINE   ZJB     SKIPPAPER-1
        STD     ROW
        LDD     PAPERLEFT
        ZJB     SKIPPAPER-1
        JPR     PAPERLINE
        LCN     1
        RAD     ROW
        PJB     .LINE

* Prints the lines that still wait.
        ROUTINE CLOSEPAPER
        SIC     TABLES
        JPR     NOTECOLUMNSIZE
.LINE   SIC     TABLES
        LDM     ROWAT
        SCM     COLUMNSIZE
        ZJB     CLOSEPAPER-1
        JPR     PUTSTORED
        JPR     PRINT
        JMP     .LINE
