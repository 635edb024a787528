* The word that says what a card is. It starts anywhere in columns 1 to 4, after a search number if there is one.

KAND    EQU     0
KOR     EQU     1
KNAME   EQU     4
KSEARCH EQU     5
KWHOLE  EQU     6
KAUTHOR EQU     7
KUNKNOWN EQU    11
KWORDS  BCD     "AND     OR      BUT NOT NOR     NAME    SEARCH  UNITRECOAUTHOR  CORPORATCONTRACTSERIES  "

* For the last four: where the citation holds such names, their length in words, how many, and the words of a sort key.
* The sort must have room for a full file's names, each with one word beyond its key.
NAMES   MACRO   FIELD,LENGTH,HOWMANY
        VFD     C24/&FIELD,A24/(&LENGTH/4),A24/&HOWMANY,A24/((&LENGTH+2)/3)
        ASSERT  &HOWMANY*CAPACITY<=AREABLOCKS*(512/((&LENGTH+2)/3+1))
        ENDM

NAMEKINDS BSS   0
        NAMES   AUTHOR,32,6
        NAMES   CORPORATE,68,2
        NAMES   CONTRACT,24,3
        NAMES   SERIES,24,3
NAMESAT OCT     0
NAMELONG OCT    0
NNAMES  OCT     0
NAMEKEY OCT     0
NAME    BSS     18

KIND    OCT     0
KWORD   BSS     2

* NEXTCARD: reads the next card that is not blank, and gives its kind in A and KIND. Gives -1 after the last.
NEXTCARD ROUTINE
.READ   RTJ     CARDIN
        AZJ,LT  .OUT
        ON      LENGTH,CARD,80
        AZJ,EQ  .READ
        ENI     0,1
.LEAD   LACH    CARD,1
        IFLT    10,.PASS
        IFNE    BLANK,.WORD
.PASS   INI     1,1
        ISE     3,1
        UJP     .LEAD
.WORD   ECHA    KWORD
        SHAQ    24
        ECHA    CARD
        AIA     1
        ENI     8,3
        RTJ     TRANSFER
        ENI     0,1
.TRY    LDAQ    KWORD
        SBAQ    KWORDS,1
        AZJ,NE  .OTHER
        AQJ,EQ  .FOUND
.OTHER  INI     2,1
        ISE     2*KUNKNOWN,1
        UJP     .TRY
.FOUND  TIA     1
        SHA     -1
        STA     KIND
        RETURN  NEXTCARD

* NAMEKIND: sets NAMESAT and the three words after it, for the kind in A.
NAMEKIND UJP    **
        INA,S   -KAUTHOR
        SHA     2
        INA     NAMEKINDS
        ENQ     NAMESAT
        ENI     4,3
        RTJ     WCOPY
        UJP     NAMEKIND

* GETNAME: copies CITE's name of that kind, numbered in A from 0, into NAME. Gives A = 0 if there is no such name.
GETNAME UJP     **
        MUA     NAMELONG
        SHA     2
        ADA     NAMESAT
        SHA     -2
        STA     .FROM
        LDA,I   .FROM
        SCA     =H" "
        AZJ,EQ  GETNAME
        LDA     =H" "
        ENQ     NAME
        ENI     18,3
        RTJ     WFILL
        LDA     .FROM
        ENQ     NAME
        LDI     NAMELONG,3
        RTJ     WCOPY
        ENA     1
        UJP     GETNAME
.FROM   OCT     0

* OTHERNAME: gives A = 0 if NAME is the same as the 18 words at A.
OTHERNAME UJP   **
        SWA     .WORD
        ENI     0,3
.WORD   LDA     **,3
        SCA     NAME,3
        AZJ,NE  OTHERNAME
        AZJ,LT  .OTHER          ; Minus zero: every bit differs.
        ISI     17,3
        UJP     .WORD
        UJP     OTHERNAME
.OTHER  ENA     1
        UJP     OTHERNAME
