* The spec table in bank 1, and Search's direct cells. Section 3.9 gives the table's plan; its words are ours.
*
* An inquiry is a heading and then entries. An entry is its processor's code, the address of the next entry, and
* its data. A code of zero where a heading would be ends the table.

TABLEAT EQU     100
TABLEEND EQU    CARD-1

* A heading.
H.NEXT  EQU     1               ; the next heading
H.NUMBER EQU    2               ; two digits
H.BIT   EQU     3               ; the hit bit
H.WEIGHTED EQU  4               ; not zero if a term has a weight
H.CLOSED EQU    5               ; not zero once the hit limit is reached
H.OWED  EQU     6               ; not zero if the record in hand is to get a 0W bucket
H.WEIGHT EQU    7               ; for that bucket
H.HITS  EQU     10              ; seven digits
H.LIMIT EQU     17              ; seven digits, or for no limit a first word that no digit equals
HEADING EQU     26

* Processor codes, and the data of each.
P.SPEC  EQU     1
P.WITHIN EQU    2               ; eight characters, low; eight, high
P.OUTSIDE EQU   3               ; the same
P.SERIES EQU    4               ; a letter
P.SR    EQU     5               ; six digits, low; six, high
P.FIELD EQU     6               ; an operator; 1 to negate; then four pairs of a mask and a word
P.TEXT  EQU     7               ; a key's address; 1 for an exact match; the characters
P.REQUIRE EQU   10              ; follows a set of alternatives, one of which must have matched
P.TERMS EQU     11              ; all the inquiry's terms, one after another
P.WEIGHT EQU    12              ; the minimum
P.EQUATION EQU  13              ; the steps below
P.HIT   EQU     14

* A term is packed close, so that 200 will fit: a word of flags, a word of measures, and its characters in pairs.
T.HIT   EQU     1               ; of the flags: the record in hand has the term
T.PUBLISHED EQU 4000            ; only a published term will do
T.WORDS EQU     37              ; of the measures: how many pairs. The weight is in the seven bits above.

* An equation's steps. An operator is followed by the address of a term, or by zero for an opening parenthesis.
* The codes start at 2 because 0 and 1 are values.
E.AND   EQU     2
E.OR    EQU     3
E.NOT   EQU     4
E.CLOSE EQU     5
E.END   EQU     6

SPEC    BSS     1               ; the heading in hand
ENTRY   BSS     1               ; the entry in hand
VALUE   BSS     1
DEPTH   BSS     1               ; of parentheses
ERRORS  BSS     1

* While the cards are read.
PHASED  BSS     0
TABLE   BSS     1               ; the next free word
STATE   BSS     1               ; 0 between inquiries, 1 within one, 2 passing over one that was refused
MISREAD BSS     1
NUMBER  BSS     1               ; the inquiry's two digits
CODE    BSS     1               ; this card's limit code
LASTCODE BSS    1
WORDAT  BSS     1               ; the first column of the word last scanned
LENGTH  BSS     1               ; its length
LOWAT   BSS     1               ; the first column of a range
WIDTH   BSS     1               ; of each end of a range
GROUPED BSS     1               ; not zero while a set of alternatives is open
LABELS  BSS     1               ; the end of the label table in bank 3
LABEL   BSS     1
TERMS   BSS     1               ; not zero once the inquiry has a term
WEIGHTED BSS    1
TESTED  BSS     1               ; not zero once it has a weight card or an equation
EQEND   BSS     1               ; the end of the equation in bank 2
EQDONE  BSS     1               ; not zero once its $ has come
EQAT    BSS     1
        ASSERT  *<=100,"there are too many direct cells"

* While the tapes are searched, in the same cells.
FOLLOWS EQU     PHASED          ; the next entry
MATCHED EQU     PHASED+1
WEIGHT  EQU     PHASED+2
HITBITS EQU     PHASED+3
WEIGHTS EQU     PHASED+4        ; the words of 0W buckets that the record is owed
KEYSEND EQU     PHASED+5
KEYPTR  EQU     PHASED+6
WANTED  EQU     PHASED+7
RECPTR  EQU     PHASED+10
TABPTR  EQU     PHASED+11
WORK    EQU     PHASED+12
OPERATOR EQU    PHASED+13
HASACC  EQU     PHASED+14       ; 0 not yet looked for, 1 in ACCNO
TERMEND EQU     PHASED+15       ; of the table's term in hand

* In bank 3, above the output block: the first two characters of each of the record's terms, the address of each,
* and the equation's stack.
KEYS    EQU     3000
KEYADDR EQU     1000            ; from a term's place in KEYS
STACK   EQU     5000
STACKEND EQU    7000
