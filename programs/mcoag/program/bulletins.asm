* LIST: the month's accession bulletin, in its two editions.
* Each heading takes a pass of the master, so a month can have any number of entries.

MONTH   BSS     3               ; the month of entry, and the date for the heading
HEADING BSS     1               ; the code of the category in hand
CATEGORY BSS    2               ; an entry's HQMC and MCLFDC categories
LASTCLASS PZE   HQMC-NAMEWORDS

BULLETINS ENTER
        TSX     READCARD,4
        CLA     .MONTH
        STORE   CARD,3
        TSX     READNAMES,4
        TSX     MASTHEAD,4
        SAY     48,"HEADQUARTERS EDITION - "
        TAB     71
        TSX     EDITION,4
        PZE     HQMC,0,7
        PZE     CATEGORY
        TSX     MASTHEAD,4
        SAY     26,"MARINE CORPS LANDING FORCE DEVELOPMENT CENTER EDITION - "
        TAB     82
        TSX     EDITION,4
        PZE     MCLFDC,0,8
        PZE     CATEGORY+1
        TSX     READCARD,4      ; the blank card, whatever it holds
        LEAVE   1
.MONTH  PZE     MONTH

MASTHEAD ENTER
        PAGE
        SAY     31,"MARINE CORPS OPERATIONS ANALYSIS GROUP ACCESSION BULLETIN"
        PRINT   0
        LEAVE   1

* Ends the masthead with the date, and prints an edition.
* After the call: PZE its first heading,0,how many; and PZE the category that it goes by.
EDITION ENTER
        CAL     2,4
        STA     .CATEGORY
        CAL     1,4
        PAX     0,1
        PDX     0,2
        PUT     MONTH,7,12
        PRINT   2
.HEADING PRINT  1
        PXA     0,1
        FETCH   NAME,NAMEWORDS
        CAL     NAME
        SLW     HEADING
        TAB     48
        PUT     NAME,7,30
        PRINT   0
        TSX     REWIND,4
        PZE     MASTER
.ENTRY  TSX     READENTRY,4
        TZE     .NEXT
        FIELD   ENTRY,25,4
        ERA     MONTH
        TNZ     .ENTRY
        FIELD   ENTRY,29,1
        SLW     CATEGORY
        FIELD   ENTRY,30,1
        SLW     CATEGORY+1
.CATEGORY CAL   **
        ERA     HEADING
        TNZ     .ENTRY
        TSX     ANNOUNCE,4
        TRA     .ENTRY
.NEXT   TXI     *+1,1,NAMEWORDS
        TIX     .HEADING,2,1
        LEAVE   3

* Prints an entry with its source and classification spelt out. A source that is not in the dictionary keeps its code.
ANNOUNCE ENTER
        TSX     SPLIT,4
        PUT     TITLE,2,71
        CAL     CODES+1
        TSX     LOOKUP,4
        PZE     TERMS
        PZE     LASTNAME
        TZE     .KNOWN
        PUT     CODES+1,1,6
        TRA     .NUMBERS
.KNOWN  PUT     NAME,7,48
.NUMBERS PRINT  0
        TAB     21
        AXT     4,1
.NUMBER CAL     ENTRY+4,1
        SLW     CARD
        PUT     CARD,1,6
        PUT     BLANKS,1,6
        TIX     .NUMBER,1,1
        CAL     CODES
        TSX     LOOKUP,4
        PZE     CLASSES
        PZE     LASTCLASS
        PUT     NAME,7,18
        PUT     BLANKS,1,6
        PUT     CODES+2,1,2
        PRINT   1
        LEAVE   1
