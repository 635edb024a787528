* A bit for each five-digit number, so that a run acts on none twice. The program clears SEENBITS first.

SEENSIZE EQU    100000/20
SEENBITS BSS    SEENSIZE

* SEEN: gives A = 0 if the number in A is not marked.
SEEN    UJP     **
        SHAQ    -24
        DVA     =D20
        TAI     3
        SHAQ    24
        SWA     .SHIFT
        ENA     1
.SHIFT  SHA     **
        STA     .BIT
        LPA     SEENBITS,3
        UJP     SEEN
.BIT    OCT     0

MARK    UJP     **
        RTJ     SEEN
        LDA     SEEN.BIT
        SSA     SEENBITS,3
        STA     SEENBITS,3
        UJP     MARK
