* Checking one item, and putting it in its field.

VALUEROOM EQU   1000
VALUE   BSS     VALUEROOM/4+34  ; PLAIN may run on by a block.
VALUELONG OCT   0
THISITEM OCT    0
GIVEN   BSS     100             ; By item number: whether this record has it.

CHANGED EQU     4               ; The two actions that IR02 turns into others.
MOVED   EQU     5
ACTIONS BCD     "ADD REP DEL CHG CHA "

FAULTY  MACRO   WORDS
        RTJ     NAMEITEM
        TELL    &WORDS
        UJP     .OUT
        ENDM

NAMEITEM UJP    **
        RTJ     NAMERECORD
        SAY     "ITEM "
        FIGURE  THISITEM,2
        UJP     NAMEITEM

ENDITEM ROUTINE
        LDA     VALUELONG
        IFGE    VALUEROOM,.MEASURED
        TAI     3
        ECHA    VALUE
        RTJ     LENGTH
        STA     VALUELONG
.MEASURED LDA   RECORDNO
        AZJ,EQ  .STRAY
        LDI     THISITEM,2
        TIA     2
        IFEQ    2,.ACCESSION
        LDA     GIVEN,2
        AZJ,NE  .TWICE
        ENA     1
        STA     GIVEN,2
        TIA     2
        IFEQ    92,.ACTION
        ENI     ITEMS,1
.SEEK   LDQ     ITEMNO,1
        AQJ,EQ  .KNOWN
        INI     ITEMSIZE,1
        ISE     ENDITEMS,1
        UJP     .SEEK
        FAULTY  " IS NOT AN ITEM OF THE UNIT RECORD"
.KNOWN  IFEQ    30,.TERMS
        LDA     ITEMLONG,1
        LDQ     VALUELONG
        AQJ,LT  .LONG
        TIA     2
        IFEQ    6,.NUMERIC
        IFNE    7,.STORE
.NUMERIC RTJ    .NUMBER
        AZJ,LT  .LETTERS
.STORE  ECHA    VALUE
        LDQ     ITEMAT,1
        LDI     VALUELONG,3
        RTJ     TRANSFER
        RETURN  ENDITEM

.ACCESSION LDA  VALUELONG
        IFGE    6,.LONG
        RTJ     .NUMBER
        AZJ,LT  .LETTERS
        LDI     GIVEN+2,1
        ISG     2,1
        UJP     *+2
        UJP     .TWICE
        STA     ACCESSION,1
        AGAIN   GIVEN+2,.OUT

.ACTION LDA     VALUELONG
        IFNE    3,.UNKNOWN
        ENA     BLANK
        SACH    VALUE+3
        LDA     VALUE
        ENQ,S   -0
        ENI     5,1
        MEQ     ACTIONS,1
        UJP     .UNKNOWN
        INI     1,1
        STI     DOES,1
        UJP     .OUT
.UNKNOWN FAULTY " IS AN UNKNOWN ACTION. IT MUST BE ADD, REP, DEL, CHG OR CHA"

.TERMS  LDA     VALUELONG
        IFGE    48*6,.LONG
        TAI     3
        ECHA    VALUE
        RTJ     CODES
        AZJ,LT  .NOTCODES
        RTJ     PUTCODES
        AZJ,GE  .OUT
        FAULTY  " HAS A DESCRIPTOR THAT IS NOT FROM 00001 TO 12999"
.NOTCODES FAULTY " IS NOT NUMERIC. DESCRIPTORS ARE FIVE DIGITS, WITH BLANKS BETWEEN"
.LETTERS FAULTY " IS NOT NUMERIC"
.LONG   FAULTY  " IS TOO LONG"
.TWICE  FAULTY  " IS GIVEN TWICE"
.STRAY  LDA     VALUELONG
        AZJ,EQ  .OUT
        TELL    "TEXT BEFORE THE FIRST //01 IS LEFT OUT"
        UJP     .OUT
.NUMBER UJP     **
        ECHA    VALUE
        LDI     VALUELONG,3
        RTJ     NUMBER
        UJP     .NUMBER

* PUTCODES: puts each of CODE in the record once. Gives A = -1 if one is out of range.
PUTCODES ROUTINE
        MAKE    .WHICH,0
        ECHA    TERM
        STA     .TO
.CODE   UNTIL   .WHICH,NCODES,.OUT
        TAI     1
        LDA     CODE,1
        STA     .THIS
        AZJ,EQ  .BAD
        IFGE    MOSTCODE+1,.BAD
        ENQ,S   -0
        MEQ     CODE,1
        UJP     .NEW
        AGAIN   .WHICH,.CODE
.NEW    LDA     .TO
        LDQ     .THIS
        ENI     5,3
        RTJ     DIGITS
        ADDTO   .TO,5
        AGAIN   .WHICH,.CODE
.BAD    ENA,S   -1
        RETURN  PUTCODES
.WHICH  OCT     0
.THIS   OCT     0
.TO     OCT     0
