* The composed line, and the breaking of text into lines at its blanks. All of these leave the indirect bank at TEXTS.

* Blanks the whole line, whatever it held.
        ROUTINE BLANKCOMPOSED
        SET     USED,COMPOSEDEND
        JPR     CLEARCOMPOSED
        RETURN  BLANKCOMPOSED

        ROUTINE CLEARCOMPOSED
        SIC     TEXTS
        LDD     USED
.BACK   SCC     COMPOSED
        ZJB     CLEARCOMPOSED-1
        LCN     1
        RAD     USED
        LDN     BLANK
        STI     USED
        LDD     USED
        NZB     .BACK

* Call after putting characters on the line, up to TO.
        ROUTINE NOTEUSED
        LDD     USED
        SBD     TO
        PJB     NOTEUSED-1
        COPY    USED,TO
        RETURN  NOTEUSED

* Moves CURSOR over blanks and line ends. Out: A is zero if the text has no more.
        ROUTINE MORETEXT
        SIC     TEXTS
.SKIP   LDI     CURSOR
        SCN     BLANK
        ZJF     .NEXT
        SCC     NEWLINE+BLANK
        NZF     .OTHER
.NEXT   AOD     CURSOR
        NZB     .SKIP
.OTHER  SCC     NEWLINE+ENDTEXT
        RETURN  MORETEXT

* Puts on the line, at TO, as many words from CURSOR as WIDTH allows. A word that is wider is broken.
        ROUTINE FLOW
        COPY    FROM,CURSOR
        ADD     WIDTH
        STD     T2              ; where to break, failing a blank
        ADN     1
        STD     LIMIT
.CHAR   LDI     CURSOR
        SBN     BLANK
        NJF     .NEXT
        NZF     .HIGH
        COPY    T2,CURSOR
        NZF     .NEXT
.HIGH   SBN     NEWLINE-BLANK
        PJF     .PUT
.NEXT   AOD     CURSOR
        SCD     LIMIT
        NZB     .CHAR
        COPY    CURSOR,T2
.PUT    LDD     CURSOR
        SBD     FROM
        JPR     MOVE
        JPR     NOTEUSED
        RETURN  FLOW
