* Applies the sorted changes on servo 2 to file A on servo 3. Servo 4 holds the file between the two passes.
* The first pass takes the A cards, each for one posting. The second takes the B cards, each for all the other
* postings of a term, and then adds the references of the R cards. A card with no term deletes.

        INCLUDE "common.asm"
        INCLUDE "notes.asm"
        READER  OLD,3,BLOCK1,ITEM
        READER  HALF,4,BLOCK1,ITEM
        READER  CARD,2,BLOCK2,OTHER
        WRITER  FIRST,4,BLOCK3
        WRITER  NEW,3,BLOCK3

PLACEB  EQU     8               ; Between the passes: the location of the posting's term in file B,
CHANGED EQU     9               ; and 1 if an A card has changed it.

START   CALL    CARD
        Y FINIS  Z LAST
PASSA   CALL    OLD
        IFSAME  ITEM,FINIS,.END
        WEIGHTERM ITEM,LAST,.TERM,.TERM
        U .POSTING
.TERM   Y ITEM  Z LAST
        STEP    TERMAT,1
.POSTING B TERMAT  C ITEM+PLACEB  C ITEM+CHANGED
        B POSTINGAT  A =1  H POSTINGAT
        CALL    SEEK
        Q .CHANGE
        U .WRITE
.CHANGE Y OTHER  Z LINE
        CALL    CARD
        B =1  C ITEM+CHANGED
        WEIGHTERM LINE+2,SPACES,.RENAME,.RENAME
        B ="DELETED"
        CALL    NOTEITEM
        B =2  C ITEM+CHANGED  U .WRITE
.RENAME MOVETERM LINE+2,ITEM
.WRITE  Y ITEM
        CALL    FIRST
        U PASSA
.END    CALL    FIRST.CLOSE
        RELEASE OLD
        B =0  C TERMAT  C LAST

* LAST holds the B card of the term in hand, if it has one.
PASSB   CALL    HALF
        IFSAME  ITEM,FINIS,REFER
        IFSAME  ITEM+PLACEB,TERMAT,.POSTING
        H TERMAT
        CALL    SEEK
        Q .CARD
        U .POSTING
.CARD   Y OTHER  Z LAST
        CALL    CARD
.POSTING IFSAME ITEM+CHANGED,=2,PASSB
        L =1  Q .WRITE
        WEIGH   LAST,TERMAT,.WRITE,.WRITE
        WEIGHTERM LAST+2,SPACES,.RENAME,.RENAME
        B ="DELETED"
        CALL    NOTEITEM
        U PASSB
.RENAME MOVETERM LAST+2,ITEM
.WRITE  Y ITEM
        CALL    NEW
        U PASSB

REFER   B ="R00000000000"
        CALL    SEEK
        Q .CARD
        B FINIS
        CALL    SEEK
        U FINISH
.CARD   WEIGHTERM OTHER+2,SPACES,.ADD,.ADD
        CALL    NOWHERE
        U REFER
.ADD    MOVETERM OTHER+2,ITEM
        B NONUMBER  C ITEM+SERIAL  Y ITEM
        CALL    NEW
        CALL    CARD
        U REFER

* SEEK: reports the cards that come before the key in rA. Leaves that key in rA and the next card's in rL.
SEEK    C .KEY
.LOOK   B .KEY  L OTHER  T .PASSED
.EXIT   U 0
.PASSED CALL    NOWHERE
        U .LOOK
.KEY    WORD    0

NOWHERE REPORT  "CHANGE CARD",OTHER+1,"POINTS NOWHERE, OR REPEATS ANOTHER"
        CALL    CARD
.EXIT   U 0

POSTINGAT WORD  "A00000000000"
TERMAT  WORD    "B00000000000"

FINISH  CALL    NEW.CLOSE
        CALL    NOTE.CLOSE
        CALL    HALF.OPEN
ENDED   90  U ENDED
        END     START
