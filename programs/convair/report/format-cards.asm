* Compiles format cards into the list at FORMAT. formats.asm has examples. A position counts characters from 1.
*   F,columns,pitch,lines,gap,keep   begins a format
*   T,row,position,text              heading; row 0 is the foot. A last $H, $N, $D or $P adds those cards, or the page
*   C,position,text                  a title over each column
*   L,position or L,A or L,E         a rule: down each column, across the page, or under each entry
*   S,field                          makes the report an index, sorted on that field
*   P,position,width,field,field/    a paragraph; with / each value of the field ends its line
*   B,...  Q,...                     as P: beside the paragraph before; on the paper only
*   G,position,width,across,field    a grid, with a value in each cell

FCARD   SIC     TABLES
        LDN     0
        STM     FORMATEND       ; if this card is refused, so are those that depend on it
        STM     FORMAT
        STM     RULES
        STM     SORTED
        STM     RIGHTEDGE
        STM     BESIDES
        LDN     MOSTCELLS
        JPR     FROMONEUP
        STM     COLUMNS
        STD     CELL
        LDC     PAPERWIDTH
        JPR     FROMONEUP
        STM     PITCH
        SET     X,1
.COLUMN LDM     PITCH
        RAD     X
        LCN     1
        RAD     CELL
        NZB     .COLUMN
        LDC     FILMWIDTH
        JPR     MUSTFIT
        LDC     MOSTLINES
        JPR     FROMONEUP
        STM     DEPTH
        LDN     9D
        JPR     NUMBER
        STM     GAP
        LDM     DEPTH
        JPR     FROMONEUP
        STM     KEEP
        JPR     ENDOFCARD
        LDC     FORMAT
        STM     FORMATEND
        RETURN  OBEY

TCARD   LDN     K.TEXT
        JPR     FORMATITEM
        LDN     LASTROW
        JPR     NUMBER
        STD     ROW
        JPR     PUTITEM
        LDC     PAPERWIDTH
        JPR     POSITION
        JPR     TEXTWIDTH
        JPR     VARIABLE
        JPR     PUTITEM
        LDC     PAPERWIDTH
        JMP     PUTTITLE

* Looks for $ and a letter at the end of the card's text, and takes them off WIDTH.
* Out: A, the letter or zero; and X has grown by the most that they can stand for, less their own two places.
        ROUTINE VARIABLE
        LDD     COL
        ADD     WIDTH
        SBN     2
        STD     T1
        LDI     T1
        SCN     "$"
        ZJF     .SIGN
        LDN     0
        RETURN  VARIABLE
.SIGN   LCN     2
        RAD     WIDTH
        AOD     T1
        LDI     T1
        SCN     "P"
        NZF     .CARDS
        LDN     DIGITS
        NZF     .KNOWN
.CARDS  LDD     ROW
        ZJF     .BAD            ; the foot has one line
        LDI     T1
        SCN     "H"
        NZF     .SHORT
        LDN     LONGLINE
        NZF     .KNOWN
.SHORT  LDI     T1
        SCN     "N"
        ZJF     .NUMBER
        LDI     T1
        SCN     "D"
        NZF     .BAD
.NUMBER LDN     SHORTLINE
.KNOWN  SBN     2
        RAD     X
        LDI     T1
        RETURN  VARIABLE
.BAD    AOD     T1
        STD     COL
        JMP     BADENDING

CCARD   LDN     K.TITLE
        JPR     FORMATITEM
        LDM     PITCH
        JPR     POSITION
        JPR     TEXTWIDTH
        LDM     PITCH
PUTTITLE JPR    MUSTFIT
        JPR     PUTCARDTEXT
        JMP     ADDTOFORMAT

LCARD   LDN     K.RULE
        JPR     FORMATITEM
        LDI     COL
        SCN     "A"
        ZJF     .ACROSS
        LDI     COL
        SCN     "E"
        ZJF     .ENTRY
        LDM     PITCH
        JPR     NUMBER
        JPR     PUTITEM
        JPR     ENDOFCARD
        JMP     ADDTOFORMAT
.ENTRY  LDN     UNDERENTRY-ACROSS
.ACROSS ADN     ACROSS
        STD     VALUE
        JPR     COLUMNPAIR
        JPR     ENDOFCARD
        LCD     VALUE
        LPM     RULES
        SCD     VALUE
        STM     RULES
        RETURN  OBEY

SCARD   LDN     K.SORT
        JPR     FORMATITEM
        LDM     SORTED
        ADM     RIGHTEDGE
        IFNOTZ  OUTOFORDER
        JPR     FIELDNAME
        JPR     ENDOFCARD
        LDC     SORTNAMES
        JPR     PUTFIELD
        LDD     KEY
        STM     INDEXNAMES
        LDD     KEY+1
        STM     INDEXNAMES+1
        LDD     KEY+2
        STM     INDEXNAMES+2
        LDD     ITEM
        ADN     1
        STM     SORTED
        JMP     ADDTOFORMAT

BCARD   LDN     K.BESIDE
        JPR     FORMATITEM
        LDM     BESIDES
        IFZERO  OUTOFORDER
        SBN     MOSTCELLS
        IFZERO  TOOMANY
        JPR     PLACEANDWIDTH
        LDD     X
        SBD     WIDTH
        SBM     RIGHTEDGE
        IFNEG   DOESNOTFIT
        LDM     BESIDES
        NZF     PARAGRAPHCARD
QCARD   LDN     K.PAPER
        NZF     PCARD.KIND
PCARD   LDN     K.BELOW
.KIND   JPR     FORMATITEM
        JPR     PLACEANDWIDTH
        LDN     0
PARAGRAPHCARD ADN 1
        STD     CELL
.FIELD  JPR     ANYFIELD
        LDD     CHAR
        SCN     ","
        ZJB     .FIELD
KEEPEDGE JPR    ENDOFCARD
        LDD     X
        STM     RIGHTEDGE
        LDD     CELL
        STM     BESIDES
ADDTOFORMAT JPR ENDITEM
        STM     FORMATEND
        RETURN  OBEY

GCARD   LDN     K.GRID
        JPR     FORMATITEM
        JPR     PLACEANDWIDTH
        LDD     WIDTH
        SBN     1
        IFZERO  DOESNOTFIT      ; a second line is indented
        LDN     MOSTCELLS
        JPR     FROMONEUP
        STD     CELL
        JPR     PUTITEM
.CELL   LCN     1
        RAD     CELL
        ZJF     .WHOLE
        LDD     WIDTH
        ADN     GUTTER
        RAD     X
        NZB     .CELL
.WHOLE  LDM     PITCH
        JPR     MUSTFIT
        JPR     ANYFIELD
        JMP     KEEPEDGE

* Compiles a position and a width. Out: WIDTH; and X, the position after the last.
        ROUTINE PLACEANDWIDTH
        LDM     PITCH
        JPR     POSITION
        LDM     PITCH
        JPR     FROMONEUP
        STD     WIDTH
        JPR     PUTITEM
        LDD     WIDTH
        RAD     X
        LDM     PITCH
        JPR     MUSTFIT
        RETURN  PLACEANDWIDTH

* Compiles a position, up to A. Out: X.
        ROUTINE POSITION
        JPR     FROMONEUP
        STD     X
        JPR     PUTITEM
        RETURN  POSITION

* Out: WIDTH, the length of the text that follows a comma; and X has moved over it.
        ROUTINE TEXTWIDTH
        LDD     CHAR
        SCN     ","
        IFNOTZ  BADENDING
        JPR     RESTOFCARD
        STD     WIDTH
        RAD     X
        RETURN  TEXTWIDTH

* In: A, the last position there is; and X, the position after the last that the card would use.
        ROUTINE MUSTFIT
        ADN     1
        SBD     X
        PJB     MUSTFIT-1
        JMP     DOESNOTFIT

* Compiles the next field of the card: any of a record's, or in an index one that an entry holds.
        ROUTINE ANYFIELD
        JPR     FIELDNAME
        LDM     SORTED
        ZJF     .RECORD
        LDC     INDEXNAMES-RECORDNAMES
.RECORD ADC     RECORDNAMES
        JPR     PUTFIELD
        RETURN  ANYFIELD

* Compiles the field named in KEY. In: A, the row of field-names.asm from which to look for that name.
        ROUTINE PUTFIELD
        STD     AT
.ROW    COPY    FROM,AT
        LDI     FROM
        SCD     KEY
        NZF     .NEXT
        AOD     FROM
        LDI     FROM
        SCD     KEY+1
        NZF     .NEXT
        AOD     FROM
        LDI     FROM
        SCD     KEY+2
        ZJF     .NAMED
.NEXT   LDN     NAMEROW
        RAD     AT
        SCC     SORTNAMES
        NZF     .MORE
        LDM     SORTED
        IFNOTZ  BADFIELD
.MORE   LDD     AT
        SCC     KEYROW
        NZB     .ROW
        LDD     KEY             ; any other name is the key of a field
        STM     KEYROW+1
        LDD     KEY+1
        STM     KEYROW+2
        LDD     KEY+2
        STM     KEYROW+3
        SET     FROM,KEYROW-1
.NAMED  SET     COUNT,1-FIELDWORDS
.WORD   AOD     FROM
        LDI     FROM
        JPR     PUTITEM
        AOD     COUNT
        NZB     .WORD
        LDD     CHAR
        SCN     "/"
        NZF     .RUNON
        JPR     COLUMN
        LDC     NEWLINE
        NZF     .PUT
.RUNON  LDN     BLANK
.PUT    JPR     PUTITEM
        RETURN  PUTFIELD

* Refuses the card unless an F card has begun a format. Out: A, where its next item goes.
        ROUTINE NEEDFORMAT
        SIC     TABLES
        LDM     FORMATEND
        NZB     NEEDFORMAT-1
        JMP     OUTOFORDER

* In: A, its kind.
        ROUTINE FORMATITEM
        STD     VALUE
        SET     LIMIT,FORMATLIMIT
        JPR     NEEDFORMAT
        JPR     BEGINITEM
        RETURN  FORMATITEM
