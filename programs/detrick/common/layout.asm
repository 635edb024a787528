* Where the files lie, and the fields of a unit record. docs/detrick.md says which of these the report fixes.

CAPACITY EQU    14000           ; As many abstracts as one reel holds.
MOSTCODE EQU    12999
BATCH   EQU     3500            ; As many records as the work pack holds.

* First sectors. A master address counts from 1; record 0 of each of the two files stamps its pack.
CITES   EQU     0
RESTS   EQU     42016
DICTBASE EQU    70080           ; A location is three sectors.
THESBASE EQU    71200
POSTBASE EQU    74240           ; postings.asm says how its locations lie.
WORK    EQU     3*PACK

* The work pack, from IR02 to IR03. Its first sector says what it holds.
WORKCITE EQU    WORK+16
WORKREST EQU    WORKCITE+3*BATCH
WORKABST EQU    WORKREST+2*BATCH
WORKLIST EQU    WORKABST+4*BATCH

* The work pack, for searches, catalogs and the thesaurus: two areas of blocks of 8 sectors. The sort needs the second.
AREABLOCKS EQU  2028
FILEAREA EQU    WORK+16
SORTAREA EQU    FILEAREA+8*AREABLOCKS
HALFAREA EQU    FILEAREA+8*AREABLOCKS/2 ; A search has two files, and here the second begins.
        ASSERT  SORTAREA+8*AREABLOCKS<=4*PACK

* Actions.
ADDED   EQU     1
REPLACED EQU    2
DELETED EQU     3

* A unit record is its three parts, end to end. Each begins with the accession number, in binary.
UNITSIZE EQU    576
UNIT    BSS     0
CITE    BSS     192
REST    BSS     128
ABSTRACT BSS    256

AUTHORS EQU     CITE+1          ; How many there are.
CLASS   EQU,C   CITE+8
TCLASS  EQU,C   CITE+9
SUPPRESS EQU,C  CITE+10
YEAR    EQU,C   CITE+12
PAGES   EQU,C   CITE+16
TITLE   EQU,C   CITE+20
AUTHOR  EQU,C   CITE+260
CORPORATE EQU,C CITE+452
SERIES  EQU,C   CITE+588
CONTRACT EQU,C  CITE+660
ACTION  EQU     CITE+191        ; In the work file only.
TERMS   EQU     REST+1          ; How many there are.
TERM    EQU,C   REST+8
SOURCE  EQU,C   REST+248
NOTES   EQU,C   REST+368
ACLASS  EQU,C   ABSTRACT+4
SUMMARY EQU,C   ABSTRACT+8
ABSTSIZE EQU    247

* The first sector of the work pack.
WORKHEAD BSS    64
WORKHOLDS EQU   WORKHEAD        ; EDIT, SORT or DONE.
WORKNOTE EQU    WORKHEAD+1      ; What it was made from.
WORKFILE EQU    WORKHEAD+2      ; For each of two files: its count, record size and key words.
LEFTOVER EQU    WORKHEAD+8      ; A bit for each search that IR08 had no room for.
