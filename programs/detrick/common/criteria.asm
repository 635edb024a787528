* Criteria cards, which IR08 and IR09 read alike. Each AND code, and each OR card, is one condition of its search.
* A document is a hit if it meets every condition and has no BUT NOT or NOR code.

        INCLUDE "keywords.asm"
        INCLUDE "codes.asm"
        INCLUDE "bits.asm"

* Search number, accession number, condition.
POSITIVE FILE   FILEAREA,8,3,170,170*AREABLOCKS/2
NEGATIVE FILE   HALFAREA,8,3,170,170*AREABLOCKS/2

SEARCH  OCT     0
CARDSUM OCT     0               ; Shows that both programs had the same cards.
CONDITIONS BSS  100             ; By search number. The program clears them first.

* SEARCHNO: gives the number in columns 1 and 2, in A and SEARCH. Gives -1 if there is none.
SEARCHNO UJP    **
        ON      LENGTH,CARD,2
        AZJ,EQ  .NONE
        LACH    CARD
        IFEQ    BLANK,.SECOND
        ECHA    CARD
        RTJ     NUMBER
        UJP     .KEEP
.SECOND ON      NUMBER,CARD+1,1
        UJP     .KEEP
.NONE   ENA,S   -1
.KEEP   STA     SEARCH
        UJP     SEARCHNO

* CRITERIA: counts the card's conditions, and calls the routine at A with each code. Gives A = -1 for a bad card.
CRITERIA ROUTINE
        SWA     .CALL
        RTJ     SEARCHNO
        AZJ,LT  .OUT
        ON      CODES,CARD+11,69
        AZJ,LT  .OUT
        LDA     NCODES
        INA,S   -1
        AZJ,LT  .OUT
        ENI     19,1
.SUM    LDA     CARDSUM
        SHA     5
        ADA     CARD,1
        STA     CARDSUM
        IJD     .SUM,1
        LDI     SEARCH,2
.CODE   TIA     1
        SHAQ    -24
        LDA     KIND
        AZJ,EQ  .COUNT
        ASE     KOR
        UJP     .USE
        QSE     0
        UJP     .USE
.COUNT  ENA     1
        RAD     CONDITIONS,2
.USE    LDA     CODE,1
.CALL   RTJ     **
        INI     1,1
        TIA     1
        LDQ     NCODES
        AQJ,LT  .CODE
        RETURN  CRITERIA
