* The conventions of the library. A routine keeps B1 and B2, and may change A, Q and B3.
* A field is given as its character address in A and its length in B3.

BLANK   EQU     60B

* Opens a routine. It ends with RETURN, which other exits reach as .OUT.
ROUTINE MACRO
        UJP     **
        STI     .OUT,1
        STI     .OUT+1,2
        ENDM

RETURN  MACRO   NAME
.OUT    ENI     **,1
        ENI     **,2
        UJP     &NAME
        ENDM

* These four compare A with a value from 0 to 32767, and change Q.
IFEQ    MACRO   VALUE,TO
        ENQ     &VALUE
        AQJ,EQ  &TO
        ENDM

IFNE    MACRO   VALUE,TO
        ENQ     &VALUE
        AQJ,NE  &TO
        ENDM

IFGE    MACRO   VALUE,TO
        ENQ     &VALUE
        AQJ,GE  &TO
        ENDM

IFLT    MACRO   VALUE,TO
        ENQ     &VALUE
        AQJ,LT  &TO
        ENDM

* Leaves a loop when its counter has reached its limit. Otherwise the counter is in A.
UNTIL   MACRO   COUNTER,LIMIT,TO
        LDA     &COUNTER
        LDQ     &LIMIT
        AQJ,GE  &TO
        ENDM

* Adds one to a counter, and jumps.
AGAIN   MACRO   COUNTER,TO
        ADDTO   &COUNTER,1
        UJP     &TO
        ENDM

ADDTO   MACRO   CELL,VALUE
        ENA,S   &VALUE
        RAD     &CELL
        ENDM

MAKE    MACRO   CELL,VALUE
        LDA     =D&VALUE
        STA     &CELL
        ENDM

ASSIGN  MACRO   CELL,SOURCE
        LDA     &SOURCE
        STA     &CELL
        ENDM

* Calls a routine on a field.
ON      MACRO   NAME,FIELD,LENGTH
        ECHA    &FIELD
        ENI     &LENGTH,3
        RTJ     &NAME
        ENDM

* Calls a routine on two fields of one length. The second goes in Q.
ONTWO   MACRO   NAME,FIRST,SECOND,LENGTH
        ECHA    &SECOND
        SHAQ    24
        ON      &NAME,&FIRST,&LENGTH
        ENDM

* Calls a routine with a small number or word address in each of A, Q and B3.
WITH    MACRO   NAME,INA,INQ,INB
        ENA     &INA
        ENQ     &INQ
        ENI     &INB,3
        RTJ     &NAME
        ENDM

* Waits until a channel is free.
AWAIT   MACRO   MASK
        PAUS    &MASK
        UJP     *-1
        ENDM

* These add to the line that is being built.
SAY     MACRO   WORDS
        RTJ     PUTHERE
        TEXT    &WORDS
        ENDM

FIGURE  MACRO   CELL,DIGITS
        LDA     &CELL
        ENI     &DIGITS,3
        RTJ     PUTNUM
        ENDM

TAB     MACRO   TO
        MAKE    COLUMN,&TO
        ENDM

* These end the line, and print it.
TELL    MACRO   WORDS
        SAY     &WORDS
        RTJ     PRINT
        ENDM

FAIL    MACRO   WORDS
        SAY     &WORDS
        UJP     ABANDON
        ENDM

* Starts a new page with this heading.
HEADING MACRO   WORDS
        SAY     &WORDS
        RTJ     HEADED
        ENDM

* Describes a file of fixed records, for files.asm. A block is at most 8 sectors.
FILE    MACRO   BASE,SECTORS,SIZE,PERBLOCK,MOST
        DEC     &BASE,&SECTORS,&SIZE,&PERBLOCK,1,%BUFFER,-1,0,0,&MOST
%BUFFER BSS     64*&SECTORS
        ENDM

* Calls a routine on a file, leaving A and Q as they are.
USE     MACRO   NAME,WHICH
        ENI     &WHICH,3
        RTJ     &NAME
        ENDM
