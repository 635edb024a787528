* Checks the converted cards on servo 2, and writes the sound postings to servo 3. Each of the rest is reported.

        INCLUDE "common.asm"
        INCLUDE "notes.asm"
        READER  CARD,2,BLOCK1,ITEM
        WRITER  POSTING,3,BLOCK2

START   CALL    CARD
        IFSAME  ITEM,FINIS,FINISH
        STEP    CARDNO,1
        WEIGHTERM ITEM,SPACES,.TERM,.TERM
        IFSAME  ITEM+SERIAL,="00000000    ",START
        REPORT  "CARD",CARDNO,"IS LEFT OUT: IT HAS NO TERM"
        U START
.TERM   B =0  C NUMBER
        B ITEM+SERIAL  .3
        CALL    DIGIT
        B ITEM+SERIAL  .2
        CALL    DIGIT
        B ITEM+SERIAL  .1
        CALL    DIGIT
        IFSAME  NUMBER,=0,BAD
        B =0  E ITEM+SERIAL  L NONUMBER  Q .SOUND
        L ="00000000000Z"  T BAD
        L ="00000000000/"  T .SOUND
        L ="00000000000R"  T BAD
        L ="00000000000)"  T .SOUND
        L ="00000000000I"  T BAD
        L ="00000000000;"  T .SOUND
        U BAD
.SOUND  B NUMBER  ;1  E ITEM+SERIAL  C ITEM+SERIAL  Y ITEM
        CALL    POSTING
        U START
BAD     REPORT  "CARD",CARDNO,"IS LEFT OUT: BAD SERIAL NUMBER"
        U START

* DIGIT: adds the last character of rA to NUMBER. Spaces may stand only before it begins. Leaves 1 in rF.
DIGIT   C .CHARACTER  F =1  E .CHARACTER  L NONUMBER  Q .SPACE
        L =9  T BAD
        L ="00000000000-"  T .TAKE
        U BAD
.SPACE  IFSAME  NUMBER,=0,.EXIT
        U BAD
.TAKE   B NUMBER  ;1  E .CHARACTER  C NUMBER
.EXIT   U 0
.CHARACTER WORD 0

CARDNO  WORD    0
NUMBER  WORD    0

FINISH  CALL    POSTING.CLOSE
        CALL    NOTE.CLOSE
ENDED   90  U ENDED
        END     START
