* Report: lays out the records of an IS&R file on the printer, and on a tape of orders for the S-C 4020 microfilm
* recorder. It stands in for SIMPL, which is lost, so its cards and halts are ours.
*
* In: a reel on TM-1, and cards behind the program: see request-cards.asm and format-cards.asm.
*   SLJ-2 on    the film's tape is written on TM-2
*   SLJ-4 on    the file may have more reels, and a long index is sorted on scratch reels
*
* A format is compiled into a list of items. For each record, entry.asm follows that list and composes lines, one
* column wide. Each line goes to film.asm and to paper.asm, which make up their own pages.
* Bank 1 holds the tables; bank 2 the input; bank 3 the text being laid out or the part of an index being sorted, and
* the code that takes cards apart.

        INCLUDE "../library/macros.asm"

TABLES  EQU     1
RECORDS EQU     2
TEXTS   EQU     3

RECBANK MACRO
        SIC     RECORDS
        ENDM
OVERLAP EQU     1

* Jumps to code in another bank.
GOTO    MACRO   BANK,TARGET
        LDC     &TARGET
        SRJ     &BANK
        ENDM

CLEAR   MACRO   CELL
        LDN     0
        STD     &CELL
        ENDM

        INCLUDE "items.asm"

WANTED  BSS     1               ; the hit bit that a record must have, or zero for any record
INQUIRY BSS     1
VALUE   BSS     1
ITEM    BSS     1               ; the item being compiled, or the one after that being followed
AT      BSS     1               ; the word of an item that was last taken
FETCH   BSS     1               ; the code that gives the open field's values
FRESH   BSS     1               ; not zero until it has given one
TEXTEND BSS     1               ; the end of the gathered text
ROOM    BSS     1               ; what is left for it, in sixes
CURSOR  BSS     1               ; the next character of it to be set
WIDTH   BSS     1
CELL    BSS     1
CELLEND BSS     1
ACTIVE  BSS     1               ; how many cells have text left
USED    BSS     1               ; the end of the composed line
ROW     BSS     1               ; of the heading
HEADITEM BSS    1               ; as ITEM and AT, for the heading, which may come in the middle of an entry
HEADAT  BSS     1
FILMING BSS     1               ; not zero if the line in hand is for the film too
FILMX   BSS     1               ; on the raster: position 0 of the column, and the next line
FILMY   BSS     1
FILMLEFT BSS    1               ; lines left in the column
X       BSS     1               ; of the order being written
Y       BSS     1
PAPERLEFT BSS   1               ; lines left in the column
ENTRY   BSS     1               ; of the index
ENTRIES BSS     1               ; how many are in storage
FREE    BSS     1               ; where the next goes
LOW     BSS     1               ; the bounds of a search by halving, or the next entries of two runs
HIGH    BSS     1

* A halt that is called as a routine. It gives back what the operator leaves in A.
PAUSE   MACRO   NAME,ADDRESS
        ORG     &ADDRESS-2
        ROUTINE &NAME
        HLT
        RETURN  &NAME
        ENDM

        PRG     100
START   SET     INUNIT,1
        SET     INBANK,RECORDS
        CLEAR   LINES
        SET     OUTPOS,FILMBLOCK
        JPR     OPENPRINT
        JPR     BLANKCOMPOSED
        JMP     CARDS

        ORG     200
FINISHED HLT                    ; START reads more cards, for the same reel or another
        JMP     CARDS
        ORG     210
BADCARD HLT                     ; put the mended card back in the reader
        JMP     NEXTCARD
        PAUSE   BADPARITY,220   ; A = 0000 accepts the block
BADBLOCK EQU    BADPARITY+1     ; its halt, as the other programs name it
        FATAL   NOTISR,230
        PAUSE   MOUNTREEL,240   ; mount on TM-1 the reel whose number is in A; or clear A, if there is none
        PAUSE   TWOSCRATCH,250  ; mount scratch reels on TM-3 and TM-4
        PAUSE   ONESCRATCH,260  ; and one on TM-1
        PAUSE   NEWFILM,270     ; mount another reel for the film on TM-2
        FATAL   TOOLONG,300     ; the index does not go on one scratch reel, or has too many runs

        INCLUDE "deck.asm"
        INCLUDE "passes.asm"
        INCLUDE "entry.asm"
        INCLUDE "values.asm"
        INCLUDE "lines.asm"
        INCLUDE "heading.asm"
        INCLUDE "paper.asm"
        INCLUDE "film.asm"
        INCLUDE "film-orders.asm"
        INCLUDE "index.asm"
        INCLUDE "tape-sort.asm"
        INCLUDE "moves.asm"
        INCLUDE "../library/printer.asm"
        INCLUDE "../library/numbers.asm"
        INCLUDE "../library/cards.asm"
        INCLUDE "../library/tape.asm"
        INCLUDE "../library/input.asm"
        INCLUDE "../library/fields.asm"
        ASSERT  *<=LINE,"the program runs into the print line"
        INCLUDE "storage.asm"

        BNK3
        ORG     CARDCODE
        INCLUDE "request-cards.asm"
        INCLUDE "format-cards.asm"
        INCLUDE "card-scan.asm"
        ASSERT  *<=FILMBLOCK,"the card routines run into the loader"
        END     START
