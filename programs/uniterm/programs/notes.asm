* Messages, written to servo 7 for the printer.

        LISTER  NOTE,7,BLOCK4

* Writes a line of a one-word label, the number in a cell, and a message of three words.
REPORT  MACRO   LABEL,CELL,WORDS
        Y SPACES  Z LINE
        B &CELL
        CALL    FIGURE
        C LINE+1  B =&LABEL  C LINE
        B %WORDS  C LINE+2  B %WORDS+1  C LINE+3  B %WORDS+2  C LINE+4  Y LINE
        CALL    NOTE
        U %ON
%WORDS  WORD    &WORDS
%ON
        ENDM

* NOTEITEM: writes the word in rA, and the posting at ITEM.
NOTEITEM Y SPACES  Z LINE  C LINE
        MOVETERM ITEM,LINE+1
        B ITEM+SERIAL
        CALL    SUPPRESS
        C LINE+8  Y LINE
        CALL    NOTE
.EXIT   U 0
