* NASA Merge, after sections 3.5 and 3.6 of MacDonald and Sullivan, 1968.
*
* In: the options in A; master reels on TM-1; to merge, activity reels on TM-2; to resequence, the SR card.
* Out: the new master on TM-3, and on the printer the first and last accession numbers of each unbroken range.
*
* Bank 1 is TM-1's input area, bank 2 is TM-2's, and bank 3 holds the output block.

        INCLUDE "../library/macros.asm"

RECBANK MACRO
        JPR     SETBANK
        ENDM
OVERLAP EQU     0               ; the one buffer channel serves two tapes in turn
OUTUNIT EQU     3

* The bits of the option.
O.LIST  EQU     1
O.COPY  EQU     2
O.MERGE EQU     4
O.RENUMBER EQU  10

OPTIONS BSS     1
ACCAT   BSS     1               ; the accession number of the input in hand: MASTERNO or ACTIVITYNO
LISTED  BSS     1               ; not zero while a range is open

        PRG     100
START   SET     LINES,0
        STD     OUTPOS
        STD     FULL
        STD     LISTED
        STD     INUNIT
        JPR     OPENPRINT
        JMP     ASK

        INCLUDE "halts.asm"

        ORG     2040
        INCLUDE "driver.asm"
        INCLUDE "inputs.asm"
        INCLUDE "ranges.asm"
        INCLUDE "../library/printer.asm"
        INCLUDE "../library/numbers.asm"
        INCLUDE "../library/cards.asm"
        INCLUDE "../library/tape.asm"
        INCLUDE "../library/ready.asm"
        INCLUDE "../library/input.asm"
        INCLUDE "../library/output.asm"
        INCLUDE "../library/fields.asm"
        INCLUDE "../library/sr-number.asm"
        END     START
