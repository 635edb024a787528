* IR08, IRSERCH: turns criteria cards into a positive and a negative file of accession numbers.
* It passes over other cards, and bad ones. IR09 reports those.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../common/criteria.asm"
        INCLUDE "../common/work-files.asm"

START   RTJ     BEGIN
        HEADING "IR08  SEARCH"
        RTJ     OPEN
        WITH    WFILL,0,CONDITIONS,100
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
        ENQ     WRITEOUT
        RTJ     WALK
        UJP     RETRIEVE

WRITEOUT ROUTINE
        STA     .NUMBER
        ENI     POSITIVE,3
        LDA     KIND
        IFLT    KOR+1,.APPEND
        ENI     NEGATIVE,3
.APPEND RTJ     APPEND
        LDA     SEARCH
        LDQ     .NUMBER
        STAQ    0,3
        TAI     1
        LDA     CONDITIONS,1
        STA     2,3
        RETURN  WRITEOUT
.NUMBER OCT     0

        END     START
