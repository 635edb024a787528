* Prints a greeting, adds the numbers from 1 to 10, and halts with the sum, 67 in octal, in A.

START   CON     3000B,2         ; The printer is equipment 3 on channel 2.
        UJP     *-1
        OUTW    2,HELLO,HELLO+3
        UJP     *-2
        ENA     0
        ENI     10,1
ADD     AIA     1
        IJD     ADD,1
        HLT     START

HELLO   BCD     3,HELLO 3150
        END     START
