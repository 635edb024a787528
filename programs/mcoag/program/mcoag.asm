* The MCOAG information retrieval program, after appendix C of the Marine Corps Operations Analysis Group's report
* of 1965. That program was in FORTRAN II. This one is written afresh, to behave and to print as it did.
*
* In: the data deck, behind the program; the master on A5, a scratch reel on A6 and the dictionary on A7.
* Out: those tapes, and the printer. It halts at ON15 or ON16, as the master is on A5 or A6.

        INCLUDE "macros.asm"

* Storage for the operation in hand.
TABLE   EQU     4096            ; deletions, queries or the dictionary
TABLEWORDS EQU  18072
HITS    EQU     TABLE+TABLEWORDS
HELD    EQU     HITS+600

        ORG     64
* The operations are offered in one fixed order. Any other card, or one out of that order, ends the job.
OPERATIONS BCI  1,DICTIO
        TSX     DICTIONARY,4
        BCI     1,MASTER
        TSX     NEWMASTER,4
        BCI     1,DELETE
        TSX     DELETE,4
        BCI     1,ADD
        TSX     ADD,4
        BCI     1,QUERY
        TSX     QUERY,4
        BCI     1,LIST
        TSX     BULLETINS,4
        BCI     1,LOG
        TSX     LOG,4
LAST    BCI     1,DESCRI
        TSX     TRANSLATE,4

START   TSX     CLEARLINE,4
        TSX     REWIND,4
        PZE     MASTER
        TSX     REWIND,4
        PZE     SPARE
        AXT     LAST+2-OPERATIONS,1
.CARD   TSX     READCARD,4
.OFFER  CAL     CARD
        ERA     LAST+2,1
        TZE     .CHOSEN
        TIX     .OFFER,1,2
        TRA     ENDJOB
.CHOSEN XEC     LAST+3,1
        TSX     REWIND,4
        PZE     MASTER
        TIX     .CARD,1,2

ENDJOB  PAGE
        SAY     41,"THE MASTER TAPE IS ON LOGICAL UNIT"
        CLA     MASTER
        ADD     =10
        TSX     PUTNUMBER,4
        PZE     77
        PRINT   0
        LXA     MASTER,1
        TXH     ON16,1,UNIT15
ON15    HTR     *
ON16    HTR     *

* Ends a job that has more cards than storage can hold.
NOROOM  PAGE
        SAY     31,"THERE ARE TOO MANY CARDS FOR THE PROGRAM TO HOLD.  THE RUN WAS DISCONTINUED."
        PRINT   0
        TRA     ENDJOB

        INCLUDE "files.asm"
        INCLUDE "delete.asm"
        INCLUDE "query.asm"
        INCLUDE "evaluate.asm"
        INCLUDE "names.asm"
        INCLUDE "bulletins.asm"
        INCLUDE "translate.asm"
        INCLUDE "words.asm"
        INCLUDE "cards.asm"
        INCLUDE "printer.asm"
        INCLUDE "tapes.asm"

        ASSERT  *<=TABLE-200,"the program and its literals run into the tables"
        END     START
