* NASA Search, after section 3.8 of MacDonald and Sullivan, 1968.
*
* In: the spec deck, behind the program; IS&R reels on TM-1. Out: the hits on TM-3, and their counts on the printer.
* Each inquiry becomes a list in the spec table, and each record is put through every list.
*
* Bank 0 holds the program, and bank 1 the spec table and the card. While the cards are read, bank 2 holds the
* equation and bank 3 the term labels; after that they hold the input and output buffers (section 3.9).

        INCLUDE "../library/macros.asm"
        INCLUDE "table.asm"

RECBANK MACRO
        SIC     2
        ENDM
OVERLAP EQU     1
OUTUNIT EQU     3

        PRG     100
START   SET     INUNIT,1
        SET     INBANK,2
        SET     LINES,0
        STD     OUTPOS
        STD     FULL
        JPR     OPENPRINT
        EXC     4540
        INA
        LPN     1               ; the hopper is empty
        IFNOTZ  ASKSPECS
SPECS   JPR     READSPECS
        LDD     ERRORS
        IFNOTZ  BADSPECS
BEGIN   JPR     OPENOUT
REEL    JPR     OPENIN
.RECORD JPR     NEXTSR
        ZJF     .MARK
        JPR     WATCHREEL
        JPR     PROCESS
        JMP     .RECORD
.MARK   EXC     UNLOAD+1
        JMP     ENDREEL

        INCLUDE "halts.asm"

* The rest fills the gaps between the halts.
        ORG     340
        INCLUDE "specs.asm"
        INCLUDE "limit-cards.asm"
        INCLUDE "term-cards.asm"
        INCLUDE "equation-cards.asm"
        INCLUDE "../library/cards.asm"
        ORG     3435
        INCLUDE "../library/tape.asm"
        INCLUDE "../library/ready.asm"
        ORG     4310
        INCLUDE "../library/output.asm"
        ORG     4445
        INCLUDE "weights.asm"
        ORG     4572
        INCLUDE "limits.asm"
        INCLUDE "../library/numbers.asm"
        ORG     5350
        INCLUDE "../library/printer.asm"
        ORG     5710
        INCLUDE "process.asm"
        INCLUDE "equation.asm"
        ORG     6564
        INCLUDE "terms.asm"
        INCLUDE "../library/input.asm"
        INCLUDE "../library/fields.asm"
        ASSERT  *<=LINE,"the program runs into the print line"
        END     START
