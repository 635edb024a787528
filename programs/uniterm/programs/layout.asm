* Lays out the file on servo 3 as pages, by the nine rules of table II, and writes them to servo 5.
* A group too tall for any page starts a new one, and goes on under its term on the next. The paper does not say.

        INCLUDE "common.asm"
        READER  POSTING,3,BLOCK1,ITEM
        LISTER  PRINT,5,BLOCK2

CODE    EQU     *
PAGE    EQU     74
MOSTROWS EQU    PAGE-2

* The group in hand: six words to a row, which is print positions 1 to 72.
GRID    EQU     380
HEIGHTS EQU     370             ; How many numbers each of the ten columns has had.
        ASSERT  GRID+440<=BLOCK2
        ORG     350
ZEROS   WORD    0,0,0,0,0,0,0,0,0,0
DIGITS  WORD    "@           0     1     2     3     4     5     6     7     8     9"," "," "," "," "
        ORG     CODE

START   CALL    NEXT
TERM    IFSAME  ITEM,FINIS,FINISH
        Y ITEM  Z LAST  B PLACE  C TERMAT  C SKIPPED
.PART   CALL    FILL
        CALL    WRITE
        STEP    SKIPPED,MOSTROWS
        B TALLEST  L SKIPPED  T .AGAIN
        U TERM
.AGAIN  CALL    POSTING.OPEN    ; Memory holds a page of rows, so the tape is read again for the next.
        B =0  C PLACE
.SEEK   CALL    NEXT
        IFSAME  PLACE,TERMAT,.PART
        U .SEEK

NEXT    CALL    POSTING
        STEP    PLACE,1
.EXIT   U 0

* FILL: reads the term's postings, and puts in GRID those of the rows from SKIPPED on.
FILL    Y ZEROS  Z HEIGHTS  B =0  C TALLEST  C ROWS
.POSTING IFSAME ITEM+SERIAL,NONUMBER,.NEXT
        .1  C COLUMN  F =1  E COLUMN  H COLUMN  ;6  A COLUMN  A .COUNTING  C .COUNT
        B =1
.COUNT  A HEIGHTS  H HEIGHTS
        L TALLEST  T .TALLER
        U .PLACE
.TALLER H TALLEST
.PLACE  S SKIPPED  H ROW  L =MOSTROWS  T .NEXT
        L =0  T .INSIDE
        U .NEXT
.INSIDE CALL    POST
.NEXT   CALL    NEXT
        WEIGHTERM ITEM,LAST,.EXIT,.EXIT
        U .POSTING
.EXIT   U 0
.COUNTING A HEIGHTS  H HEIGHTS

* POST: puts the serial number in ROW, counted from 1, and COLUMN. An even column lies across two words.
POST    B ROW  A ROW  A ROW  H AT  A AT  S =6  C AT
        B ROW  L ROWS  T .NEWROW
        U .CELL
.NEWROW C ROWS  B AT  ;6  A .BLANKING  C .BLANK  V SPACES
.BLANK  W GRID  00
        B .BLANK  A =2000000  H .BLANK2  A =2000000  C .BLANK3
.BLANK2 W GRID  00
.BLANK3 W GRID  00
.CELL   B ITEM+SERIAL
        CALL    SUPPRESS
        C CELL  L =50000000000  P COLUMN  J .HALF  A AT  C AT
        IFSAME  .HALF,=0,.EVEN
        B CELL  ;4  F ="000011110000"  U .SECOND
.EVEN   B CELL  .2  F ="000000000011"
        CALL    INSERT
        B CELL  ;9  ;1  F ="110000000000"
.SECOND C CELL
        STEP    AT,1
        B CELL
        CALL    INSERT
.EXIT   U 0
.BLANKING W GRID  00
.HALF   WORD    0

* INSERT: extracts rA into the word of GRID that AT counts to.
INSERT  C .PIECE  B AT  ;6  A .GETTING  C .GET  B AT  ;6  A .PUTTING  C .PUT
.GET    B GRID  E .PIECE
.PUT    C GRID  00
.EXIT   U 0
.GETTING B GRID  E .PIECE
.PUTTING C GRID  00
.PIECE  WORD    0

* WRITE: writes the term and its rows, on a new page if this one cannot hold them.
WRITE   B USED  A ROWS  A =2  L =PAGE  T .NEWPAGE
        C USED  Y SPACES  U .TERM
.NEWPAGE B ROWS  A =2  C USED  Y DIGITS
.TERM   CALL    PRINT
        Y LAST  Z LINE  B SPACES  H LINE+7  H LINE+8  H LINE+9
        F ="100000000000"  E LINE+6  C LINE+6  Y LINE
        CALL    PRINT
        Y SPACES  Z LINE  B .FIRST  C .FETCH
.ROW    IFSAME  ROWS,=0,.EXIT
        S =1  C ROWS  B =3  C .LEFT
.FETCH  V GRID  W LINE
        STEP    .FETCH,2000002
        B .LEFT  S =1  H .LEFT  L =0  T .FETCH
        B .FETCH  F =999  E .FIRST  C .FETCH  Y LINE
        CALL    PRINT
        U .ROW
.EXIT   U 0
.FIRST  V GRID  W LINE
.LEFT   WORD    0

PLACE   WORD    0               ; How many postings have been read,
TERMAT  WORD    0               ; and how many had been at the term's first.
SKIPPED WORD    0
TALLEST WORD    0
ROWS    WORD    0
ROW     WORD    0
COLUMN  WORD    0
AT      WORD    0
CELL    WORD    0
USED    WORD    PAGE            ; Lines on this page.

FINISH  CALL    PRINT.CLOSE
        CALL    POSTING.OPEN
ENDED   90  U ENDED
        END     START
