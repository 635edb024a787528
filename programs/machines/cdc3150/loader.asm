* The card loader: one card, which AUTO LOAD reads to 77500. It leaves the reader connected.
* A program card holds a count, an address, a check sum and words. A count of zero starts the program.

        ORG     77500B
LOADER  INPW    2,CARD,CARD+40
        UJP     *-2
        PAUS    4
        UJP     *-1
        ENA     0
        ENI     39,1
.ADD    ADA     CARD,1
        IJD     .ADD,1
        AZJ,EQ  .GOOD
        HLT     LOADER          ; A wrong check sum. GO reads the next card.
.GOOD   LDA     CARD+1
        SWA     .STORE
        SWA     .START
        LDA     CARD
        ANA     77B
        TAI     1
        IJD     .COPY,1
        ENA     0
        INCL    2000B           ; The check sum may have overflowed.
.START  UJP     **
.COPY   LDA     CARD+3,1
.STORE  STA     **,1
        IJD     .COPY,1
        UJP     LOADER
        ASSERT  *<=77550B,"the loader must fit on one card"

CARD    EQU     77550B
        END     LOADER
