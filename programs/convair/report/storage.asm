* What lies in banks 1 and 3.

        BNK3
        ORG     1
GATHERED BSS    6*RECORDROOM+4*MOSTCELLS        ; text, a character to a word
COMPOSED BSS    128D            ; the line being made up
COMPOSEDEND BSS 0
CELLS   BSS     4*MOSTCELLS     ; for each: its cursor, its place in the line, its width, and what to indent it by
CARDCODE BSS    0

        ORG     7300            ; where the loader was
FILMBLOCK BSS   3*89D           ; three of our words to one of the recorder's
FILMBLOCKEND BSS 0
FIRSTPAGE BSS   DIGITS          ; counters, a digit to a word
FIRSTSERIAL BSS DIGITS
FIRSTLISTED BSS DIGITS
FILMPAGE BSS    DIGITS          ; these three start each report as copies of those
SERIAL  BSS     DIGITS
LISTED  BSS     DIGITS
PAPERPAGE BSS   DIGITS

* An index needs little text at a time, and has the rest of that room.
LASTDONE EQU    GATHERED+6*ENTRYROOM+4*MOSTCELLS        ; the entry last laid out
CEILING EQU     LASTDONE+LONGESTENTRY
ORDER   EQU     CEILING+LONGESTENTRY    ; the entries' addresses, from the lowest entry up
POOL    EQU     ORDER+MOSTENTRIES
POOLEND EQU     COMPOSED

        BNK1
        ORG     0
STORE   BSS     2160D           ; the paper's columns that wait for the last one; or a block of the tape sort
STOREEND BSS    0

FILMWANTED BSS  1               ; SLJ-2 and SLJ-4, as they stood when the deck was begun
MANYREELS BSS   1
REEL    BSS     1               ; which of the file's reels is on TM-1, from 1; zero for a scratch reel
LASTREEL BSS    1               ; zero until it is known
PRESENT BSS     1               ; for EACH: the hit bits that the file has
WASCUT  BSS     1
CARDCOUNT BSS   1

COLUMNS BSS     1               ; the F card's numbers
PITCH   BSS     1
DEPTH   BSS     1
GAP     BSS     1
KEEP    BSS     1
RULES   BSS     1               ; ACROSS and UNDERENTRY
SORTED  BSS     1               ; for an index: the word before its field
RIGHTEDGE BSS   1               ; the position after the paragraph last compiled
BESIDES BSS     1               ; how many paragraphs stand side by side there
FORMATEND WORD  0               ; zero while there is no format to add to
REQUESTEND BSS  1

HEADROWS BSS    1
PAGEAT  BSS     1               ; the counter that the heading shows

SPACING BSS     1               ; of the film's lines, in raster steps
BODYY   BSS     1
FILMAFTER BSS   1               ; columns of the frame after this one
FRAMEOPEN BSS   1

PAPERCOLUMNS BSS 1
PAPERAFTER BSS  1
PAPERDEPTH BSS  1
HALFPITCH BSS   1               ; the words that a stored line takes
STORED  BSS     1               ; the end of those lines
COLUMNSIZE BSS  1               ; the words that a column of them takes
ROWAT   BSS     1               ; the first column's next line to be printed

STARTED BSS     1               ; not zero once part of the index is out
CAPPED  BSS     1               ; not zero if entries from CEILING up must wait for another pass
RUNS    BSS     1               ; sorted runs on the scratch reels
RUNSLEFT BSS    1
SINK    BSS     1               ; the unit that a run is written to, or zero for the page
SORTPOS BSS     1               ; how full the block in STORE is

FORMAT  BSS     500D
FORMATLIMIT BSS 1
REQUEST BSS     420D
REQUESTLIMIT BSS 5              ; room for the inquiry's own number

        INCLUDE "field-names.asm"
        INCLUDE "formats.asm"
        ASSERT  *<=10000*TABLES+CARD,"the formats run into the card"
