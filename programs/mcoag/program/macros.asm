* Calling conventions, and shorthands for building a line.
*
* A routine is called by TSX NAME,4 and keeps all three index registers. An index register that points into a table
* holds the negative of the address or the place, since indexing subtracts.

ENTER   MACRO
        SXA     .OUT,1
        SXA     .OUT+1,2
        SXA     .OUT+2,4
        ENDM

* Ends a routine, which can leave early by way of .OUT. AFTER is one more than the words that follow its call.
LEAVE   MACRO   AFTER
.OUT    AXT     **,1
        AXT     **,2
        AXT     **,4
        TRA     &AFTER,4
        ENDM

* Moves to a column of the print line, counted from 1.
TAB     MACRO   COLUMN
        AXT     LINE+&COLUMN-1,4
        SXA     POS,4
        ENDM

* Adds COUNT characters to the line, from character FIRST of the words at BASE.
PUT     MACRO   BASE,FIRST,COUNT
        TSX     UNPACK,4
        PZE     &BASE+(&FIRST-1)/6,&FIRST-1-(&FIRST-1)/6*6,&COUNT
        ENDM

* Puts text on the line at a column.
SAY     MACRO   COLUMN,WORDS
        TAB     &COLUMN
        TSX     UNPACK,4
        PZE     %TEXT,0,6*(%END-%TEXT)
        TRA     %END
%TEXT   BCI     &WORDS
%END    BSS     0
        ENDM

* Prints the line, and leaves this many blank lines after it.
PRINT   MACRO   BLANKS
        TSX     PRINTLINE,4
        PZE     &BLANKS
        ENDM

* The next line printed will head a page.
PAGE    MACRO
        STL     EJECT
        ENDM

* Gives the logical accumulator COUNT characters, from character FIRST of the words at BASE, and blanks after them.
FIELD   MACRO   BASE,FIRST,COUNT
        CAL     &BASE+(&FIRST-1)/6
        LDQ     &BASE+(&FIRST-1)/6+1
        LGL     6*(&FIRST-1-(&FIRST-1)/6*6)
        ARS     36-6*&COUNT
        LDQ     BLANKS
        LGL     36-6*&COUNT
        ENDM

* Copies COUNT words to the address in the accumulator, from FROM; or, with FETCH, from that address to TO.
STORE   MACRO   FROM,COUNT
        TSX     COPYOUT,4
        PZE     &FROM,0,&COUNT
        ENDM
FETCH   MACRO   TO,COUNT
        TSX     COPYIN,4
        PZE     &TO,0,&COUNT
        ENDM

CARDWORDS EQU   12
ENTRYWORDS EQU  25              ; the descriptor card, the title card and a blank word
