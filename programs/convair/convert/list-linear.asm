* Prints NASA's own record, for whoever is to correct an exception: the exception tape has only what came before the fault.

ACROSS  EQU     100D            ; positions in a line

* Does nothing unless SLJ-2 is on. Each line begins with its first position, and has a star under each word mark.
        ROUTINE LISTLINEAR
        SLJ     2,.LIST
        RETURN  LISTLINEAR
.LIST   COPY    AT,REC
        AOD     AT
.LINE   TAB     5
        LDD     AT
        SBD     REC
        JPR     PUTFOUR
        SET     T2,ACROSS
        LDD     RECEND
        SBD     AT
        STD     COUNT
        JPR     BELOW
        NJF     .TEXT
        SET     COUNT,ACROSS
.TEXT   LDD     AT
        ADD     COUNT
        STD     STOP
        TAB     11D
        SIC     1
        LDD     AT
        JPR     PUTCHARS
        JPR     PRINT
        JPR     LISTMARKS
        LDD     AT
        SCD     RECEND
        NZB     .LINE
        RETURN  LISTLINEAR

* Prints the word marks from AT up to STOP. AT moves with them.
        ROUTINE LISTMARKS
        TAB     11D
        SIC     1
.CHAR   LDI     AT
        LPC     WORDMARK
        ZJF     .PLAIN
        LDN     "*"
        NZF     .PUT
.PLAIN  LDN     BLANK
.PUT    JPR     PUTCH
        AOD     AT
        SCD     STOP
        NZB     .CHAR
        JPR     PRINT
        RETURN  LISTMARKS
