* Makes a pass over the file's reels for each report.

* Prints what an R card asks for. In: INQUIRY.
        ROUTINE REPORTS
        SIC     TABLES
        LDN     0
        STM     PRESENT
        LDD     INQUIRY
        SCN     EACH
        NZF     .ONE
        JPR     SURVEY
        NZF     .NEXT
.ONE    JPR     REPORT          ; if no inquiry has a hit, one report of all records says so, or lists a master
        RETURN  REPORTS
.NEXT   AOD     INQUIRY
        SBN     13D
        ZJB     REPORTS-1
        JPR     CHOOSE
        SIC     TABLES
        LPM     PRESENT
        ZJB     .NEXT
        JPR     REPORT
        JMP     .NEXT

* Out: A and PRESENT, the hit bits that the file has. INQUIRY is zero.
        ROUTINE SURVEY
        LDN     0
        STD     INQUIRY
        STD     WANTED
        JPR     FIRSTRECORD
.NEXT   JPR     NEXTWANTED
        SIC     TABLES
        ZJF     .DONE
        LDN     3
        JPR     SRWORD
        STD     VALUE
        SIC     TABLES
        LCM     PRESENT
        LPD     VALUE
        SCM     PRESENT
        STM     PRESENT
        JMP     .NEXT
.DONE   LDM     PRESENT
        RETURN  SURVEY

* Out: A and WANTED, the hit bit of INQUIRY, or zero for all records.
        ROUTINE CHOOSE
        COPY    WANTED,INQUIRY
        ZJB     CHOOSE-1
        STD     COUNT
        SET     WANTED,4000
.SHIFT  SRD     WANTED
        LCN     1
        RAD     COUNT
        NZB     .SHIFT
        LDD     WANTED
        RETURN  CHOOSE

* One report, from its first page.
        ROUTINE REPORT
        JPR     CHOOSE
        JPR     NUMBERREQUEST
        SIC     TEXTS
        SET     FROM,FIRSTPAGE
        SET     TO,FILMPAGE
        LDN     3*DIGITS
        JPR     MOVE
        SET     FROM,FIRSTPAGE
        LDN     DIGITS
        JPR     MOVE
        JPR     MEASUREHEADING
        JPR     OPENPAPER
        JPR     OPENFILM
        LDN     0
        STM     WASCUT
        LDM     SORTED
        NZF     .INDEX
        JPR     FIRSTRECORD
.RECORD JPR     NEXTWANTED
        ZJF     .LISTED
        JPR     LAYENTRY
        JMP     .RECORD
.INDEX  JPR     INDEX
        JPR     CLOSEPAGES
        SAY     "ENTRIES"
        JMP     .COUNT
.LISTED JPR     CLOSEPAGES
        SAY     "CITATIONS"
.COUNT  SAY     " LISTED "
        SIC     TEXTS
        LDC     LISTED
        JPR     PUTCOUNT
        JPR     PRINT
        SIC     TABLES
        LDM     REQUESTEND
        STD     T1
        LDN     0
        STI     T1              ; the inquiry's number leaves the list again
        LDM     WASCUT
        ZJF     .DONE
        SAY     "*** TEXT TOO LONG, AND CUT"
        JPR     PRINT
.DONE   RETURN  REPORT

* A report with nothing in it still has a headed page.
        ROUTINE CLOSEPAGES
        SIC     TABLES
        LDM     PAPERDEPTH
        NZF     .BEGUN
        JPR     READYLINE
.BEGUN  JPR     CLOSEPAPER
        JPR     ENDFRAME
        RETURN  CLOSEPAGES

* Adds the inquiry's number as one more N card, unless the N cards were punched for this inquiry alone.
        ROUTINE NUMBERREQUEST
        LDD     INQUIRY
        ZJB     NUMBERREQUEST-1
        SET     VALUE,"N"
        SIC     TABLES
        LDM     PRESENT
        NZF     .ADD
        STD     COUNT
        JPR     REQUESTLINE
        NZB     NUMBERREQUEST-1
.ADD    LDM     REQUESTEND
        STD     TO
        ADN     4
        STI     TO
        COPY    T1,INQUIRY
        LDN     "N"
        JPR     PUTNEXT
        LDN     10D
        JPR     DIVIDE
        JPR     PUTNEXT
        LDD     T1
        JPR     PUTNEXT
        LDN     0
        JPR     PUTNEXT
        RETURN  NUMBERREQUEST

        ROUTINE PUTNEXT
        STD     CH
        AOD     TO
        LDD     CH
        STI     TO
        RETURN  PUTNEXT

* Makes ready to read the file from its beginning.
        ROUTINE FIRSTRECORD
        SIC     TABLES
        LDM     REEL
        SBN     1
        ZJF     .MOUNTED
        LDN     1
        STM     REEL
.ASK    JPR     ASKFORREEL
        ZJB     .ASK
.MOUNTED EXC    REWIND+1
        JPR     OPENIN
        RETURN  FIRSTRECORD

* Halts with REEL in A, until a reel stands at its load point on TM-1.
* Out: A is zero if the operator has cleared it instead, to say that there is no such reel.
        ROUTINE ASKFORREEL
.ASK    LDM     REEL
        JPR     MOUNTREEL
        ZJB     ASKFORREEL-1
        LDN     1
        JPR     ATLOAD
        ZJB     .ASK
        RETURN  ASKFORREEL

* Out: A is zero at the end of the file. Otherwise the record in hand is the next that the report is to have.
        ROUTINE NEXTWANTED
.NEXT   JPR     NEXTSR
        NZF     .RECORD
        JPR     ANOTHERREEL
        NZB     .NEXT
        RETURN  NEXTWANTED
.RECORD LDD     WANTED
        ZJF     .ANY
        LDN     3
        JPR     SRWORD
        LPD     WANTED
        ZJB     .NEXT
.ANY    JPR     ISDUMMY
        NZB     NEXTWANTED-1
        SIC     TABLES
        LDM     SORTED
        NZB     .NEXT
        LDC     SERIAL          ; a dummy keeps the place of a record that could not be converted
        JPR     ADDONE
        JMP     .NEXT

* Follows a file mark. Out: A is zero if the file has ended, and otherwise its next reel is ready.
        ROUTINE ANOTHERREEL
        SIC     TABLES
        LDM     MANYREELS
        ZJB     ANOTHERREEL-1
        LDM     REEL
        SCM     LASTREEL
        ZJB     ANOTHERREEL-1
        AOM     REEL
        JPR     ASKFORREEL
        ZJF     .NONE
        JPR     OPENIN
        LDN     1
        RETURN  ANOTHERREEL
.NONE   LCN     1
        RAM     REEL
        STM     LASTREEL
        LDN     0
        RETURN  ANOTHERREEL
