* Fields of characters, and runs of words.

* TRANSFER: copies a field to the character address in Q, first character first.
TRANSFER ROUTINE
        SCHA    .FROM
        SHAQ    24
        SCHA    .TO
        ENI     0,1
        ENI     0,2
        UJP     .TEST
.FROM   LACH    **,1
.TO     SACH    **,2
        INI     1,1
        INI     1,2
.TEST   IJD     .FROM,3
        RETURN  TRANSFER

* ERASE: fills a field with blanks.
ERASE   ROUTINE
        SCHA    .TO
        TIA     3
        TAI     2
        ENA     BLANK
        UJP     .TEST
.TO     SACH    **,2
.TEST   IJD     .TO,2
        RETURN  ERASE

* LENGTH: gives in A and B3 a field's length without its final blanks.
LENGTH  ROUTINE
        SCHA    .GET
        TIA     3
        TAI     1
        ENQ     BLANK
.BACK   IJD     .GET,1
        UJP     .FOUND
.GET    LACH    **,1
        AQJ,EQ  .BACK
        INI     1,1
.FOUND  TIA     1
        TAI     3
        RETURN  LENGTH

* DIFFER: gives A = 0 if a field is the same as the one at Q.
DIFFER  ROUTINE
        SCHA    .ONE
        SHAQ    24
        SCHA    .OTHER
        ENI     0,1
        ENI     0,2
        UJP     .TEST
.ONE    LACH    **,1
.OTHER  LQCH    **,2
        AQJ,NE  .NO
        INI     1,1
        INI     1,2
.TEST   IJD     .ONE,3
        ENA     0
        UJP     .OUT
.NO     ENA     1
        RETURN  DIFFER

* NUMBER: gives a field's decimal value in A, or -1 if it is not all digits.
NUMBER  ROUTINE
        SCHA    .GET
        ENI     0,2
        ENA     0
        UJP     .TEST
.NEXT   MUA     =D10
.GET    LQCH    **,2
        QSG     10
        UJP     .DIGIT
        ENA,S   -1
        UJP     .OUT
.DIGIT  AQA
        INI     1,2
.TEST   IJD     .NEXT,3
        RETURN  NUMBER

* DIGITS: writes the number in Q into a field, with leading zeros.
DIGITS  ROUTINE
        SCHA    .PUT
        TIA     3
        TAI     1
        SHAQ    24
        UJP     .TEST
.NEXT   SHAQ    -24
        DVA     =D10
.PUT    SQCH    **,1
.TEST   IJD     .NEXT,1
        RETURN  DIGITS

* WCOPY: copies B3 words from the address in A to that in Q, last word first.
WCOPY   UJP     **
        SWA     .FROM
        SHAQ    24
        SWA     .TO
        UJP     .TEST
.FROM   LDA     **,3
.TO     STA     **,3
.TEST   IJD     .FROM,3
        UJP     WCOPY

* WFILL: stores A in B3 words from the address in Q.
WFILL   UJP     **
        SHAQ    24
        SWA     .TO
        UJP     .TEST
.TO     STQ     **,3
.TEST   IJD     .TO,3
        UJP     WFILL

* KEY: makes B3 words of sort key, at the word address in Q, from the characters at A.
* BCD puts the blank between R and S, and a full word may be negative; so a key word holds the ranks of three.
KEY     ROUTINE
        SCHA    .GET
        STQ     .TO
        ENI     0,1
        UJP     .TEST
.WORD   MAKE    .RANKS,1        ; The 1 shows, as it is shifted, when three ranks are in.
.GET    LACH    **,1
        INI     1,1
        TAI     2
        LDA     .RANKS
        SHA     6
        LQCH    RANK,2
        AQA
        STA     .RANKS
        LDQ     =O1000000
        AQJ,LT  .GET
        STA,I   .TO
        ADDTO   .TO,1
.TEST   IJD     .WORD,3
        RETURN  KEY
.TO     OCT     0
.RANKS  OCT     0

* RANKS: fills RANK, which gives each character's place in ORDER.
RANKS   UJP     **
        ENI     63,1
.NEXT   LACH    ORDER,1
        TAI     2
        TIA     1
        SACH    RANK,2
        IJD     .NEXT,1
        UJP     RANKS

ORDER   BCD     " ,.-/()'""+*=$:;!?@%[]<>\^_#&0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
* The rank of 0. It and all above it are digits and letters.
ALNUM   EQU     28
RANK    BSS     16
