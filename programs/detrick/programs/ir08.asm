* IR08, IRSERCH: turns criteria cards into a positive and a negative file of accession numbers.
* It passes over other cards, and bad ones. IR09 reports those. A search that the files have no room for is left over
* for IR09 to work by itself.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../common/criteria.asm"
        INCLUDE "../common/work-files.asm"

* The search of the last card, and how long the two files were before its cards.
LASTSEARCH DEC  -1
LENGTHS OCT     0,0

START   RTJ     BEGIN
        HEADING "IR08  SEARCH"
        RTJ     OPEN
        WITH    WFILL,0,CONDITIONS,100
        WITH    WFILL,0,WORKHEAD,64
.CARD   RTJ     NEXTCARD
        AZJ,LT  .END
        IFGE    KNAME,.CARD
        ENA     RETRIEVE
        RTJ     CRITERIA
        UJP     .CARD
.END    MAKE    POSITIVE+KEYWORDS,3
        STA     NEGATIVE+KEYWORDS
        WITH    HANDON,0,WORKFILE,POSITIVE
        WITH    HANDON,0,WORKFILE+3,NEGATIVE
        ASSIGN  WORKNOTE,CARDSUM
        LDA     =HSORT
        RTJ     PUTWORK
        UJP     FINISH

* RETRIEVE: writes out the documents of the descriptor in A.
RETRIEVE UJP    **
        AZJ,EQ  RETRIEVE
        IFGE    MOSTCODE+1,RETRIEVE
        STA     .CODE
        LDA     SEARCH
        LDQ     LASTSEARCH
        AQJ,EQ  .SAME
        STA     LASTSEARCH
        LDA     POSITIVE+COUNT
        LDQ     NEGATIVE+COUNT
        STAQ    LENGTHS
.SAME   LDA     SEARCH
        MARKED  LEFTOVER
        AZJ,NE  RETRIEVE
        STA     WRITEOUT.ISFULL
        LDA     .CODE
        ENQ     WRITEOUT
        RTJ     WALK
        LDA     WRITEOUT.ISFULL
        AZJ,EQ  RETRIEVE
        LDAQ    LENGTHS         ; The room that it took goes to the searches after it.
        STA     POSITIVE+COUNT
        STQ     NEGATIVE+COUNT
        LDA     SEARCH
        MARK    LEFTOVER
        UJP     RETRIEVE
.CODE   OCT     0

* WRITEOUT: adds the accession number in A to the file of the card's kind, or sets .ISFULL.
WRITEOUT ROUTINE
        STA     .NUMBER
        ENI     POSITIVE,3
        LDA     KIND
        IFLT    KOR+1,.APPEND
        ENI     NEGATIVE,3
.APPEND LDA     COUNT,3
        LDQ     MOST,3
        AQJ,GE  .FULL
        RTJ     APPEND
        LDA     SEARCH
        LDQ     .NUMBER
        STAQ    0,3
        TAI     1
        LDA     CONDITIONS,1
        STA     2,3
        RETURN  WRITEOUT
.FULL   STA     .ISFULL
        UJP     .OUT
.ISFULL OCT     0
.NUMBER OCT     0

        END     START
