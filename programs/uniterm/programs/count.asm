* Reads file A from servo 3. Writes its listing to servo 5, and file B, each term with its frequency, to servo 6.
* Each line starts with the location that a change card must give.

        INCLUDE "common.asm"
        READER  POSTING,3,BLOCK1,ITEM
        LISTER  FILEA,5,BLOCK2
        LISTER  FILEB,6,BLOCK3

CODE    EQU     *
        ORG     680
HEADA   WORD    "@  LOCATION FILE A: TERM"," "," "," "," "," "," ","     SERIAL"," "
HEADB   WORD    "@  LOCATION FILE B: TERM"," "," "," "," "," "," ","  FREQUENCY"," "
        ORG     CODE

START   Y HEADA
        CALL    FILEA
        Y HEADB
        CALL    FILEB
        CALL    POSTING
TERM    IFSAME  ITEM,FINIS,FINISH
        Y ITEM  Z LAST  B =0  C FREQUENCY
.POSTING Y SPACES  Z LINE
        B POSTINGS  A =1  H POSTINGS
        CALL    FIGURE
        C LINE
        MOVETERM ITEM,LINE+1
        B ITEM+SERIAL
        CALL    SUPPRESS
        C LINE+8  Y LINE
        CALL    FILEA
        IFSAME  ITEM+SERIAL,NONUMBER,.NEXT
        STEP    FREQUENCY,1
.NEXT   CALL    POSTING
        WEIGHTERM ITEM,LAST,.COUNTED,.COUNTED
        U .POSTING
.COUNTED B TERMS  A =1  H TERMS
        CALL    FIGURE
        C LINE  B FREQUENCY
        CALL    FIGURE
        C LINE+8  B =26  L FREQUENCY  T .WRITE
        B ="* OVER 25"  C LINE+9
.WRITE  Y LINE
        CALL    FILEB
        U TERM

POSTINGS WORD   0
TERMS   WORD    0
FREQUENCY WORD  0

FINISH  CALL    FILEA.CLOSE
        CALL    FILEB.CLOSE
        CALL    POSTING.OPEN
ENDED   90  U ENDED
        END     START
