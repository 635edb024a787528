* DESCRIPTOR: the month's entries, four to a page, with each code's meaning beside the number of its field.

* For each of the 16 codes from field 4 on.
DESIGNATORS BCI "4     5                       6     7           "
        BCI     "            8     9     10    11    12          "
LEFTNAME BSS    NAMEWORDS

TRANSLATE ENTER
        TSX     READNAMES,4
        TSX     READCARD,4
        FIELD   CARD,1,4
        SLW     MONTH
        PAGE
        SAY     49,"DESCRIPTOR TRANSLATION"
        PRINT   2
.PAGE   AXT     4,1
.ENTRY  TSX     READENTRY,4
        TZE     .OUT
        FIELD   ENTRY,25,4
        ERA     MONTH
        TNZ     .ENTRY
        TSX     SPELLOUT,4
        TIX     .ENTRY,1,1
        PAGE
        PRINT   0
        TRA     .PAGE
        LEAVE   1

SPELLOUT ENTER
        TSX     SPLIT,4
        TAB     24
        PUT     TITLE,1,72
        PRINT   0
        AXT     16,1
.PAIR   CAL     CODES+19,1
        TSX     MEANING,4
        CLA     .LEFT
        STORE   NAME,NAMEWORDS
        CAL     CODES+20,1
        TSX     MEANING,4
        CAL     DESIGNATORS+16,1
        SLW     LEFTNAME
        CAL     DESIGNATORS+17,1
        SLW     NAME
        TAB     5
        PUT     LEFTNAME,1,3
        PUT     LEFTNAME,7,48
        TAB     59
        PUT     NAME,1,3
        PUT     NAME,7,48
        PRINT   0
        TIX     .PAIR,1,2
        LEAVE   1
.LEFT   PZE     LEFTNAME

* Looks up the code in the logical accumulator, and says so if it is not there. Out: NAME.
MEANING ENTER
        TSX     LOOKUP,4
        PZE     TERMS
        PZE     LASTNAME
        TZE     .OUT
        SAY     50,"UNDEFINED DESCRIPTOR"
        PRINT   0
        LEAVE   1
