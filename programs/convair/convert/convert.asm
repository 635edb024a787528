* NASA Conversion, after sections 3.2 and 3.3 of MacDonald and Sullivan, 1968.
*
* In: I, D, A, L and E cards behind the program; NASA linear reels on TM-1.
* Out: IS&R records on TM-2, the exceptions on TM-3, and a message for each exception.
* With SLJ-2 on, which is ours, NASA's own record is printed under each message.
*
* Bank 1 holds a block of the linear tape, a character to a word; bank 2 the record being built; bank 3 the
* output block. docs/convair.md describes both kinds of record.

        INCLUDE "../library/macros.asm"

RECBANK MACRO
        SIC     2
        ENDM
OUTUNIT EQU     2
EXCEPTS EQU     3
WORDMARK EQU    100             ; on a character in bank 1

BLOCKEND BSS    1               ; of the linear block
REC     BSS     1               ; position n of the linear record is at REC+n
RECEND  BSS     1
AT      BSS     1               ; the text in hand runs from here up to STOP
STOP    BSS     1
FIELDEND BSS    1
FIELD   BSS     1               ; the field's row in FIELDS
VALUE   BSS     1
LEFT    BSS     1               ; characters still to come in the bucket being built
HELD    BSS     1               ; a character that waits for its partner
CLASS   BSS     1
TERMSAT BSS     1
SUBCODE BSS     1
ROW     BSS     1               ; a place in a table
MISORDER BSS    1               ; not zero if the descriptive field was left out
DATED   BSS     1               ; not zero if there was a D card
NUMBERED BSS    1               ; not zero if there was an A card
LASTEND BSS     1               ; the end of the L cards' buckets

        PRG     100
START   SET     INUNIT,1
        SET     LINES,0
        STD     OUTPOS
        STD     FULL
        STD     SRBEG
        JPR     OPENPRINT
        JPR     SPECIN
OPEN    JPR     OUTREADY
REEL    LDN     1
        JPR     READINESS
        LPN     ATMARK
        IFZERO  NOTREADY
        JMP     HEADER

        INCLUDE "halts.asm"

* The rest fills the gaps between the halts.
        ORG     500
        INCLUDE "spec-cards.asm"
        ORG     1340
        INCLUDE "linear.asm"
        INCLUDE "buckets.asm"
        ORG     2740
        INCLUDE "list-linear.asm"
        ORG     3640
        INCLUDE "record.asm"
        INCLUDE "text-fields.asm"
        ORG     5460
        INCLUDE "exceptions.asm"
        INCLUDE "../library/cards.asm"
        INCLUDE "../library/printer.asm"
        INCLUDE "../library/numbers.asm"
        INCLUDE "../library/tape.asm"
        INCLUDE "../library/ready.asm"
        INCLUDE "../library/output.asm"
        INCLUDE "../library/sr-number.asm"
        ASSERT  *<=LINE,"the program runs into the print line"
        END     START
