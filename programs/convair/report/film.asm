* Makes up the film's frames: heading, rules, cut marks and columns. The raster is 1,024 steps each way, from the top
* left, and a character takes eight. The places are ours: the report says only that the cut marks are two bars in the
* lower left-hand margin.

LEFTX   EQU     24D             ; position 0 of the first column
TOPY    EQU     24D
FOOTY   EQU     1000D
HEIGHT  EQU     960D            ; from the heading's first row to the last rule
WIDEST  EQU     16D             ; spacing of the lines
CUTMARKY EQU    996D
BARLENGTH EQU   48D
BARHEIGHT EQU   6
FILMUNIT EQU    2

* Spaces the lines as widely as the frame allows. Leaves the indirect bank at TABLES.
        ROUTINE OPENFILM
        SET     T1,HEIGHT
        SIC     TABLES
        LDM     HEADROWS
        ADM     DEPTH
        ADN     4               ; the titles, and three rules
        JPR     DIVIDE
        SBN     WIDEST
        NJF     .CLOSER
        LDN     0
.CLOSER ADN     WIDEST
        STM     SPACING
        LDM     FILMWANTED
        STD     FILMING
        CLEAR   FILMLEFT
        STM     FILMAFTER
        STM     FRAMEOPEN
        RETURN  OPENFILM

* Sees that the column has room for a line.
        ROUTINE READYFILM
        LDD     FILMING
        ZJB     READYFILM-1
        LDD     FILMLEFT
        NZB     READYFILM-1
        SIC     TABLES
        LDM     FILMAFTER
        ZJF     .FRAME
        JPR     RIGHTCOLUMN
        JMP     .READY
.FRAME  JPR     ENDFRAME
        JPR     BEGINFRAME
        JPR     LEFTCOLUMN
.READY  LDM     BODYY
        STD     FILMY
        LDM     DEPTH
        STD     FILMLEFT
        RETURN  READYFILM

        ROUTINE LEFTCOLUMN
        SET     FILMX,LEFTX
        SIC     TABLES
        LDM     COLUMNS
        SBN     1
        STM     FILMAFTER
        RETURN  LEFTCOLUMN

* Out: A is negative if there was none.
        ROUTINE RIGHTCOLUMN
        SIC     TABLES
        LDM     PITCH
        LS3
        RAD     FILMX
        LCN     1
        RAM     FILMAFTER
        RETURN  RIGHTCOLUMN

        ROUTINE LINEDOWN
        SIC     TABLES
        LDM     SPACING
        RAD     FILMY
        RETURN  LINEDOWN

* Takes the composed line as the column's next.
        ROUTINE FILMLINE
        LDD     FILMING
        ZJB     FILMLINE-1
        JPR     TYPELINE
        JPR     LINEDOWN
        LCN     1
        RAD     FILMLEFT
        RETURN  FILMLINE

* Before an entry: gives up the column if it has fewer lines than the format keeps together.
        ROUTINE KEEPFILM
        SIC     TABLES
        LDD     FILMLEFT
        SBM     KEEP
        PJB     KEEPFILM-1
        CLEAR   FILMLEFT
        RETURN  KEEPFILM

* After an entry: its rule, and the gap before the next.
        ROUTINE FILMGAP
        LDD     FILMLEFT
        ZJB     FILMGAP-1
        SIC     TABLES
        LDM     RULES
        LPN     UNDERENTRY
        ZJF     .GAP
        LDM     GAP
        ZJF     .TIGHT
        LDN     0
        ZJF     .RULE
.TIGHT  LCN     5               ; between two lines of text
.RULE   ADD     FILMY
        STD     Y
        COPY    X,FILMX
        LDM     PITCH
        LS3
        JPR     RULEACROSS
.GAP    SIC     TABLES
        LDM     GAP
.LINE   ZJB     FILMGAP-1
        STD     ROW
        JPR     LINEDOWN
        LCN     1
        RAD     FILMLEFT
        ZJB     FILMGAP-1
        LCN     1
        RAD     ROW
        PJB     .LINE

* Exposes all that a frame has besides its entries.
        ROUTINE BEGINFRAME
        JPR     FRESHREEL
        LDN     O.CAMERA
        JPR     PLAINORDER
        JPR     FILMHEADING
        LDD     FILMY
        STF     .TOP
        JPR     PAGERULE
        JPR     FILMTITLES
        LDD     FILMY
        STM     BODYY
        LDM     DEPTH
        STD     ROW
.DOWN   JPR     LINEDOWN
        LCN     1
        RAD     ROW
        NZB     .DOWN
        LDF     .TOP
        JPR     COLUMNRULES
        JPR     PAGERULE
        LDC     CUTMARKY
        JPR     CUTMARK
        LDC     CUTMARKY+2*BARHEIGHT
        JPR     CUTMARK
        SIC     TABLES
        AOM     FRAMEOPEN
        RETURN  BEGINFRAME
.TOP    WORD    0

* Out: FILMY, the row after its last.
        ROUTINE FILMHEADING
        JPR     LEFTCOLUMN
        LDC     FILMPAGE
        STM     PAGEAT
        SET     FILMY,TOPY
        CLEAR   ROW
.ROW    LDD     ROW
        SCM     HEADROWS
        ZJB     FILMHEADING-1
        AOD     ROW
        JPR     TYPEHEADLINE
        JPR     LINEDOWN
        NZB     .ROW

        ROUTINE TYPEHEADLINE
        JPR     HEADLINE
        JPR     TYPELINE
        JPR     CLEARCOMPOSED
        RETURN  TYPEHEADLINE

* Types the titles over each column, if there are any, and rules them off. Leaves the indirect bank at TABLES.
        ROUTINE FILMTITLES
        JPR     TITLELINE
        ZJB     FILMTITLES-1
.COLUMN JPR     TYPELINE
        JPR     RIGHTCOLUMN
        PJB     .COLUMN
        JPR     CLEARCOMPOSED
        JPR     LINEDOWN
        JPR     PAGERULE
        RETURN  FILMTITLES

* Rules across all the columns, if the format asks, and goes down a line.
        ROUTINE PAGERULE
        JPR     LEFTCOLUMN
        LDM     RULES
        LPN     ACROSS
        ZJF     .DONE
.COLUMN COPY    X,FILMX
        COPY    Y,FILMY
        LDM     PITCH
        LS3
        JPR     RULEACROSS
        JPR     RIGHTCOLUMN
        PJB     .COLUMN
        JPR     LEFTCOLUMN
.DONE   JPR     LINEDOWN
        RETURN  PAGERULE

* Draws the format's upright rules in each column, from the height in A down to FILMY.
        ROUTINE COLUMNRULES
        STD     ROW
        JPR     LEFTCOLUMN
.COLUMN SET     HEADITEM,FORMAT
.RULE   LDN     K.RULE
        JPR     NEXTOFKIND
        ZJF     .NEXT
        JPR     HEADTAKE
        LS3
        ADD     FILMX
        STD     X
        COPY    Y,ROW
        LDD     FILMY
        SBD     ROW
        JPR     RULEDOWN
        JMP     .RULE
.NEXT   JPR     RIGHTCOLUMN
        PJB     .COLUMN
        RETURN  COLUMNRULES

* A solid bar, of lines one step apart. In: A, the height of its top.
        ROUTINE CUTMARK
        STD     Y
        SET     ROW,-BARHEIGHT
.LINE   SET     X,4
        LDN     BARLENGTH
        JPR     RULEACROSS
        AOD     Y
        AOD     ROW
        NZB     .LINE
        RETURN  CUTMARK

* Types the foot and advances the film, if a frame has been begun. The foot comes last so that it is read last.
        ROUTINE ENDFRAME
        SIC     TABLES
        LDM     FRAMEOPEN
        ZJB     ENDFRAME-1
        CLEAR   ROW
        STM     FRAMEOPEN
        LDC     FILMPAGE
        STM     PAGEAT
        SET     FILMX,LEFTX
        SET     FILMY,FOOTY
        JPR     TYPEHEADLINE
        LDC     FILMPAGE
        JPR     ADDONE
        LDN     O.ADVANCE
        JPR     PLAINORDER
        JPR     FLUSHFILM
        RETURN  ENDFRAME

* Call between frames. Changes the reel if its end marker has passed.
        ROUTINE FRESHREEL
        LDD     FULL
        ZJB     FRESHREEL-1
        JPR     SETTLE
        EXC     MARK+FILMUNIT
        EXC     UNLOAD+FILMUNIT
        CLEAR   FULL
        JPR     NEWFILM
        RETURN  FRESHREEL

* Ends the film with a file mark, and backs over that, so that another deck's frames would follow these.
        ROUTINE CLOSEFILM
        SIC     TABLES
        LDM     FILMWANTED
        ZJB     CLOSEFILM-1
        EXC     ODD
        EXC     MARK+FILMUNIT
        EXC     BACK+FILMUNIT
        INA
        RETURN  CLOSEFILM
