* Types a greeting, adds the numbers from 1 to 10, and stops with the sum, 55, in rA.

START   50 HELLO
ADD     B SUM  A COUNT  C SUM
        B COUNT  S =1  H COUNT  L =0  T ADD
        B SUM  90

HELLO   WORD    "HELLO 1951r"
COUNT   WORD    10
SUM     WORD    0
        END     START
