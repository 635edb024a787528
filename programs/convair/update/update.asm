* Update: enters corrected exceptions from cards, as section 4.6 of MacDonald and Sullivan, 1968, says was done.
* Section 1.3 names an UPDATE among the IS&R programs, and says no more. Its cards and halts here are ours.
*
* In: converted reels on TM-1; behind the program the corrections, in the order of the tape, and then E,.
* Out: the file on TM-3. A correction takes the place of the dummy that kept its number, or adds fields to a record.
*
* Bank 1 holds the card, bank 2 the input, and bank 3 the output block with the next correction above it.

        INCLUDE "../library/macros.asm"
        INCLUDE "columns.asm"

RECBANK MACRO
        JPR     SETBANK
        ENDM
OVERLAP EQU     0
OUTUNIT EQU     3
FIXAT   EQU     BLOCK           ; where in bank 3 a correction is built

OTHERBEG BSS    1               ; the tape's record or the correction: whichever is not in hand
OTHEREND BSS    1
PENDING BSS     1               ; not zero while a correction waits for its record
NUMBER  BSS     3               ; its SR number
TERMSAT BSS     1               ; its terms, in words from its start; zero if it has none
TERMSEND BSS    1
ADDED   BSS     1               ; its fields after the accession number
SPLIT   BSS     1               ; where in the tape's record they go
FLAG    BSS     1               ; columns 1-2 of the card in hand
FIELD   BSS     1               ; the flag of the field that it may carry on; zero for none
WIDTH   BSS     1               ; of the text on the card before
ROW     BSS     1
REC     BSS     1               ; these four are for buckets.asm
AT      BSS     1
LEFT    BSS     1
HELD    BSS     1

        PRG     100
START   SET     INUNIT,1
        SET     INBANK,2
        SET     REC,CARD
        SET     LINES,0
        STD     OUTPOS
        STD     FULL
        JPR     OPENPRINT
        JMP     BEGIN

        FATAL   FINISHED,200
        ORG     210
BADCARD HLT                     ; put the mended card back in the reader
        JMP     GETCARD.READ
        ORG     216
        ROUTINE BADPARITY
BADBLOCK HLT                    ; 0220: A = 0000 accepts the block
        RETURN  BADPARITY
        FATAL   NOTISR,230
        ORG     240
ENDREEL HLT                     ; mount the next reel, or set A = 0001 if there is none
        IFZERO  REEL
        JMP     WRAPUP

* Halts until TM-3 has a new reel at its load point and SLJ-1 is off.
        ORG     246
        ROUTINE NEWREEL
OUTREEL HLT                     ; 0250
        LCN     0
        SLJ     1,OUTREEL
        LDN     OUTUNIT
        JPR     READINESS
        SCN     ATMARK
        ZJB     NEWREEL-1
        SCN     ATMARK
        JMP     OUTREEL

        INCLUDE "driver.asm"
        INCLUDE "corrections.asm"
        INCLUDE "amend.asm"
        INCLUDE "../convert/buckets.asm"
        INCLUDE "../library/printer.asm"
        INCLUDE "../library/numbers.asm"
        INCLUDE "../library/cards.asm"
        INCLUDE "../library/tape.asm"
        INCLUDE "../library/ready.asm"
        INCLUDE "../library/input.asm"
        INCLUDE "../library/output.asm"
        INCLUDE "../library/fields.asm"
        END     START
