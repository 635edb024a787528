* Reads the cards, and makes a pass of the tape for each report.

* A layout: its name, the routine that prints the whole report, the one that takes a record, and the one that ends
* the heading of a page.
LAYOUTS WORD    "-1",LISTALL,CITATION,CITATIONHEAD
        WORD    "-3",LISTALL,ABSTRACT,PLAINHEAD
        WORD    "-4",INDEXALL,INDEXRECORD,INDEXHEAD
        WORD    "-5",LISTALL,REPORTROW,REPORTHEAD
LAYOUTEND BSS   0
L.REPORT EQU    1
L.RECORD EQU    2
L.HEAD  EQU     3

ITEMS   BSS     DIGITS

* Calls one of the layout's routines. Each use has its own JPR, since one routine leads to the next.
PERFORM MACRO   PART
        SIC     0
        LDD     LAYOUT
        ADN     &PART
        STD     T1
        LDI     T1
        STF     %ROUTINE
        JPR
%ROUTINE WORD   0
        ENDM

CARDS   SET     HEADEND,HEADTEXT
.NEXT   JPR     READCARD
        IFNOTZ  BADCARD
        SET     COL,CARD+1
        JPR     CARDPAIR
        STD     VALUE
        SCC     "R,"
        ZJF     .REPORT
        LDD     VALUE
        SCC     "H,"
        ZJF     .HEADING
        LDD     VALUE
        SCC     "E,"
        NZF     .IGNORE
        JPR     NEWPAGE
        LDN     0
        JMP     FINISHED
.HEADING JPR    HEADINGCARD
        ZJB     .NEXT
        NZF     .IGNORE
.REPORT JPR     REPORTCARD
        ZJB     CARDS
.IGNORE SAY     "*** CARD IGNORED  "
        JPR     LISTCARD
        JMP     .NEXT

* Prints what the card asks for. Out: A is not zero if the card makes no sense.
        ROUTINE REPORTCARD
        JPR     CARDCH
        SCN     "A"
        NZB     REPORTCARD-1
        JPR     CARDPAIR
        STD     VALUE
        SIC     0
        SET     LAYOUT,LAYOUTS
.LOOK   LDI     LAYOUT
        SCD     VALUE
        ZJF     .KNOWN
        LDN     4
        RAD     LAYOUT
        SCC     LAYOUTEND
        NZB     .LOOK
.BAD    LDN     1
        RETURN  REPORTCARD
.KNOWN  AOD     COL
        JPR     CARDPAIR
        STD     VALUE
        SCC     "EA"
        ZJF     .EACH
        LDD     VALUE
        SCC     "  "
        ZJF     .ONE
        LDD     VALUE
        LPC     7660
        NZB     .BAD
        LDD     VALUE
        LS6
        LPN     1
        MUT
        ADD     CHAR
        ZJB     .BAD
        SBN     13D
        PJB     .BAD
        ADN     13D
.ONE    JPR     CHOOSE
        JPR     REPORT
        JMP     .DONE
.EACH   JPR     EACHINQUIRY
.DONE   LDN     0
        RETURN  REPORTCARD

* In: A, an inquiry's number, or zero for all records. Out: INQUIRY and WANTED.
        ROUTINE CHOOSE
        STD     INQUIRY
        STD     WANTED
        ZJB     CHOOSE-1
        STD     COUNT
        SET     WANTED,4000
.SHIFT  SRD     WANTED
        LCN     1
        RAD     COUNT
        NZB     .SHIFT
        RETURN  CHOOSE

* A first pass finds which inquiries have hits. If none has, one report of all records says so, or lists a master.
        ROUTINE EACHINQUIRY
        LDN     0
        STD     PRESENT
        JPR     CHOOSE
        JPR     REWINDIN
.SURVEY JPR     NEXTWANTED
        ZJF     .SURVEYED
        LDN     3
        JPR     SRWORD
        STD     VALUE
        LCD     PRESENT
        LPD     VALUE
        SCD     PRESENT
        STD     PRESENT
        JMP     .SURVEY
.SURVEYED LDD   PRESENT
        NZF     .NEXT
        JPR     REPORT
        RETURN  EACHINQUIRY
.NEXT   AOD     INQUIRY
        SBN     13D
        ZJB     EACHINQUIRY-1
        LDD     INQUIRY
        JPR     CHOOSE
        LDD     WANTED
        LPD     PRESENT
        ZJB     .NEXT
        JPR     REPORT
        JMP     .NEXT

        ROUTINE REWINDIN
        EXC     REWIND+1
        JPR     OPENIN
        RETURN  REWINDIN

* Out: A is zero at the file mark. Otherwise the record in hand is the next that the report is to have.
        ROUTINE NEXTWANTED
.NEXT   JPR     NEXTSR
        ZJB     NEXTWANTED-1
        JPR     ISDUMMY
        ZJB     .NEXT
        LDD     WANTED
        ZJF     .TAKE
        LDN     3
        JPR     SRWORD
        LPD     WANTED
        ZJB     .NEXT
.TAKE   LDN     1
        RETURN  NEXTWANTED

        ROUTINE REPORT
        SET     PAGE,0
        JPR     HEADPAGE
        PERFORM L.REPORT
        RETURN  REPORT

* Gives each record of the tape to the layout, and counts them in ITEMS.
        ROUTINE EACHRECORD
        SIC     0
        SET     T1,ITEMS
.CLEAR  LDN     0
        STI     T1
        AOD     T1
        SCC     ITEMS+DIGITS
        NZB     .CLEAR
        JPR     REWINDIN
.NEXT   JPR     NEXTWANTED
        ZJB     EACHRECORD-1
        SIC     0
        LDC     ITEMS+DIGITS-1
        JPR     COUNTUP
        PERFORM L.RECORD
        JMP     .NEXT

        ROUTINE LISTALL
        JPR     EACHRECORD
        SAY     "CITATIONS LISTED "
        LDC     ITEMS
        JPR     PUTCOUNT
        JPR     PRINT
        RETURN  LISTALL
