* Reads the deck. Bank 0 has no room for the code that takes a card apart, so that runs in bank 3: see
* request-cards.asm. It comes back to NEXTCARD, REFUSED, PRINTREPORTS or ENDDECK.

CARDS   SIC     TABLES
        LDN     1
        SLJ     2,.FILM
        LDN     0
.FILM   STM     FILMWANTED
        LDN     1
        SLJ     4,.REELS
        LDN     0
.REELS  STM     MANYREELS
        LDN     1
        STM     REEL
        LDN     0
        STM     LASTREEL
        STM     CARDCOUNT
        ZJF     PRINTED
PRINTREPORTS JPR REPORTS
PRINTED GOTO    TEXTS,NEWREQUEST

NEXTCARD JPR    READCARD
        IFNOTZ  BADCARD
        AOM     CARDCOUNT
        GOTO    TEXTS,TAKECARD

* In: VALUE, the error's number; and COL, just past the column at fault.
REFUSED SAY     "*** CARD IGNORED  "
        JPR     LISTCARD
        SAY     "ERROR "
        LDD     VALUE
        JPR     PUTCH
        SAY     " CARD "
        SIC     TABLES
        LDM     CARDCOUNT
        JPR     PUTFOUR
        SAY     " COLUMN "
        LDD     COL
        SBC     CARD+1
        JPR     PUTFOUR
        JPR     PRINT
        JMP     NEXTCARD

ENDDECK JPR     NEWPAGE
        JPR     CLOSEFILM
        LDN     0
        JMP     FINISHED
