* The cure for the hyphen anomaly, first half. Copies servo 3 to servo 4, displacing each term to the right.
* The paper's one place can bring another hyphen to a sign column. So each word moves one place further than the
* last, and every sign column is left holding 0.

        INCLUDE "common.asm"
        READER  OLD,3,BLOCK1,ITEM
        WRITER  NEW,4,BLOCK2

* Word N takes the last N characters of the word before it, and the first 11-N of its own.
SPREAD  MACRO   N,MORE,MASK
        B ITEM+&N-1  ;5  ;&MORE  .1  C CARRIED
        B ITEM+&N  .&N  .1  F =&MASK  E CARRIED  C LINE+&N
        ENDM

START   CALL    OLD
        IFSAME  ITEM,FINIS,FINISH
        Z LINE  .1  C LINE
        SPREAD  1,6,"010000000000"
        SPREAD  2,5,"011000000000"
        SPREAD  3,4,"011100000000"
        SPREAD  4,3,"011110000000"
        SPREAD  5,2,"011111000000"
        SPREAD  6,1,"011111100000"
        Y LINE
        CALL    NEW
        U START

CARRIED WORD    0

FINISH  CALL    NEW.CLOSE
        CALL    OLD.OPEN
ENDED   90  U ENDED
        END     START
