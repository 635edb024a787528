* Numbers the converted change cards on servo 2, so that they can be named after the sort. Writes them to servo 3.
* A change has its kind and location in word 0, its card's number in word 1, and its term in words 2-8.

        INCLUDE "common.asm"
        READER  CARD,2,BLOCK1,ITEM
        WRITER  CHANGE,3,BLOCK2

START   CALL    CARD
        IFSAME  ITEM,FINIS,FINISH
        B CARDNO  A =1  H CARDNO  C ITEM+1
        WEIGHTERM ITEM+2,SPACES,.WRITE,.WRITE
        IFSAME  ITEM,=" 00000000000",START
.WRITE  Y ITEM
        CALL    CHANGE
        U START

CARDNO  WORD    0

FINISH  CALL    CHANGE.CLOSE
ENDED   90  U ENDED
        END     START
