* The cure, second half. Copies the sorted file from servo 3 to servo 4, shifting each term back.
* A posting that repeats the one before it is reported and left out.

        INCLUDE "common.asm"
        INCLUDE "notes.asm"
        READER  OLD,3,BLOCK1,OTHER
        WRITER  NEW,4,BLOCK2

* Word N takes the last 11-N characters of its own, and N+1 from the word after it.
GATHER  MACRO   N,LEFT,RIGHT,MASK
        B OTHER+&N+1  .1  .&RIGHT  C CARRIED
        B OTHER+&N  ;&LEFT  F =&MASK  E CARRIED  C ITEM+&N
        ENDM

START   Y FINIS  Z LAST
NEXT    CALL    OLD
        IFSAME  OTHER,FINIS,FINISH
        Z ITEM
        GATHER  0,1,9,"000000000001"
        GATHER  1,2,8,"000000000011"
        GATHER  2,3,7,"000000000111"
        GATHER  3,4,6,"000000001111"
        GATHER  4,5,5,"000000011111"
        GATHER  5,6,4,"000000111111"
        B OTHER+6  ;7  F ="000001111111"  E SPACES  C ITEM+6
        WEIGH   ITEM+SERIAL,LAST+SERIAL,.WRITE,.WRITE
        WEIGHTERM ITEM,LAST,.WRITE,.WRITE
        B ="REPEATED"
        CALL    NOTEITEM
        U NEXT
.WRITE  Y ITEM  Z LAST
        CALL    NEW
        U NEXT

CARRIED WORD    0

FINISH  CALL    NEW.CLOSE
        CALL    NOTE.CLOSE
        CALL    OLD.OPEN
ENDED   90  U ENDED
        END     START
