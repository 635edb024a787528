* Prints a greeting, adds the numbers from 1 to 10, and halts with the sum, 67 in octal, in the accumulator.

        ORG     100
START   WPRA
        RCHA    PRINT
        AXT     10,1
        STZ     SUM
ADD     PXA     0,1
        ADD     SUM
        STO     SUM
        TIX     ADD,1,1
        TCOA    *
        HTR     START

SUM     BSS     1
PRINT   IOCD    IMAGE,,24

* The printer takes the image of a card: a word for the left half of each row, and one for the right.
* Each letter has a hole in a digit row and one in a zone row. These spell HELLO 7090.
IMAGE   OCT     001000000000,0  ; row 9
        OCT     400000000000,0  ; row 8
        OCT     004000000000,0  ; row 7
        OCT     020000000000,0  ; row 6
        OCT     200000000000,0  ; row 5
        OCT     0,0             ; row 4
        OCT     140000000000,0  ; row 3
        OCT     0,0,0,0         ; rows 2 and 1
        OCT     002400000000,0  ; row 0
        OCT     160000000000,0  ; row 11
        OCT     600000000000,0  ; row 12
        END     START
