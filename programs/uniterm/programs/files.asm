* Reading and writing files of items, on as many reels as they need.
* A reel that does not end its file ends with a link block, and the next reel begins with one. It is the block before
* it again, with LINK in word 0 and the number of its own reel in word 1. A file of one reel has none.
* A tape for the printer has none either, since the printer would print them.

REEL    EQU     2000            ; Blocks. No order senses the end of the tape, so they are counted.
LINK    WORD    "=REEL CHANGE"

* Makes a routine that gives a servo's next item, at INTO and in rY. NAME.OPEN goes back to the start of the file.
* If a later reel is on the servo when the first is wanted, its link block shows it, and the first is asked for.
READER  MACRO   NAME,SERVO,BLOCK,INTO
&NAME   IFSAME  .MOVE,.PAST,.READ
.MOVE   Y &BLOCK+60  Z &INTO
        STEP    .MOVE,10000000
.EXIT   U 0
.READ   1&SERVO  30 &BLOCK
        IFSAME  &BLOCK,LINK,.LINK
.TAKE   B .FIRST  C .MOVE  U .MOVE
.LINK   IFSAME  &BLOCK+1,.REEL,.NEXT
        U .ASK
.NEXT   A =1  C .REEL
.ASK    B .REEL  C WANTED  B .READ  H .PROVE ; Copied, since the sort gives .READ other servos.
        CALL    OLDREEL
.PROVE  1&SERVO  30 &BLOCK
        IFSAME  &BLOCK,LINK,.LATER
        IFSAME  .REEL,=1,.TAKE
        U .WRONG
.LATER  IFSAME  &BLOCK+1,.REEL,.READ
.WRONG  CALL    WRONG
        U .ASK
.OPEN   6&SERVO  B .PAST  C .MOVE  B =1  C .REEL
.OPEN.EXIT U 0
.FIRST  Y &BLOCK  Z &INTO
.PAST   Y &BLOCK+60  Z &INTO
.REEL   WORD    1
        ENDM

* Makes a reader's servo ready for writing. A new file must not begin on a reel that is labelled as a later one.
RELEASE MACRO   NAME
        IFSAME  &NAME.REEL,=1,%FIRST
        B =1  C WANTED  B &NAME.READ
        CALL    NEWREEL
%FIRST  CALL    &NAME.OPEN
        ENDM

* What the two kinds of writer share. After MOST blocks it goes on at NAME.FULL, unless the file has just ended.
BLOCKER MACRO   NAME,SERVO,BLOCK,MOST
&NAME   Z &BLOCK  00
        B &NAME  A =10000000  H &NAME  L .PAST  Q .WRITE
.EXIT   U 0
.WRITE  5&SERVO &BLOCK  B .FIRST
        C &NAME  B .BLOCKS  A =1  H .BLOCKS  L =&MOST  Q .LAST
        U .EXIT
.LAST   IFSAME  &BLOCK+50,FINIS,.EXIT
        B .REEL  A =1  C WANTED  U .FULL
.CLOSE  Y FINIS
        CALL    &NAME
        IFSAME  &NAME,.FIRST,.REWIND
        U .CLOSE
.REWIND 6&SERVO  B =1  C .REEL  C .BLOCKS
.CLOSE.EXIT U 0
.FIRST  Z &BLOCK  00
.PAST   Z &BLOCK+60  00
.REEL   WORD    1
.BLOCKS WORD    0               ; Written on this reel.
        ENDM

* Makes a routine that writes the item in rY to a servo. NAME.CLOSE ends the file and rewinds its last reel.
WRITER  MACRO   NAME,SERVO,BLOCK
        BLOCKER &NAME,&SERVO,&BLOCK,REEL-1
.FULL   B LINK  C &BLOCK  B .REEL  C &BLOCK+1  B .WRITE  H .TAIL  C .HEAD ; As .PROVE is copied.
.TAIL   5&SERVO &BLOCK  B .FIRST
        B .WRITE
        CALL    NEWREEL
        B WANTED  H .REEL  C &BLOCK+1
.HEAD   5&SERVO &BLOCK  B .FIRST
        B =1  C .BLOCKS  U .EXIT
        ENDM

* The same, for the lines of a tape for the printer.
LISTER  MACRO   NAME,SERVO,BLOCK
        BLOCKER &NAME,&SERVO,&BLOCK,REEL
.FULL   B .WRITE
        CALL    NEWREEL
        B WANTED  C .REEL  C .BLOCKS  U .EXIT
        ENDM

* OLDREEL asks the operator for the reel whose number is in WANTED, and NEWREEL for a blank to be labelled so.
* Each takes in rA any word that starts with an order to the servo, and spoils rF.
OLDREEL F .STOPS
        CALL    ASK
.EXIT   U 0
.STOPS  U OLD2-2
NEWREEL F .STOPS
        CALL    ASK
.EXIT   U 0
.STOPS  U NEW3-3

* ASK: rewinds the servo with interlock, so that START alone cannot spoil its reel. Then it takes the jump in rF,
* stepped by the servo's number, to a stop that shows the reel's number in rA.
ASK     G .JUMP  C .SERVO  F ="010000000000"  E .SERVO  H .SERVO  A ="800000000000"  C .LOCK
        B .SERVO  .9  .1  A .JUMP  C .JUMP
.LOCK   00  00
        B WANTED
.JUMP   U 0
.EXIT   U 0
.SERVO  WORD    0
WANTED  WORD    0

OLD2    90  U ASK.EXIT
OLD3    90  U ASK.EXIT
OLD4    90  U ASK.EXIT
OLD5    90  U ASK.EXIT
OLD6    90  U ASK.EXIT
NEW3    90  U ASK.EXIT
NEW4    90  U ASK.EXIT
NEW5    90  U ASK.EXIT
NEW6    90  U ASK.EXIT
NEW7    90  U ASK.EXIT

* WRONG: stops, since the reel that was mounted is not the one that was asked for.
WRONG   B WANTED  90
.EXIT   U 0
