* Composes the lines of a page's heading, from the format's T and C items and the request's H, N and D cards.

DEEPEST EQU     LASTROW+7       ; eight H cards from the last row

* Out: HEADROWS, the last row with anything on it.
        ROUTINE MEASUREHEADING
        SIC     TABLES
        LDC     FILMPAGE
        STM     PAGEAT
        SET     ROW,DEEPEST
.ROW    JPR     HEADLINE
        NZF     .FOUND
        LCN     1
        RAD     ROW
        NZB     .ROW
.FOUND  JPR     CLEARCOMPOSED
        SIC     TABLES
        LDD     ROW
        STM     HEADROWS
        RETURN  MEASUREHEADING

* Composes row ROW, with the page's number from the counter that PAGEAT names. Out: A is zero if it is empty.
        ROUTINE HEADLINE
        SET     HEADITEM,FORMAT
.ITEM   LDN     K.TEXT
        JPR     NEXTOFKIND
        ZJF     .DONE
        JPR     HEADTAKE
        STD     T1
        LDD     ROW
        SBD     T1
        NJB     .ITEM
        STD     COUNT           ; which of the item's lines this is
        JPR     HEADPLACE
        JPR     HEADTAKE
        STD     VALUE
        ZJF     .SINGLE
        SCN     "P"
        NZF     .CARDS
.SINGLE LDD     COUNT
        NZB     .ITEM
        JPR     PUTLABEL
        LDD     VALUE
        ZJB     .ITEM
        SIC     TABLES
        LDM     PAGEAT
        JPR     COPYDIGITS
.PUT    JPR     NOTEUSED
        JMP     .ITEM
.DONE   LDD     USED
        SCC     COMPOSED
        RETURN  HEADLINE
.CARDS  JPR     REQUESTLINE
        ZJB     .ITEM
        STF     .LINE
        JPR     PUTLABEL
        LDF     .LINE
        ADN     2
        STD     FROM
        SBN     2
        STD     T1
        SIC     TABLES
        LDI     T1
        JPR     PUTFROMTABLE
        JMP     .ITEM
.LINE   WORD    0

* Composes the titles of one column. Out: A is zero if there are none.
        ROUTINE TITLELINE
        SET     HEADITEM,FORMAT
.ITEM   LDN     K.TITLE
        JPR     NEXTOFKIND
        ZJF     .DONE
        JPR     HEADPLACE
        JPR     PUTLABEL
        JMP     .ITEM
.DONE   LDD     USED
        SCC     COMPOSED
        RETURN  TITLELINE

* Moves to the next item of the kind in A. Out: A is zero if there is none.
        ROUTINE NEXTOFKIND
        STD     T1
        SIC     TABLES
.ITEM   COPY    HEADAT,HEADITEM
        LDI     HEADAT
        ZJB     NEXTOFKIND-1
        STD     HEADITEM
        JPR     HEADTAKE
        SCD     T1
        NZB     .ITEM
        LDN     1
        RETURN  NEXTOFKIND

        ROUTINE HEADTAKE
        SIC     TABLES
        AOD     HEADAT
        LDI     HEADAT
        RETURN  HEADTAKE

* Takes the item's position. Out: TO, its place on the line.
        ROUTINE HEADPLACE
        JPR     HEADTAKE
        ADC     COMPOSED-1
        STD     TO
        RETURN  HEADPLACE

* Puts the rest of the item on the line, at TO.
        ROUTINE PUTLABEL
        AOD     HEADAT
        STD     FROM
        LDD     HEADITEM
        JPR     PUTFROMTABLE
        RETURN  PUTLABEL

* Puts the characters from FROM up to the address in A on the line, at TO.
        ROUTINE PUTFROMTABLE
        SBD     FROM
        ZJB     PUTFROMTABLE-1
        JPR     CARRYWORDS
        SIC     TABLES
        SIC     TEXTS
        JPR     NOTEUSED
        RETURN  PUTFROMTABLE

* In: VALUE, a card's letter; and COUNT, how many such cards to pass over. Out: A, the next one's item, or zero.
        ROUTINE REQUESTLINE
        SIC     TABLES
        LDC     REQUEST
.ITEM   STD     T2
        STD     T1
        LDI     T2
        ZJB     REQUESTLINE-1
        AOD     T1
        LDI     T1
        SCD     VALUE
        NZF     .NEXT
        LCN     1
        RAD     COUNT
        NJF     .FOUND
.NEXT   LDI     T2
        NZB     .ITEM
.FOUND  LDD     T2
        RETURN  REQUESTLINE
