* Prints a greeting, adds the numbers from 1 to 10, and halts with the sum, 0067 in octal, in A.

SUM     EQU     20              ; direct cells
NUMBER  EQU     21

        ORG     100
START   EXC     0600            ; select the printer
        OUT     FIRST,LINEEND
        EXC     0605            ; print the line
        LDN     0
        STD     SUM
        LDN     10D
        STD     NUMBER
ADD     RAD     SUM
        LCN     1
        RAD     NUMBER
        NZB     ADD
        LDD     SUM
        HLT

FIRST   WORD    LINE
LINE    BCDR    "GOOD MORNING FROM THE CDC 160-A"
LINEEND BSS     0
        END     START
