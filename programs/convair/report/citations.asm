* Layouts A-1 and A-3: a block of lines for each record, with its terms in three columns.

MARGIN  EQU     11D             ; columns before the text
TERMWIDTH EQU   32D

        ROUTINE CITATIONHEAD
        TAB     89D
        SAY     "* PUBLISHED TERMS"
        JPR     PRINT
        RETURN  CITATIONHEAD

* A-1: the citation, the authors, the other terms, and then the published terms with their stars.
        ROUTINE CITATION
        LDN     6
        JPR     NEEDLINES
        JPR     PUTACCESS
        JPR     GATHERSOURCE
        JPR     BREAKLINE
        GATHER  K.TITLE,BLANK
        GATHER  K.TITLN,BLANK
        JPR     BREAKLINE
        GATHER  K.IMPRINT,BLANK
        GATHER  K.CONTRACT,BLANK
        GATHER  K.REPORT,BLANK
        JPR     BREAKLINE
        GATHER  K.AUTHOR,NEWLINE
        JPR     BODY
        LDC     "1K"
        JPR     TERMS
        LDC     "3K"
        JPR     TERMS
        JPR     WEIGHT
        JPR     PRINT
        RETURN  CITATION

* A-3: the source and report number, title, date, authors, accession, terms and a running number.
        ROUTINE ABSTRACT
        LDN     8D
        JPR     NEEDLINES
        SIC     0
        SET     COUNT,4
        LDC     ITEMS+DIGITS-4
        JPR     PUTCHARS
        JPR     CLEARTEXT
        JPR     GATHERSOURCE
        GATHER  K.REPORT,BLANK
        JPR     BREAKLINE
        GATHER  K.TITLE,NEWLINE
        GATHER  K.IMPRINT,NEWLINE
        GATHER  K.AUTHOR,NEWLINE
        GATHER  K.ACCESS,NEWLINE
        JPR     BODY
        LDC     "1K"
        JPR     TERMS
        LDC     "3K"
        JPR     TERMS
        JPR     PRINT
        RETURN  ABSTRACT

        ROUTINE BODY
        SET     INDENT,LINE+MARGIN
        SET     WIDTH,3*TERMWIDTH
        JPR     PARAGRAPH
        RETURN  BODY

* Prints the terms of one class. In: A, their flag. A term that is too long for its column takes the next as well.
        ROUTINE TERMS
        STD     CLASS
        COPY    KEYAT,SRBEG
.TERM   JPR     NEXTFLAG
        ZJF     .DONE
        JPR     CLEARTEXT
        LDD     CLASS
        SCC     "3K"
        NZF     .TEXT
        LDN     "*"
        JPR     ADDCH
.TEXT   LDD     KEYAT
        ADN     BUCKET
        JPR     READFROM
        JPR     GATHERFIELD
        JPR     TERMCOLUMN
        JPR     CLOSETEXT
        LDC     LINEEND
        SBD     LINEPOS
        STD     WIDTH
        JPR     FLOW
        JMP     .TERM
.DONE   JPR     FINISHLINE
        RETURN  TERMS

* Moves to the next column that is clear of the last term and has room for the text, on a new line if need be.
        ROUTINE TERMCOLUMN
        LDD     LINEPOS
        SCC     LINE
        ZJF     .FIRST
        SET     INDENT,LINE+MARGIN
.STOP   LDN     TERMWIDTH
        RAD     INDENT
        SBD     LINEPOS
        SBN     2
        NJB     .STOP
        LDC     LINE+MARGIN+3*TERMWIDTH
        SBD     INDENT
        SBD     TEXTEND
        NJF     .NEWLINE
        COPY    LINEPOS,INDENT
        RETURN  TERMCOLUMN
.NEWLINE JPR    PRINT
.FIRST  JPR     NEEDLINE
        TAB     MARGIN+1
        RETURN  TERMCOLUMN

* Moves KEYAT to the record's next bucket whose flag is CLASS. Out: A is zero if there is none.
        ROUTINE NEXTFLAG
        RECBANK
.BUCKET LDN     BUCKET
        RAD     KEYAT
        SCD     SREND
        ZJB     NEXTFLAG-1
        LDI     KEYAT
        SCD     CLASS
        NZB     .BUCKET
        LDN     1
        RETURN  NEXTFLAG

* Prints the weight that this inquiry gave the record, if it gave one.
        ROUTINE WEIGHT
        SET     CLASS,"0W"
        COPY    KEYAT,SRBEG
.NEXT   JPR     NEXTFLAG
        ZJB     WEIGHT-1
        COPY    ROW,KEYAT
        AOD     ROW
        LDI     ROW
        LPD     WANTED
        ZJB     .NEXT
        JPR     NEEDLINE
        TAB     MARGIN+1
        SAY     "WEIGHT "
        RECBANK
        AOD     ROW
        LDI     ROW
        JPR     PUTPAIR
        AOD     ROW
        LDI     ROW
        JPR     PUTPAIR
        JPR     PRINT
        JMP     .NEXT
