* Gathers fields as text in bank 3, a character to a word, and prints that text in columns, broken at blanks.

NEWLINE EQU     100
ENDTEXT EQU     200

K.ACCESS TEXT   "ACCESS"
K.TITLE TEXT    "TITLE "
K.TITLN TEXT    "TITLN "
K.IMPRINT TEXT  "IMPR01"
K.AUTHOR TEXT   "AUTHOR"
K.CORPOR TEXT   "CORPOR"
K.REPORT TEXT   "RPTNUM"
K.CONTRACT TEXT "CONTRU"

* Adds every field of a key to the text, each followed by the character given.
GATHER  MACRO   KEYNAME,AFTER
        SET     BREAK,&AFTER
        LDC     &KEYNAME
        JPR     GATHERKEY
        ENDM

        ROUTINE CLEARTEXT
        SET     TEXTEND,0
        STD     CURSOR
        RETURN  CLEARTEXT

        ROUTINE ADDCH
        SIC     3
        STI     TEXTEND
        AOD     TEXTEND
        RETURN  ADDCH

        ROUTINE GATHERKEY
        JPR     SETKEY
.FIELD  JPR     NEXTKEY
        ZJB     GATHERKEY-1
        JPR     GATHERFIELD
        LDD     BREAK
        JPR     ADDCH
        JMP     .FIELD

* Adds what is left of the field that GETCH is reading, less its trailing blanks.
        ROUTINE GATHERFIELD
        COPY    LIMIT,TEXTEND
.CHAR   JPR     GETCH
        NJF     .DONE
        STD     VALUE
        JPR     ADDCH
        LDD     VALUE
        SCN     BLANK
        ZJB     .CHAR
        COPY    LIMIT,TEXTEND
        NZB     .CHAR
.DONE   COPY    TEXTEND,LIMIT
        RETURN  GATHERFIELD

* Adds the corporate source's name, without its code.
        ROUTINE GATHERSOURCE
        LDC     K.CORPOR
        JPR     SETKEY
        JPR     NEXTKEY
        ZJB     GATHERSOURCE-1
        SET     COUNT,-9D
.CODE   JPR     GETCH
        AOD     COUNT
        NZB     .CODE
        JPR     GATHERFIELD
        LDN     BLANK
        JPR     ADDCH
        RETURN  GATHERSOURCE

        ROUTINE BREAKLINE
        LDC     NEWLINE
        JPR     ADDCH
        RETURN  BREAKLINE

* Ends a text. Out: A, where the next will begin.
        ROUTINE CLOSETEXT
        LDC     ENDTEXT
        JPR     ADDCH
        RETURN  CLOSETEXT

* Moves CURSOR over blanks and line ends. Out: A is zero if the text has no more.
        ROUTINE MORETEXT
        SIC     3
.SKIP   LDI     CURSOR
        SCN     BLANK
        ZJF     .NEXT
        LDI     CURSOR
        SCC     NEWLINE
        NZF     .OTHER
.NEXT   AOD     CURSOR
        NZB     .SKIP
.OTHER  LDI     CURSOR
        SCC     ENDTEXT
        RETURN  MORETEXT

* Puts on the line as many words from CURSOR as WIDTH allows. A word that is wider is broken.
        ROUTINE FLOW
        JPR     MORETEXT
        ZJB     FLOW-1
        COPY    T1,CURSOR
        SET     COUNT,0         ; the characters before the last blank seen
        STD     T2
.CHAR   LDI     T1
        LPC     NEWLINE+ENDTEXT
        NZF     .ALL
        LDI     T1
        SCN     BLANK
        NZF     .NEXT
        COPY    COUNT,T2
.NEXT   LDD     T2
        SCD     WIDTH
        ZJF     .FULL
        AOD     T1
        AOD     T2
        NZB     .CHAR
.FULL   LDD     COUNT
        NZF     .PUT
.ALL    COPY    COUNT,T2
.PUT    LDD     CURSOR
        JPR     PUTCHARS
        COPY    CURSOR,DIGIT
        RETURN  FLOW

* Ends the text and prints it all, WIDTH wide, from the place in the line that INDENT holds.
        ROUTINE PARAGRAPH
        JPR     CLOSETEXT
.LINE   JPR     MORETEXT
        ZJF     .DONE
        LDD     LINEPOS
        SCC     LINE
        NZF     .BEGUN
        JPR     NEEDLINE
.BEGUN  COPY    LINEPOS,INDENT
        JPR     FLOW
        JPR     PRINT
        JMP     .LINE
.DONE   JPR     FINISHLINE
        JPR     CLEARTEXT
        RETURN  PARAGRAPH

* Prints the line, if anything has been put on it.
        ROUTINE FINISHLINE
        LDD     LINEPOS
        SCC     LINE
        ZJB     FINISHLINE-1
        JPR     PRINT
        RETURN  FINISHLINE

* Puts the accession number on the line, and leaves the text empty.
        ROUTINE PUTACCESS
        JPR     CLEARTEXT
        GATHER  K.ACCESS,NEWLINE
        JPR     CLOSETEXT
        SET     WIDTH,9D
        JPR     FLOW
        JPR     CLEARTEXT
        RETURN  PUTACCESS
