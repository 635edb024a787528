* The searches that IR08 left over, having no room for their documents on the work pack. They are worked one at a
* time, straight from the search file, with a bit in storage for each accession number.

* Their codes: the search, the condition or 0 for BUT NOT and NOR, and the code. The sort has done with this area.
LEFTCODES FILE  SORTAREA,8,3,170,170*AREABLOCKS

POSSIBLE BSS    BITSIZE         ; The documents that nothing has yet ruled out.
MEETING BSS     BITSIZE         ; Those that meet the condition in hand.

* KEEPCODE: notes the code in A, of the card in hand. If there is no room, it cancels the search.
KEEPCODE ROUTINE
        STA     .CODE
        LDI     SEARCH,1
        LDA     ASKED,1
        AZJ,LT  .OUT
        UNTIL   LEFTCODES+COUNT,LEFTCODES+MOST,.FULL
        USE     APPEND,LEFTCODES
        LDA     KIND
        IFLT    KOR+1,.POSITIVE
        ENQ     0
        UJP     *+2
.POSITIVE LDQ   CONDITIONS,1
        LDA     SEARCH
        STAQ    0,3
        LDA     .CODE
        STA     2,3
        RETURN  KEEPCODE
.FULL   TELL    "*** THE WORK PACK HAS NO ROOM FOR THIS CARD'S CODES"
        RTJ     SPOIL
        UJP     .OUT
.CODE   OCT     0

* DIRECT: prints the hits of SEARCH.
DIRECT  UJP     **
        LDA     =D1048575       ; PERWORD ones.
        ENQ     POSSIBLE
        ENI     BITSIZE,3
        RTJ     WFILL
        WITH    WFILL,0,MEETING,BITSIZE
        MAKE    .WHICH,0
        MAKE    .CONDITION,1
.CODE   UNTIL   .WHICH,LEFTCODES+COUNT,.END
        USE     FETCH,LEFTCODES
        LDA     0,3
        LDQ     SEARCH
        AQJ,NE  .NEXT
        LDA     2,3
        STA     .THIS
        LDA     1,3
        ENQ     BAR
        AZJ,EQ  .WALK
        LDQ     .CONDITION
        STA     .CONDITION
        AQJ,EQ  *+2
        RTJ     NARROW
        ENQ     MEET
.WALK   LDA     .THIS
        AZJ,EQ  .NEXT
        SBA     =DMOSTCODE+1
        AZJ,GE  .NEXT
        LDA     .THIS
        RTJ     WALK
.NEXT   AGAIN   .WHICH,.CODE
.END    RTJ     NARROW
        RTJ     HITALL
        UJP     DIRECT
.WHICH  OCT     0
.CONDITION OCT  0
.THIS   OCT     0

* MEET and BAR take an accession number in A.
MEET    UJP     **
        MARK    MEETING
        UJP     MEET

BAR     UJP     **
        UNMARK  POSSIBLE
        UJP     BAR

* NARROW: ends a condition. Only those that have met it are still possible.
NARROW  UJP     **
        ENQ     0
        ENI     BITSIZE-1,3
.WORD   LDA     POSSIBLE,3
        LPA     MEETING,3
        STA     POSSIBLE,3
        STQ     MEETING,3
        IJD     .WORD,3
        UJP     NARROW

* HITALL: prints each document that is still possible.
HITALL  ROUTINE
        ENI     0,1
.WORD   TIA     1
        MUA     =DPERWORD
        STA     .NUMBER
.BIT    LDA     POSSIBLE,1
        AZJ,EQ  .NEXT
        SHAQ    -1              ; The lowest bit falls into the sign of Q.
        STA     POSSIBLE,1
        SHAQ    24
        AZJ,GE  .PASS
        LDA     .NUMBER
        RTJ     HIT
.PASS   AGAIN   .NUMBER,.BIT
.NEXT   ISI     BITSIZE-1,1
        UJP     .WORD
        RETURN  HITALL
.NUMBER OCT     0
