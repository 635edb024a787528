* IR04, IRS-THES: updates the thesaurus in place, and lists the changes or the whole of it.
* A card has ADD, REP or DEL in columns 1-3, the code in 5-9 and the meaning in 12-59. The option card is LIST,
* with ALL or CHANGES from column 12.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/update.asm"
        INCLUDE "../common/bits.asm"

CHANGES FILE    FILEAREA,8,14,36,MOSTCODE
SCRATCH EQU     SORTAREA
ACTIONS BCD     "ADD REP DEL "
WHOLE   OCT     0
WHICH   OCT     0
SEEN    BSS     BITSIZE         ; The codes of the cards that have been taken.

START   RTJ     BEGIN
        HEADING "IR04  THESAURUS UPDATE"
        RTJ     OPEN
        WITH    WFILL,0,SEEN,BITSIZE
.CARD   RTJ     CARDIN
        AZJ,LT  .UPDATE
        RTJ     TAKECARD
        UJP     .CARD
.UPDATE USE     UPDATE,THESAURUS
        LDA     =DTHESBASE
        LDQ     THESAURUS+COUNT
        RTJ     STAMP
        LDA     WHOLE
        AZJ,NE  .ENTRY
.CHANGE UNTIL   WHICH,CHANGES+COUNT,.TOTAL
        USE     FETCH,CHANGES
        STI     .RECORD,3
        LDA     13,3
        INA     ACTIONS-1
        SHA     2
        ENI     4,3
        RTJ     PUTALL
.RECORD ENI     **,3
        RTJ     PUTENTRY
        AGAIN   WHICH,.CHANGE
.ENTRY  UNTIL   WHICH,THESAURUS+COUNT,.TOTAL
        USE     FETCH,THESAURUS
        RTJ     PUTENTRY
        AGAIN   WHICH,.ENTRY
.TOTAL  RTJ     PRINT
        SAY     "THE THESAURUS HOLDS "
        FIGURE  THESAURUS+COUNT,1
        TELL    " DESCRIPTORS"
        UJP     FINISH

* PUTENTRY: prints the record at B3.
PUTENTRY UJP    **
        STI     .RECORD,3
        LDA     0,3
        ENI     5,3
        RTJ     PUTNUM
        SAY     "  "
        LDA     .RECORD
        INA     1
        SHA     2
        ENI     48,3
        RTJ     PUT
        RTJ     PRINT
        UJP     PUTENTRY
.RECORD OCT     0

REFUSE  MACRO   WORDS
        SAY     "CARD "
        FIGURE  CARDNO,1
        TELL    &WORDS
        UJP     TAKECARD
        ENDM

* TAKECARD: adds the card to CHANGES if it is sound.
TAKECARD UJP    **
        ON      LENGTH,CARD,80
        AZJ,EQ  TAKECARD
        IFGE    60,.LONG
        LDA     CARD
        LDQ     =HLIST
        AQJ,EQ  .OPTION
        ENQ,S   -0
        ENI     3,1
        MEQ     ACTIONS,1
        UJP     .UNKNOWN
        INI     1,1
        ON      LENGTH,CARD+9,2
        AZJ,NE  .NOTCODE
        ON      NUMBER,CARD+4,5
        IFLT    1,.NOTCODE
        IFGE    MOSTCODE+1,.NOTCODE
        STA     .CODE
        MARKED  SEEN
        AZJ,NE  .TWICE
        LDA     .CODE
        ENQ     THESKEYS
        USE     HALVE,THESAURUS
        ISE     ADDED,1
        UJP     .OLD
        AZJ,GE  .DUPLICATE
        UJP     .TAKE
.OLD    AZJ,LT  .ABSENT
.TAKE   LDA     .CODE
        MARK    SEEN
        USE     APPEND,CHANGES
        LDA     .CODE
        STA     0,3
        TIA     1
        STA     13,3
        TIA     3
        INA     1
        SHA     2
        SHAQ    24
        ON      TRANSFER,CARD+11,48
        UJP     TAKECARD
.OPTION LACH    CARD+11
        IFNE    "A",TAKECARD
        STA     WHOLE
        UJP     TAKECARD
.LONG   REFUSE  " IS TOO LONG. A MEANING ENDS BY COLUMN 59"
.UNKNOWN REFUSE " HAS AN UNKNOWN ACTION. IT MUST BE ADD, REP OR DEL"
.NOTCODE REFUSE " HAS NO CODE FROM 00001 TO 12999 IN COLUMNS 5-9"
.TWICE  REFUSE  " HAS THE CODE OF AN EARLIER CARD"
.DUPLICATE REFUSE " ADDS A CODE THAT IS ALREADY IN THE THESAURUS"
.ABSENT REFUSE  " HAS A CODE THAT IS NOT IN THE THESAURUS"
.CODE   OCT     0

        END     START
