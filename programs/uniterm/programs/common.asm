* What every program starts with. An item is ten words, and six make a block.
* A posting has its term in words 0-6, and in word 7 its serial number and letter: 00000000865A.
* A reference is a posting with the number 0. The sort uses word 9. A line for the printer is an item too.

SERIAL  EQU     7
ITEM    EQU     980
OTHER   EQU     970
LAST    EQU     960
LINE    EQU     950
BLOCK1  EQU     880
BLOCK2  EQU     820
BLOCK3  EQU     760
BLOCK4  EQU     700

* The item that ends a file. It sorts above all others, and its second word stops the printer.
        ORG     990
FINIS   WORD    "============","s",0,0,0,0,0,0,0,"============"
        ORG     940
SPACES  WORD    " "," "," "," "," "," "," "," "," "," "
        ASSERT  BLOCK1+60<=SPACES
        ORG     1

CALL    MACRO   NAME
        R &NAME.EXIT  U &NAME
        ENDM

STEP    MACRO   CELL,BY
        B &CELL  A =&BY  C &CELL
        ENDM

IFSAME  MACRO   ONE,TWO,TO
        B &ONE  L &TWO  Q &TO
        ENDM

* Compares two words, and goes on if they are the same.
WEIGH   MACRO   ONE,TWO,ABOVE,BELOW
        B &ONE  L &TWO  Q %SAME  T &ABOVE  U &BELOW
%SAME
        ENDM

* Compares two terms a word at a time, and goes on if they are the same.
WEIGHTERM MACRO ONE,TWO,ABOVE,BELOW
        WEIGH   &ONE,&TWO,&ABOVE,&BELOW
        WEIGH   &ONE+1,&TWO+1,&ABOVE,&BELOW
        WEIGH   &ONE+2,&TWO+2,&ABOVE,&BELOW
        WEIGH   &ONE+3,&TWO+3,&ABOVE,&BELOW
        WEIGH   &ONE+4,&TWO+4,&ABOVE,&BELOW
        WEIGH   &ONE+5,&TWO+5,&ABOVE,&BELOW
        WEIGH   &ONE+6,&TWO+6,&ABOVE,&BELOW
        ENDM

MOVETERM MACRO  FROM,TO
        B &FROM  C &TO  B &FROM+1  C &TO+1  B &FROM+2  C &TO+2  B &FROM+3  C &TO+3
        B &FROM+4  C &TO+4  B &FROM+5  C &TO+5  B &FROM+6  C &TO+6
        ENDM

        INCLUDE "files.asm"

* FIGURE: turns the number in rA into a word for printing, with a space after it.
FIGURE  ;1  F =1  E SPACES
        CALL    SUPPRESS
.EXIT   U 0

* SUPPRESS: puts spaces for the leading zeros of the serial number and letter in rA. A reference becomes all spaces.
SUPPRESS H .WORD  .1  C .REST  B ="111111111110"  C .MASK
.DIGIT  IFSAME  .REST,=0,.DONE
        .1  C .REST  B .MASK  ;1  C .MASK  U .DIGIT
.DONE   F .MASK  B .WORD  E SPACES
.EXIT   U 0
.WORD   WORD    0
.REST   WORD    0
.MASK   WORD    0

NONUMBER WORD   "00000000000 "
