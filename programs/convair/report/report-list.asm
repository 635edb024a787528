* Layout A-5: report numbers, accession, title and imprint, and authors, side by side.

        ROUTINE REPORTHEAD
        JPR     PRINT
        JPR     PRINT
        SAY     "REPORT"
        TAB     25D
        SAY     "ACCESSION"
        TAB     36D
        SAY     "TITLE OR IMPRINT"
        TAB     98D
        SAY     "AUTHOR"
        JPR     PRINT
        RETURN  REPORTHEAD

* Puts the next line of one column's text on the line. ROW stays zero only if no column has more.
COLUMN  MACRO   AT,FIRST,WIDE
        COPY    CURSOR,&AT
        SET     WIDTH,&WIDE
        TAB     &FIRST
        JPR     COLUMNLINE
        STD     &AT
        ENDM

* Out: A, the cursor.
        ROUTINE COLUMNLINE
        JPR     FLOW
        JPR     MORETEXT
        ZJF     .ENDED
        AOD     ROW
.ENDED  LDD     CURSOR
        RETURN  COLUMNLINE

        ROUTINE REPORTROW
        LDN     3
        JPR     NEEDLINES
        TAB     25D
        JPR     PUTACCESS
        STD     AT1
        GATHER  K.REPORT,NEWLINE
        JPR     CLOSETEXT
        STD     AT2
        GATHER  K.TITLE,NEWLINE
        GATHER  K.IMPRINT,NEWLINE
        JPR     CLOSETEXT
        STD     AT3
        GATHER  K.AUTHOR,NEWLINE
        JPR     CLOSETEXT
.LINE   SET     ROW,0
        COLUMN  AT1,1,22D
        COLUMN  AT2,36D,60D
        COLUMN  AT3,98D,23D
        JPR     PRINT
        LDD     ROW
        ZJF     .DONE
        JPR     NEEDLINE
        JMP     .LINE
.DONE   JPR     PRINT
        RETURN  REPORTROW
