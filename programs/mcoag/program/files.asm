* DICTIONARY, MASTER, ADD and LOG.

RECORDS BSS     1
ADDED   BSS     1

* Adds the two records of an entry to a count.
TALLY   MACRO   COUNT
        CLA     &COUNT
        ADD     =2
        STO     &COUNT
        ENDM

* Copies cards to the dictionary tape, the blank one that ends them too.
DICTIONARY ENTER
        TSX     REWIND,4
        PZE     NAMES
        PAGE
        SAY     53,"THE DICTIONARY"
        PRINT   2
.CARD   TSX     READCARD,4
        SLW     RECORDS
        TSX     WRITE,4
        PZE     NAMES
        IORT    CARD,,CARDWORDS
        TAB     21
        PUT     CARD,1,6
        TAB     30
        PUT     CARD,7,60
        PRINT   2
        CAL     RECORDS
        TNZ     .CARD
        TSX     CLOSE,4
        PZE     NAMES
        LEAVE   1

* Reads two cards into ENTRY. Out: the accumulator is zero if the first was blank, and then only it has been read;
* minus if the second has no asterisk; and otherwise plus.
READPAIR ENTER
        TSX     READCARD,4
        TZE     .OUT
        CLA     .ENTRY
        STORE   CARD,CARDWORDS
        TSX     READCARD,4
        CLA     .TITLE
        STORE   CARD,CARDWORDS
        CAL     BLANKS
        SLW     TITLE+CARDWORDS
        CAL     COLUMNS
        ERA     =O54
        TZE     .GOOD
        CLS     =1
        TRA     .OUT
.GOOD   CLA     =1
        LEAVE   1
.ENTRY  PZE     ENTRY
.TITLE  PZE     TITLE

PRINTENTRY ENTER
        TAB     24
        PUT     ENTRY,1,72
        PRINT   0
        TAB     24
        PUT     TITLE,1,78
        PRINT   2
        LEAVE   1

* A title card with no asterisk ends the tape there, and the job.
NEWMASTER ENTER
        PAGE
        SAY     53,"THE MASTER TAPE"
        PRINT   2
        STZ     RECORDS
.ENTRY  TALLY   RECORDS         ; the hi-pad counts too
        TSX     READPAIR,4
        STO     ADDED
        TZE     .END
        TMI     .FAULT
        TSX     WRITEENTRY,4
        PZE     MASTER
        TSX     PRINTENTRY,4
        TRA     .ENTRY
.FAULT  SAY     2,"THE FOLLOWING CARD WAS FOUND TO BE OUT OF SEQUENCE WHILE CREATING A MASTER TAPE"
        SAY     82,"(THE CARD SHOULD HAVE AN ASTERISK)."
        PRINT   0
        SAY     47,"THE RUN WAS DISCONTINUED."
        PRINT   1
        TAB     24
        PUT     TITLE,1,72
        PRINT   0
.END    TSX     ENDMASTER,4
        PZE     MASTER
        SAY     45,"THE HI-PAD RECORD IS WRITTEN."
        PRINT   0
        SAY     47,"RECORDS COMPRISE THE MASTER TAPE."
        CLA     RECORDS
        TSX     PUTNUMBER,4
        PZE     45
        PRINT   0
        ZET     ADDED
        TRA     ENDJOB
        LEAVE   1

* Here a pair whose title card has no asterisk is dropped without a word, as it was in 1965.
ADD     ENTER
        PAGE
        PRINT   0
        STZ     RECORDS
        STZ     ADDED
.OLD    TALLY   RECORDS
        TSX     READENTRY,4
        TZE     .NEW
        TSX     WRITEENTRY,4
        PZE     SPARE
        TRA     .OLD
.NEW    TSX     READPAIR,4
        TZE     .END
        TMI     .NEW
        TSX     WRITEENTRY,4
        PZE     SPARE
        TSX     PRINTENTRY,4
        TALLY   ADDED
        TRA     .NEW
.END    TSX     CHANGEOVER,4
        SAY     30,"RECORDS WERE ADDED TO THE MASTER TAPE FOR A TOTAL OF"
        SAY     89,"RECORDS."
        CLA     ADDED
        TSX     PUTNUMBER,4
        PZE     28
        CLA     ADDED
        ADD     RECORDS
        TSX     PUTNUMBER,4
        PZE     87
        PRINT   0
        LEAVE   1

LOG     ENTER
        PAGE
        PRINT   0
.ENTRY  TSX     READENTRY,4
        TZE     .OUT
        TSX     PRINTENTRY,4
        TRA     .ENTRY
        LEAVE   1
