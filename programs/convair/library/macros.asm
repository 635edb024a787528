* What all the programs share before any code: macros, function codes and direct cells.
*
* Conventions. The code and the direct cells are in bank 0. A routine sets the indirect bank for itself, and may
* leave it changed unless its header says otherwise. Characters are internal BCD.
* Words are compared and joined with SC, the exclusive or: the adder would take 7777 for 0000.

JMP     MACRO   TARGET
        JFI     1
        WORD    &TARGET
        ENDM

* Jumps on A to anywhere in the bank.
IFZERO  MACRO   TARGET
        NZF     3
        JMP     &TARGET
        ENDM
IFNOTZ  MACRO   TARGET
        ZJF     3
        JMP     &TARGET
        ENDM
IFNEG   MACRO   TARGET
        PJF     3
        JMP     &TARGET
        ENDM
IFPOS   MACRO   TARGET
        NJF     3
        JMP     &TARGET
        ENDM

* JPR leaves the return address in the routine's first cell, just after a jump that goes through it.
ROUTINE MACRO   NAME
        JFI     1
&NAME   WORD    0
        ENDM
RETURN  MACRO   NAME
        JMP     &NAME-1
        ENDM

SET     MACRO   CELL,VALUE
        LDC     &VALUE
        STD     &CELL
        ENDM
COPY    MACRO   CELL,SOURCE
        LDD     &SOURCE
        STD     &CELL
        ENDM

* Adds text to the print line.
SAY     MACRO   WORDS
        JPR     PUTTEXT
        WORD    %END
        TEXTR   &WORDS
%END    BSS     0
        ENDM

* Moves to a column of the print line, counted from 1.
TAB     MACRO   COLUMN
        SET     LINEPOS,LINE+&COLUMN-1
        ENDM

* A halt from which there is no going on.
FATAL   MACRO   NAME,ADDRESS
        ORG     &ADDRESS
&NAME   HLT
        JMP     &NAME
        ENDM

BLANK   EQU     60
BUCKET  EQU     4               ; words: a flag and six characters
BLOCK   EQU     2400            ; the most words in a block of tape
MOSTSR  EQU     1200D           ; the most words in a searchable record: 2,400 characters
DIGITS  EQU     7               ; in a count of records

* Tape function codes, less the unit, and status bits.
READY   EQU     1100            ; selects low density, and so waits until the unit is ready
MARK    EQU     1110
BACK    EQU     1120
READBCD EQU     1130
STATUS  EQU     1140
UNLOAD  EQU     1150
REWIND  EQU     1160
WRITE   EQU     2110
READ    EQU     2130
ODD     EQU     1171
EVEN    EQU     1172
NOTRDY  EQU     2
PARITY  EQU     4
EOF     EQU     20
ATMARK  EQU     40              ; the load point or the end marker
BUSY    EQU     200

CARD    EQU     7600-1          ; in bank 1: column n is at CARD+n
LINE    EQU     7600            ; in bank 0
LINEEND EQU     LINE+120D

        CON     1
T1      BSS     1               ; scratch, for routines that call no others
T2      BSS     1
CH      BSS     1
COUNT   BSS     1
DIGIT   BSS     1               ; the address of a digit of a counter
LINEPOS BSS     1               ; where the next character is printed
LINES   BSS     1               ; printed since the last new page
COL     BSS     1               ; the address of the card's next column
CHAR    BSS     1               ; the character last taken from the card
FROM    BSS     1               ; words are moved from here up to LIMIT
LIMIT   BSS     1
TO      BSS     1
OUTPOS  BSS     1               ; how full the output block is
FULL    BSS     1               ; not zero once the output has passed its end marker
KEY     BSS     3               ; the key being looked for
KEYAT   BSS     1               ; the bucket at which it was last found
CHPOS   BSS     1               ; the word that holds a field's next character
CHHALF  BSS     1               ; 1 if that is the word's low half
TRIES   BSS     1
ARRIVED BSS     1               ; the end of the block last read

* One input tape. Merge keeps two of these, and changes them over.
INPUT   BSS     0
INUNIT  BSS     1
INBANK  BSS     1
PHASE   BSS     1               ; of the next block: 0 not asked for, 1 coming, 2 here, 3 it was the file mark
HALF    BSS     1               ; 0000 or 4000: the half of the bank that holds the block in hand
NEXT    BSS     1               ; the next record in that block
BLKEND  BSS     1
SRBEG   BSS     1               ; the searchable record in hand
SREND   BSS     1
INPUTEND BSS    0
