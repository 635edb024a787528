* The parts of a Luhn code, by the rules of section II. Each reads the text at B1, up to a mark, and fills its part of MADE.

* Words that are not substantive, and words that are not given names.
SLIGHT  BCD     "A       AN      AND     AT      BY      FOR     FROM    IN      OF      ON      THE     TO      "
        BCD     "WITH    "
SUFFIXES BCD    "JR      II      III     "
* Words that begin a surname.
PARTICLES BCD   "DA      DE      DEL     DEN     DER     DI      DU      LA      LE      MAC     MC      O       "
        BCD     "ST      TEN     TER     VAN     VON     "
THEWORD BCD     2,THE

* NEXTWORD: passes over punctuation, and takes a word into WORD, with whatever is joined to it up to a blank or comma.
* Gives its length, or 0 at a mark. .RUNEND is the address of what was joined to it.
NEXTWORD UJP    **
.LEAD   LDA     0,1
        IFGE    GAP,.WORD
        RTJ     ISALNUM
        AZJ,GE  .WORD
        IJI     .LEAD,1
.WORD   RTJ     GETWORD
        STI     .RUNEND,1
.TAIL   LDA     0,1
        IFGE    GAP,.END
        IFEQ    BLANK,.END
        IFEQ    ",",.END
        IFEQ    ".",.END
        IJI     .TAIL,1
.END    TIA     2
        UJP     NEXTWORD
.RUNEND OCT     0

* LETTERS: copies the letters and digits from B1 up to the address in A, to MADE from the offset in B2 up to that in Q.
LETTERS UJP     **
        STAQ    .END
.NEXT   TIA     1
        LDQ     .END
        AQJ,GE  LETTERS
        TIA     2
        LDQ     .LIMIT
        AQJ,GE  LETTERS
        LDA     0,1
        RTJ     ISALNUM
        AZJ,LT  .PASS
        LDA     0,1
        SACH    MADE,2
        INI     1,2
.PASS   IJI     .NEXT,1
.END    OCT     0
.LIMIT  OCT     0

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

* PERSON: four letters of the surname, which comes first as in the file, and two initials. The surname runs to a comma
* that has given names after it. Failing that it is one word, or particles and a word: VAN WIJNGAARDEN A.
PERSON  UJP     **
        STI     .NAME,1
.SEEK   LDA     0,1
        IFGE    GAP,.PLAIN
        INI     1,1
        IFNE    ",",.SEEK
        STI     .END,1
        RTJ     GIVEN
        LACH    MADE+4
        IFNE    "-",.SURNAME
.PLAIN  LDI     .NAME,1
.WORD   RTJ     NEXTWORD
        STI     .END,1
        RTJ     GOESON
        LDI     .END,1
        AZJ,NE  .WORD
        RTJ     GIVEN
.SURNAME LDI    .NAME,1
        ENI     0,2
        LDA     .END
        ENQ     4
        RTJ     LETTERS
        UJP     PERSON
.NAME   OCT     0
.END    OCT     0

* GOESON: gives A = 0 unless the word just taken is a particle, the next is no mere initial, and a third follows. Moves B1.
GOESON  UJP     **
        TIA     1
        LDQ     NEXTWORD.RUNEND
        AQJ,NE  .NO
        WITH    WHICHWORD,PARTICLES,0,17
        AZJ,LT  .NO
        RTJ     NEXTWORD
        IFLT    2,.NO
        RTJ     NEXTWORD
        UJP     GOESON
.NO     ENA     0
        UJP     GOESON

GIVEN   UJP     **
        WITH    INITIALS,4,6,0
        VFD     A24/SUFFIXES,A24/3
        UJP     GIVEN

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
* A first word THE does not count.
BODY    UJP     **
        SACH    MADE
        STI     .NAME,1
        RTJ     NEXTWORD
        WITH    WHICHWORD,THEWORD,0,1
        AZJ,EQ  .BARE
        LDI     .NAME,1
.BARE   RTJ     PEEK
        STI     .NAME,1
        RTJ     LISTED
        AZJ,NE  BODY
.SEEK   RTJ     NEXTWORD        ; U.S. is one word here.
        LDA     0,1
        IFNE    ".",.FIRST
        LDA     1,1
        RTJ     ISALNUM
        AZJ,GE  .SEEK
.FIRST  STI     .END,1
        LDI     .NAME,1
        ENI     1,2
        LDA     .END
        ENQ     6
        RTJ     LETTERS
        LDI     .END,1
        WITH    INITIALS,5,6,0
        VFD     A24/SLIGHT,A24/13
        UJP     BODY
.NAME   OCT     0
.END    OCT     0

* LISTED: gives A = 1, and puts the identifier in MADE, if the name at B1 is one of NAMES. A stop or a comma may follow it.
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
        IFEQ    ",",.TAKE
        IFEQ    ".",.TAKE
        IFLT    GAP,.TRY
.TAKE   ECHA    MADE+1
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
