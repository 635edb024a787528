* Tables that have a bit for each number. The program clears a table before it uses it.

PERWORD EQU     20
BITSIZE EQU     100000/PERWORD  ; The words of a table of five-digit numbers.

* BIT: gives in B3 the word of a table that has the number in A, and in A its bit.
BIT     UJP     **
        SHAQ    -24
        DVA     =DPERWORD
        TAI     3
        SHAQ    24
        SWA     .SHIFT
        ENA     1
.SHIFT  SHA     **
        UJP     BIT

* These take a number in A. MARKED gives A = 0 if it is not marked.
MARKED  MACRO   TABLE
        RTJ     BIT
        LPA     &TABLE,3
        ENDM

MARK    MACRO   TABLE
        RTJ     BIT
        SSA     &TABLE,3
        STA     &TABLE,3
        ENDM

UNMARK  MACRO   TABLE
        RTJ     BIT
        XOA,S   -0
        LPA     &TABLE,3
        STA     &TABLE,3
        ENDM
