* QUERY: one pass of the master for all the queries.
*
* The queries lie in TABLE, a character to a word, up to the end of the blank card. Entries that hit are kept at
* HELD. A word of HITS has a query's address in its decrement and an entry's in its address. When 275 hits or 270
* entries are held, and at the end, they are printed query by query.

MOSTHITS EQU    275
MOSTHELD EQU    270

QUERYEND PZE    0               ; the blank card
THISQUERY BSS   1
HITCOUNT PZE    0
NEXTHELD PZE    0

* An entry's searchable fields, each with blanks after it: the classification, the source, and 17 codes of two.
CODES   BSS     19

QUERY   ENTER
        TSX     READQUERIES,4
.BATCH  STZ     HITCOUNT
        AXT     HELD,1
        SXA     NEXTHELD,1
.ENTRY  TSX     READENTRY,4
        TZE     .END
        TSX     TRYALL,4
        LXA     HITCOUNT,1
        TXH     .FULL,1,MOSTHITS-1
        LXA     NEXTHELD,1
        TXL     .ENTRY,1,HELD+MOSTHELD*ENTRYWORDS-1
.FULL   TSX     ANSWERS,4
        TRA     .BATCH
.END    TSX     ANSWERS,4
        LEAVE   1

READQUERIES ENTER
        PAGE
        SAY     56,"QUERIES"
        PRINT   2
        AXT     TABLE,1
.CARD   TXH     NOROOM,1,TABLE+TABLEWORDS-72
        SXA     QUERYEND,1
        TSX     READCARD,4
        SLW     THISQUERY
        PXA     0,1
        STORE   COLUMNS,72
        TAB     24
        PUT     CARD,1,72
        PRINT   1
        CAL     THISQUERY
        TZE     .OUT
        TXI     .CARD,1,72
        LEAVE   1

* Fills CODES from ENTRY.
SPLIT   ENTER
        FIELD   ENTRY,31,1
        SLW     CODES
        FIELD   ENTRY,32,6
        SLW     CODES+1
        AXT     COLUMNS,4
        SXA     POS,4
        PUT     ENTRY,38,34
        TAB     1
        AXT     34,1
        AXT     17,2
.CODE   CAL     COLUMNS+34,1
        ALS     6
        ORA     COLUMNS+35,1
        LDQ     BLANKS
        LGL     24
        SLW     CODES+19,2
        TXI     *+1,1,-2
        TIX     .CODE,2,1
        LEAVE   1

* Puts ENTRY to every query, and holds it if any accepts it.
TRYALL  ENTER
        TSX     SPLIT,4
        LAC     HITCOUNT,2
        AXT     TABLE,1
.QUERY  PXA     0,1
        TSX     EVALUATE,4
        TZE     .NEXT
        CAL     NEXTHELD
        SLW     HITS,2
        PXD     0,1
        STD     HITS,2
        TXI     *+1,2,-1
.NEXT   TXI     *+1,1,72
        PXA     0,1
        SUB     QUERYEND
        TZE     .ALL
        TMI     .QUERY
.ALL    PXA     0,2
        PAC     0,2
        PXA     0,2
        ERA     HITCOUNT
        TZE     .OUT
        SXA     HITCOUNT,2
        CLA     NEXTHELD
        STORE   ENTRY,ENTRYWORDS
        CLA     NEXTHELD
        ADD     =25
        STO     NEXTHELD
        LEAVE   1

* Prints what is held. Each query that has a hit heads a page.
ANSWERS ENTER
        AXT     TABLE,1
.QUERY  PXD     0,1
        SLW     THISQUERY
        TSX     ANSWER,4
        TXI     *+1,1,72
        PXA     0,1
        SUB     QUERYEND
        TZE     .OUT
        TMI     .QUERY
        LEAVE   1

* Prints the hits of THISQUERY.
ANSWER  ENTER
        LXA     HITCOUNT,2
        TXL     .OUT,2,0
        AXT     0,1
        STZ     .HEADED
.HIT    CAL     HITS,1
        ERA     THISQUERY
        ARS     18
        TNZ     .NEXT
        ZET     .HEADED
        TRA     .ENTRY
        STL     .HEADED
        PAGE
        CAL     THISQUERY
        ARS     18
        FETCH   LINE+23,72
        PRINT   2
.ENTRY  CAL     HITS,1
        FETCH   ENTRY,ENTRYWORDS
        TSX     PRINTHIT,4
.NEXT   TXI     *+1,1,-1
        TIX     .HIT,2,1
        LEAVE   1
.HEADED BSS     1

* Prints ENTRY, spread out under the numbers of its fields.
PRINTHIT ENTER
        SAY     41,"1    2      3   4         5         6         7         8   9  10  11    12"
        PRINT   0
        AXT     0,1
.NUMBER CAL     ENTRY,1
        SLW     CARD
        PUT     CARD,1,6
        PUT     BLANKS,1,2
        TXI     *+1,1,-1
        TXH     .NUMBER,1,-5
        TSX     SPLIT,4
        TAB     41
        PUT     CODES,1,3
        PUT     CODES+1,1,6
        PUT     BLANKS,1,2
        AXT     17,1
.CODE   CAL     CODES+19,1
        SLW     CARD
        PUT     CARD,1,4
        TIX     .CODE,1,1
        PRINT   0
        TAB     21
        PUT     TITLE,1,78
        PRINT   1
        LEAVE   1
