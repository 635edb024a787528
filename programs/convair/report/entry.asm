* Lays out one entry, a record or an entry of the index, as the format's P, B, Q and G items say.
*
* Paragraphs that stand side by side make a band, and so does a row of a grid. Each is a cell of that band. The band's
* texts are all gathered first, and then set a line at a time.

        ROUTINE LAYENTRY
        JPR     KEEPFILM
        JPR     KEEPPAPER
        JPR     BEGINBAND
        SET     ITEM,FORMAT
.ITEM   SIC     TABLES
        COPY    AT,ITEM
        LDI     AT
        ZJF     .DONE
        STD     ITEM
        JPR     TAKE
        SBN     K.BESIDE
        NJB     .ITEM
        ZJF     .CELL
        JPR     ENDBAND
        LDI     AT
        SBN     K.PAPER
        NJF     .CELL
        NZF     .GRID
        STD     FILMING
.CELL   JPR     PARAGRAPH
        JMP     .ITEM
.GRID   JPR     GRID
        JMP     .ITEM
.DONE   JPR     ENDBAND
        JPR     FILMGAP
        JPR     PAPERGAP
        LDC     SERIAL
        JPR     ADDONE
        LDC     LISTED
        JPR     ADDONE
        RETURN  LAYENTRY

* Out: A, the item's next word.
        ROUTINE TAKE
        SIC     TABLES
        AOD     AT
        LDI     AT
        RETURN  TAKE

* Gathers every value of the item's fields as the text of one cell.
        ROUTINE PARAGRAPH
        JPR     TAKE
        STD     X
        JPR     TAKE
        STD     WIDTH
        COPY    CELL,TEXTEND
.FIELD  JPR     OPENFIELD
        JPR     TAKE
        STD     Y
.VALUE  JPR     NEXTVALUE
        ZJF     .NEXT
        LDD     Y
        JPR     ADDCH
        NZB     .VALUE
.NEXT   LDD     ITEM
        SBN     1
        SCD     AT
        NZB     .FIELD
        JPR     ADDCELL
        RETURN  PARAGRAPH

* Sets the values of the item's field in rows.
        ROUTINE GRID
        LDD     AT
        STF     .ITEM
        ADN     3
        STD     AT
        JPR     OPENFIELD
.ROW    LDF     .ITEM
        STD     AT
        JPR     TAKE
        STD     X
        JPR     TAKE
        STD     WIDTH
        JPR     TAKE
        STD     Y
.CELL   COPY    CELL,TEXTEND
        JPR     NEXTVALUE
        ZJF     .DONE
        LDN     1
        JPR     ADDCELL
        LDD     WIDTH
        ADN     GUTTER
        RAD     X
        LCN     1
        RAD     Y
        NZB     .CELL
        JPR     ENDBAND
        JMP     .ROW
.DONE   JPR     ENDBAND
        RETURN  GRID
.ITEM   WORD    0

        ROUTINE BEGINBAND
        SET     TEXTEND,GATHERED
        SET     CELLEND,CELLS
        SIC     TABLES
        LDM     FILMWANTED
        STD     FILMING
        LDM     SORTED
        ZJF     .RECORD
        LDC     ENTRYROOM-RECORDROOM
.RECORD ADC     RECORDROOM
        STD     ROOM
        CLEAR   ACTIVE
        RETURN  BEGINBAND

* Makes a cell of the text from CELL on, unless that is blank.
* In: X, its position; WIDTH; and A, by how much to indent its lines after the first.
        ROUTINE ADDCELL
        STD     VALUE
        LDC     ENDTEXT
        JPR     ADDCH
        COPY    CURSOR,CELL
        JPR     MORETEXT
        ZJB     ADDCELL-1
        AOD     ACTIVE
        LDD     CURSOR
        STI     CELLEND
        AOD     CELLEND
        LDD     X
        ADC     COMPOSED-1
        STI     CELLEND
        AOD     CELLEND
        LDD     WIDTH
        STI     CELLEND
        AOD     CELLEND
        LDD     VALUE
        STI     CELLEND
        AOD     CELLEND
        RETURN  ADDCELL

* Sets the band's lines, and begins another. Leaves the indirect bank at TABLES.
        ROUTINE ENDBAND
.LINE   LDD     ACTIVE
        ZJF     .DONE
        JPR     READYLINE
        SET     CELL,CELLS
.CELL   JPR     CELLLINE
        LDN     4
        RAD     CELL
        SCD     CELLEND
        NZB     .CELL
        JPR     FILMLINE
        JPR     PAPERLINE
        JPR     CLEARCOMPOSED
        JMP     .LINE
.DONE   JPR     BEGINBAND
        RETURN  ENDBAND

* Puts the next line of the cell at CELL on the composed line. Its cursor is zero once it has no more.
        ROUTINE CELLLINE
        SIC     TEXTS
        LDI     CELL
        ZJB     CELLLINE-1
        STD     CURSOR
        COPY    T1,CELL
        ADN     3
        STD     T2
        LDI     T2
        STD     VALUE
        LDN     0
        STI     T2
        AOD     T1
        LDI     T1
        STD     TO
        LDD     VALUE
        RAI     T1
        AOD     T1
        LDI     T1
        STD     WIDTH
        SBD     VALUE
        STI     T1
        JPR     FLOW
        JPR     MORETEXT
        ZJF     .ENDED
        LDD     CURSOR
        STI     CELL
        RETURN  CELLLINE
.ENDED  STI     CELL
        LCN     1
        RAD     ACTIVE
        RETURN  CELLLINE

* Call before composing a line, since a new page's heading is composed in the same place.
        ROUTINE READYLINE
        JPR     READYFILM
        JPR     READYPAPER
        RETURN  READYLINE
