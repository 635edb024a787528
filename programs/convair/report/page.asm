* Pages and their headings.

PAGELINES EQU   58D
HEADWIDTH EQU   40D
HEADTEXT EQU    7300            ; in bank 1
HEADLIMIT EQU   HEADTEXT+3*HEADWIDTH

* Keeps the text of an H card. Out: A is not zero if there have been three already.
        ROUTINE HEADINGCARD
        LDD     HEADEND
        SBC     HEADLIMIT
        ZJF     .FULL
        SET     COUNT,-HEADWIDTH
.CHAR   JPR     CARDCH
        STI     HEADEND
        AOD     HEADEND
        AOD     COUNT
        NZB     .CHAR
        RETURN  HEADINGCARD
.FULL   LDN     1
        RETURN  HEADINGCARD

* Begins a line with the text of an H card, if it was given. In: A, the address of that text.
        ROUTINE HEADLINE
        STD     T1
        SBD     HEADEND
        PJF     .MIDDLE
        SIC     1
        SET     COUNT,HEADWIDTH
        LDD     T1
        JPR     PUTCHARS
.MIDDLE TAB     44D
        RETURN  HEADLINE

        ROUTINE HEADPAGE
        JPR     NEWPAGE
        LDC     HEADTEXT
        JPR     HEADLINE
        SAY     "GENERAL DYNAMICS CONVAIR DIVISION"
        TAB     89D
        SAY     "LIBRARY AND INFORMATION SERVICES"
        JPR     PRINT
        LDC     HEADTEXT+HEADWIDTH
        JPR     HEADLINE
        SAY     "NASA LINEAR TAPE SEARCH"
        TAB     89D
        SAY     "PAGE "
        AOD     PAGE
        JPR     PUTFOUR
        JPR     PRINT
        LDC     HEADTEXT+2*HEADWIDTH
        JPR     HEADLINE
        LDD     INQUIRY
        ZJF     .REST
        SAY     "NUMBER- "
        LDD     INQUIRY
        JPR     DECIMAL
        LDD     T2
        JPR     PUTPAIR
.REST   PERFORM L.HEAD
        JPR     PRINT
        RETURN  HEADPAGE

        ROUTINE PLAINHEAD
        JPR     PRINT
        RETURN  PLAINHEAD

* Call while the line is empty. Begins a new page unless this one has more than A lines left.
        ROUTINE NEEDLINES
        ADD     LINES
        SBN     PAGELINES
        NJB     NEEDLINES-1
        JPR     HEADPAGE
        RETURN  NEEDLINES

* Call before building a line.
        ROUTINE NEEDLINE
        LDN     0
        JPR     NEEDLINES
        RETURN  NEEDLINE
