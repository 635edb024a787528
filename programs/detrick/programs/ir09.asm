* IR09, IRSERCH2: prints the Boolean searches that IR08 began; searches by one name; and lists the whole file.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/abstracts.asm"
        INCLUDE "../common/show.asm"
        INCLUDE "../common/postings.asm"
        INCLUDE "../common/criteria.asm"
        INCLUDE "../common/work-files.asm"
        INCLUDE "ir09-boolean.asm"
        INCLUDE "ir09-direct.asm"

* What is printed of a hit, by the first letter of NUMBERS, CITATION or RECORD.
DETAIL  VFD     A24/"N"
HITS    OCT     0
WANTED  BSS     18

START   RTJ     BEGIN
        HEADING "FORT DETRICK TECHNICAL LIBRARY  RETRIEVAL RUN"
        RTJ     OPEN
        WITH    WFILL,0,CONDITIONS,100
        WITH    WFILL,0,ASKED,100
.CARD   RTJ     NEXTCARD
        AZJ,LT  .END
        SAY     "CARD "
        FIGURE  CARDNO,1
        TAB     12
        ON      PUT,CARD,80
        RTJ     PRINT
        LDA     KIND
        IFLT    KNAME,.CRITERIA
        IFEQ    KNAME,.NAME
        IFEQ    KSEARCH,.SEARCH
        IFEQ    KWHOLE,.WHOLE
        IFEQ    KUNKNOWN,.UNKNOWN
        RTJ     BYNAME
        UJP     .CARD
.CRITERIA RTJ   TAKECRITERIA
        UJP     .CARD
.NAME   LACH    CARD+72
        IFEQ    "C",.DETAIL
        IFEQ    "R",.DETAIL
        UJP     .CARD
.SEARCH LACH    CARD+11
        IFEQ    "C",.DETAIL
        IFEQ    "R",.DETAIL
        IFEQ    "N",.DETAIL
        TELL    "*** COLUMN 12 MUST START NUMBERS, CITATION OR RECORD"
        UJP     .CARD
.DETAIL STA     DETAIL
        UJP     .CARD
.WHOLE  RTJ     LISTFILE
        UJP     .CARD
.UNKNOWN TELL   "*** COLUMNS 4-10 DO NOT SAY WHAT THIS CARD IS"
        RTJ     SPOIL
        UJP     .CARD
.END    RTJ     BOOLEAN
        UJP     FINISH

* HIT: prints the document whose accession number is in A.
HIT     UJP     **
        STA     .NUMBER
        ADDTO   HITS,1
        LDA     DETAIL
        IFNE    "N",.MORE
        FIGURE  .NUMBER,5
        RTJ     PRINT
        UJP     HIT
.MORE   LDA     .NUMBER
        RTJ     LOOKUP
        STA     ADDRESS
        RTJ     GETCITE
        LDA     DETAIL
        IFEQ    "C",.SHORT
        RTJ     GETREST
        RTJ     GETABST
        ENA     ENDITEMS
        UJP     *+2
.SHORT  ENA     BEYONDCITE
        RTJ     SHOW
        UJP     HIT
.NUMBER OCT     0

TOTAL   UJP     **
        SAY     "DOCUMENTS FOUND: "
        FIGURE  HITS,1
        RTJ     PRINT
        RTJ     PRINT
        MAKE    HITS,0
        UJP     TOTAL

* BYNAME: prints the documents that have the name in columns 12-80.
BYNAME  UJP     **
        RTJ     NAMEKIND
        ON      ERASE,WANTED,72
        ONTWO   TRANSFER,CARD+11,WANTED,69
        RTJ     PRINT
        MAKE    .WHICH,0
.RECORD UNTIL   .WHICH,ENTRIES,.END
        USE     FETCH,DICTIONARY
        LDA     1,3
        STA     ADDRESS
        RTJ     GETCITE
        MAKE    .SLOT,0
.NAME   UNTIL   .SLOT,NNAMES,.NEXT
        RTJ     GETNAME
        AZJ,EQ  .OTHER
        ENA     WANTED
        RTJ     OTHERNAME
        AZJ,EQ  .HIT
.OTHER  AGAIN   .SLOT,.NAME
.HIT    LDA     CITE
        RTJ     HIT
.NEXT   AGAIN   .WHICH,.RECORD
.END    RTJ     TOTAL
        UJP     BYNAME
.WHICH  OCT     0
.SLOT   OCT     0

LISTFILE UJP    **
        HEADING "FORT DETRICK TECHNICAL LIBRARY  UNIT RECORD BY ACCESSION NUMBER"
        ASSIGN  .DETAIL,DETAIL
        MAKE    DETAIL,"R"
        MAKE    .WHICH,0
.RECORD UNTIL   .WHICH,ENTRIES,.END
        USE     FETCH,DICTIONARY
        LDA     0,3
        RTJ     HIT
        AGAIN   .WHICH,.RECORD
.END    RTJ     TOTAL
        ASSIGN  DETAIL,.DETAIL
        HEADING "FORT DETRICK TECHNICAL LIBRARY  RETRIEVAL RUN"
        UJP     LISTFILE
.WHICH  OCT     0
.DETAIL OCT     0

        END     START
