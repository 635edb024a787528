* Report: prints an IS&R tape in the layouts of exhibits A-1, A-3, A-4 and A-5 of MacDonald and Sullivan, 1968.
* It stands in for SIMPL and the S-C 4020, which are lost. Its cards and halts are ours.
*
* In: a reel on TM-1, and these cards behind the program:
*   H,text      a line of the heading of the next report; up to three
*   R,A-1 EACH  a report: its layout, then an inquiry's number, EACH for every inquiry in turn, or nothing for all
*   E,          the end
* Bank 1 holds the card, the heading and the index being sorted; bank 2 the input; bank 3 the text being laid out.

        INCLUDE "../library/macros.asm"

RECBANK MACRO
        SIC     2
        ENDM
OVERLAP EQU     1

LAYOUT  BSS     1               ; the layout's row in LAYOUTS
WANTED  BSS     1               ; the hit bit that a record must have, or zero for any record
PRESENT BSS     1               ; the hit bits that the tape has
INQUIRY BSS     1
HEADEND BSS     1               ; the end of the H cards' text
PAGE    BSS     1
VALUE   BSS     1
TEXTEND BSS     1               ; the end of the text in bank 3
CURSOR  BSS     1               ; the next character of it to be printed
WIDTH   BSS     1
BREAK   BSS     1
INDENT  BSS     1
CLASS   BSS     1
ROW     BSS     1
AT1     BSS     1               ; cursors for text that is printed in three columns
AT2     BSS     1
AT3     BSS     1
ENTRIES BSS     1               ; in the index
SPARE   BSS     1               ; the free slot of the index
SLOT    BSS     1
STARTED BSS     1               ; not zero once a page of the index has been printed
OMITTED BSS     1               ; not zero if an entry had to be left for a later page

        PRG     100
START   SET     INUNIT,1
        SET     INBANK,2
        SET     LINES,0
        JPR     OPENPRINT
        JMP     CARDS

        ORG     200
FINISHED HLT                    ; START reads more cards, for the same reel or another
        JMP     CARDS
        ORG     210
BADCARD HLT                     ; put the mended card back in the reader
        JMP     CARDS.NEXT
        ORG     216
        ROUTINE BADPARITY
BADBLOCK HLT                    ; 0220: A = 0000 accepts the block
        RETURN  BADPARITY
        FATAL   NOTISR,230

        INCLUDE "driver.asm"
        INCLUDE "page.asm"
        INCLUDE "text.asm"
        INCLUDE "citations.asm"
        INCLUDE "report-list.asm"
        INCLUDE "number-index.asm"
        INCLUDE "../library/printer.asm"
        INCLUDE "../library/numbers.asm"
        INCLUDE "../library/cards.asm"
        INCLUDE "../library/tape.asm"
        INCLUDE "../library/input.asm"
        INCLUDE "../library/fields.asm"
        ASSERT  *<=LINE,"the program runs into the print line"
        END     START
