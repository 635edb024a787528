* The list option: the first and last accession numbers of each unbroken range.

FIRSTNO BSS     8D
LASTNO  BSS     8D
EXPECTED BSS    8D              ; one more than LASTNO

        ROUTINE LISTRECORD
        SIC     0
        LDI     ACCAT
        NJB     LISTRECORD-1
        LDD     LISTED
        ZJF     .OPEN
        COPY    T1,ACCAT
        SET     T2,EXPECTED
.CHAR   LDI     T1
        SCI     T2
        NZF     .BREAK
        AOD     T1
        AOD     T2
        SCC     EXPECTED+8D
        NZB     .CHAR
        ZJF     .EXTEND
.BREAK  JPR     ENDRANGE
.OPEN   AOD     LISTED
        LDC     FIRSTNO
        JPR     KEEPNUMBER
.EXTEND LDC     LASTNO
        JPR     KEEPNUMBER
        LDC     EXPECTED
        JPR     KEEPNUMBER
        LDC     EXPECTED+7
        JPR     COUNTUP
        RETURN  LISTRECORD

* Copies the accession number in hand to the address in A. It is as long as an input's cells.
        ROUTINE KEEPNUMBER
        SIC     0
        STD     TO
        LDD     ACCAT
        JPR     MOVECELLS
        RETURN  KEEPNUMBER

* Prints the open range, if there is one.
        ROUTINE ENDRANGE
        LDD     LISTED
        ZJB     ENDRANGE-1
        SIC     0
        SET     COUNT,8D
        LDC     FIRSTNO
        JPR     PUTCHARS
        SAY     " - "
        SET     COUNT,8D
        LDC     LASTNO
        JPR     PUTCHARS
        JPR     PRINT
        SET     LISTED,0
        RETURN  ENDRANGE
