* LUHN: the eleven-character code, by the rules of section II. Each part reads the text at B1, up to a mark.

MADE    BSS     3
ALLWORD BCD     2,ALL
* Words that are not substantive, and words that are not given names.
SLIGHT  BCD     "A       AN      AND     AT      BY      FOR     FROM    IN      OF      ON      THE     TO      "
        BCD     "WITH    "
SUFFIXES BCD    "JR      II      III     "
DATED   VFD     A24/"D",A24/"A",A24/"T",A24/"E",A24/"D",A24/":",A24/DONE

LUHN    RTJ     PEEK
        IFEQ    DONE,.ONE
        STI     .NAME,1
        RTJ     GETWORD
        WITH    WHICHWORD,ALLWORD,0,1
        AZJ,EQ  .ALL
        LDI     .NAME,1
        RTJ     GETSTRING
        STA     .NAME
        RTJ     GETSTRING
        STA     .YEAR
        RTJ     GETSTRING
        STA     .TITLE
        RTJ     NOMORE
        RTJ     FILLERS
        LDI     .NAME,1
        LDA     0,1
        IFEQ    "-",.BODY
        IFEQ    "+",.BODY
        RTJ     PERSON
        UJP     .REST
.BODY   INI     1,1
        RTJ     BODY
.REST   LDI     .YEAR,1
        RTJ     YEAR
        LDI     .TITLE,1
        RTJ     TITLE
        UJP     .TYPE
.ONE    RTJ     INHAND
        RTJ     ITEMCODE
.TYPE   ON      PUT,MADE,11
        RTJ     TYPE
        UJP     READY
.ALL    RTJ     NOMORE
        MAKE    HITS,0
        ENA     .CHECK
        RTJ     EACHITEM
        SAY     "THE RULES GIVE THE CODE OF "
        FIGURE  HITS,1
        SAY     " OUT OF "
        FIGURE  DIRECTORY+COUNT,1
        REPLY   "."
        UJP     READY
.CHECK  UJP     **
        RTJ     ITEMCODE
        RTJ     GETCODE
        ONTWO   DIFFER,CODE,MADE,11
        AZJ,NE  .DIFFERS
        AGAIN   HITS,.CHECK
.DIFFERS ON     PUTALL,CODE,11
        SAY     " WOULD BE "
        ON      PUT,MADE,11
        RTJ     TYPE
        UJP     .CHECK
.NAME   OCT     0
.YEAR   OCT     0
.TITLE  OCT     0

FILLERS UJP     **
        LDA     =H"----"
        ENQ     MADE
        ENI     3,3
        RTJ     WFILL
        UJP     FILLERS

* ITEMCODE: makes the item's code: from its first author, or else its corporate author, or else its publication.
ITEMCODE UJP    **
        RTJ     FILLERS
        ENA     APBIT
        RTJ     ELEMENT
        AZJ,EQ  .CORPORATE
        RTJ     PERSON
        UJP     .YEAR
.CORPORATE ENA  ACBIT
        RTJ     ELEMENT
        AZJ,NE  .AGENCY
        ENA     PBIT
        RTJ     ELEMENT
        LDA     JOINED+1        ; TITLE: here names a periodical, and AUTH.: an agency.
        IFNE    "T",.AGENCY
        ENA     "+"
        UJP     .BODY
.AGENCY ENA     "-"
.BODY   RTJ     BODY
.YEAR   ENA     PBIT
        RTJ     JOIN
        ENA     DATED
        ENQ     1
        RTJ     OCCURS
        AZJ,EQ  .TITLE
        LDI     MATCHEND,1
        RTJ     YEAR
.TITLE  ENA     TBIT
        RTJ     ELEMENT
        RTJ     TITLE
        UJP     ITEMCODE

* ELEMENT: joins the category in A, and puts B1 after its tag. Gives A = 0 if it has no text.
ELEMENT UJP     **
        RTJ     JOIN
        ENI     JOINED,1
.TAG    LDA     0,1
        IFEQ    DONE,.UNTAGGED
        INI     1,1
        IFEQ    ":",.END
        ISG     JOINED+10,1
        UJP     .TAG
.UNTAGGED ENI   JOINED,1
.END    LDA     0,1
        IFNE    GAP,.LENGTH
        INI     1,1
.LENGTH LDA     0,1
        INA,S   -DONE
        UJP     ELEMENT

* NEXTWORD: passes over punctuation, and takes a word into WORD, with whatever is joined to it up to a blank or comma.
* Gives its length, or 0 at a mark.
NEXTWORD UJP    **
.LEAD   LDA     0,1
        IFGE    GAP,.WORD
        RTJ     ISALNUM
        AZJ,GE  .WORD
        IJI     .LEAD,1
.WORD   RTJ     GETWORD
.TAIL   LDA     0,1
        IFGE    GAP,.END
        IFEQ    BLANK,.END
        IFEQ    ",",.END
        IFEQ    ".",.END
        IJI     .TAIL,1
.END    TIA     2
        UJP     NEXTWORD

* STEM: copies at most Q of the A characters of WORD to MADE, at the offset in B3.
STEM    UJP     **
        AQJ,LT  *+2
        SHAQ    24
        STA     .COUNT
        ECHA    MADE
        AIA     3
        SHAQ    24
        ECHA    WORD
        LDI     .COUNT,3
        RTJ     TRANSFER
        UJP     STEM
.COUNT  OCT     0

* INITIALS: fills MADE from the offset in A up to that in Q with the initials of the words that are not in a list.
* The list's address and length follow the call.
INITIALS UJP    **
        STAQ    .AT
        LDI     INITIALS,3
        LDAQ    0,3
        STAQ    .LIST
        ADDTO   INITIALS,2
.NEXT   UNTIL   .AT,.LIMIT,INITIALS
        RTJ     NEXTWORD
        AZJ,EQ  INITIALS
        LDA     .LIST
        LDI     .LIST+1,3
        RTJ     WHICHWORD
        AZJ,GE  .NEXT
        LDI     .AT,2
        LACH    WORD
        SACH    MADE,2
        AGAIN   .AT,.NEXT
.AT     OCT     0
.LIMIT  OCT     0
.LIST   OCT     0,0

* The surname comes first, as in the file.
PERSON  UJP     **
        RTJ     NEXTWORD
        ENQ     4
        ENI     0,3
        RTJ     STEM
        WITH    INITIALS,4,6,0
        VFD     A24/SUFFIXES,A24/3
        UJP     PERSON

TITLE   UJP     **
        WITH    INITIALS,8,11,0
        VFD     A24/SLIGHT,A24/13
        UJP     TITLE

* YEAR: takes two digits, or the last two of four.
YEAR    UJP     **
        RTJ     NEXTWORD
        IFEQ    2,.DIGITS
        IFNE    4,YEAR
        LDA     WORD
        SHA     12
        STA     WORD
.DIGITS ON      NUMBER,WORD,2
        AZJ,LT  YEAR
        ONTWO   TRANSFER,WORD,MADE+6,2
        UJP     YEAR

* BODY: takes the sign in A, and the name of an organization or periodical. One that is not in appendix C gets five
* letters of its only word, or four of its first and the initial of its second, as ELECN for Electronic News.
BODY    UJP     **
        SACH    MADE
        RTJ     PEEK
        RTJ     LISTED
        AZJ,NE  BODY
        RTJ     NEXTWORD
        ENQ     5
        ENI     1,3
        RTJ     STEM
        WITH    INITIALS,5,6,0
        VFD     A24/SLIGHT,A24/13
        UJP     BODY

* LISTED: gives A = 1, and puts the identifier in MADE, if the name at B1 is one of NAMES.
LISTED  ROUTINE
        STI     .NAME,1
        MAKE    .ENTRY,NAMES
.TRY    UNTIL   .ENTRY,=DNAMESEND,.NONE
        STA     .THIS
        TAI     3
        INA     3
        SHA     2
        SCHA    .GET
        LDA     2,3
        TAI     3
        INA     15
        SHA     -2
        RAD     .ENTRY
        LDI     .NAME,2
        ENI     0,1
        UJP     .TEST
.GET    LACH    **,1
        LDQ     0,2
        AQJ,NE  .TRY
        INI     1,1
        INI     1,2
.TEST   IJD     .GET,3
        LDA     0,2
        IFLT    GAP,.TRY
        ECHA    MADE+1
        SHAQ    24
        LDA     .THIS
        SHA     2
        ENI     5,3
        RTJ     TRANSFER
        ENA     1
        UJP     .OUT
.NONE   ENA     0
        RETURN  LISTED
.NAME   OCT     0
.ENTRY  OCT     0
.THIS   OCT     0
