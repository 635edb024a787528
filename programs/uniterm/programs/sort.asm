* Sorts the file on servo 3 by its first eight words, and leaves it there. Servos 4, 5 and 6 hold scratch reels.
* The runs that the file already has are dealt to two reels, and then merged in pairs, back and forth.
* Word 9 of an item numbers its pair of runs, so that a merge need not look for their ends.
* What a servo holds in one pass may be several reels.

        INCLUDE "common.asm"
        READER  ONE,3,BLOCK1,ITEM
        READER  TWO,4,BLOCK2,OTHER
        WRITER  EVEN,5,BLOCK3
        WRITER  ODD,6,BLOCK4

START   CALL    ONE
        Z LAST
DEAL    IFSAME  ITEM,FINIS,ENDPASS
        WEIGHTERM ITEM,LAST,.ON,.NEW
        WEIGH   ITEM+SERIAL,LAST+SERIAL,.ON,.NEW
        U .ON
.NEW    CALL    NEWRUN
.ON     Y ITEM  Z LAST
        CALL    PUT
        CALL    ONE
        U DEAL

MERGE   WEIGH   ITEM+9,OTHER+9,.SECOND,.FIRST
        WEIGHTERM ITEM,OTHER,.SECOND,.FIRST
        WEIGH   ITEM+SERIAL,OTHER+SERIAL,.SECOND,.FIRST
.FIRST  IFSAME  ITEM,FINIS,ENDPASS
        Y ITEM
        CALL    TAKE
        CALL    ONE
        U MERGE
.SECOND Y OTHER
        CALL    TAKE
        CALL    TWO
        U MERGE

* TAKE: writes the item in rY, beginning a new run if it comes from a new pair.
TAKE    Z LAST
        IFSAME  LAST+9,PAIRIN,.SAME
        C PAIRIN
        CALL    NEWRUN
.SAME   CALL    PUT
.EXIT   U 0

NEWRUN  B =1  H SEVERAL  S SIDE  H SIDE  L =1  Q .EXIT
        STEP    PAIROUT,1
.EXIT   U 0

* PUT: writes LAST to the run in hand.
PUT     B PAIROUT  C LAST+9  Y LAST
        IFSAME  SIDE,=1,.ODD
        CALL    EVEN
        U .EXIT
.ODD    CALL    ODD
.EXIT   U 0

* Gives two orders the servo that stands second in a word.
AIM     MACRO   FIRST,SECOND,SERVO
        B &FIRST  E &SERVO  C &FIRST  B &SECOND  E &SERVO  C &SECOND
        ENDM

ENDPASS CALL    EVEN.CLOSE
        CALL    ODD.CLOSE
        IFSAME  SEVERAL,=1,.AGAIN
        IFSAME  OUTPUTS,="03",FINISH
.AGAIN  RELEASE ONE
        RELEASE TWO
        B INPUTS  L OUTPUTS  C OUTPUTS  J INPUTS
        B INPUTS+1  L OUTPUTS+1  C OUTPUTS+1  J INPUTS+1
        C SEVERAL  C SIDE  C PAIRIN  C PAIROUT
        F ="010000000000"
        AIM     ONE.READ,ONE.OPEN,INPUTS
        AIM     TWO.READ,TWO.OPEN,INPUTS+1
        AIM     EVEN.WRITE,EVEN.REWIND,OUTPUTS
        AIM     ODD.WRITE,ODD.REWIND,OUTPUTS+1
        CALL    ONE
        CALL    TWO
        U MERGE

INPUTS  WORD    "03","04"
OUTPUTS WORD    "05","06"
SEVERAL WORD    0               ; 1 once this pass has written a second run.
SIDE    WORD    0
PAIRIN  WORD    0
PAIROUT WORD    0

FINISH  CALL    ONE.OPEN
        CALL    TWO.OPEN
ENDED   90  U ENDED
        END     START
