* The word that says what a card is. It starts anywhere in columns 1 to 4, after a search number if there is one.

KAND    EQU     0
KOR     EQU     1
KNAME   EQU     4
KSEARCH EQU     5
KWHOLE  EQU     6
KAUTHOR EQU     7
KUNKNOWN EQU    11
KWORDS  BCD     "AND     OR      BUT NOT NOR     NAME    SEARCH  UNITRECOAUTHOR  CORPORATCONTRACTSERIES  "

* For the last four: where the citation holds such names, their length, how many, and the words of a sort key.
NAMEKINDS VFD   C24/AUTHOR,A24/32,A24/6,A24/11
        VFD     C24/CORPORATE,A24/68,A24/2,A24/23
        VFD     C24/CONTRACT,A24/24,A24/3,A24/8
        VFD     C24/SERIES,A24/24,A24/3,A24/8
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

* GETNAME: copies CITE's name of that kind, numbered in A from 0, into NAME. Gives its length.
GETNAME UJP     **
        MUA     NAMELONG
        ADA     NAMESAT
        STA     .FROM
        ON      ERASE,NAME,72
        ECHA    NAME
        SHAQ    24
        LDA     .FROM
        LDI     NAMELONG,3
        RTJ     TRANSFER
        ON      LENGTH,NAME,72
        UJP     GETNAME
.FROM   OCT     0
