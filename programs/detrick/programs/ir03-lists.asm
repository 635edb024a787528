* The accession list, and after it the titles that are kept out of it.

LISTS   UJP     **
        ENA     DELETION
        RTJ     EACHCHANGE
        SAY     "AFTER UPDATE "
        FIGURE  EDITION,1
        SAY     " THE FILE HOLDS "
        FIGURE  ENTRIES,1
        SAY     " DOCUMENTS IN "
        FIGURE  LASTUSED,1
        TELL    " ADDRESSES"
        HEADING "FORT DETRICK TECHNICAL LIBRARY  MONTHLY ACCESSION LIST"
        ENA     OPENLY
        RTJ     EACHCHANGE
        HEADING "CLASSIFIED AND SUPPRESSED ACCESSIONS  (NUMBER, CLASSIFICATION, TITLE CLASSIFICATION, TITLE)"
        ENA     APART
        RTJ     EACHCHANGE
        UJP     LISTS

DELETION UJP    **
        LDA     DOES
        IFNE    DELETED,DELETION
        SAY     "DELETED "
        FIGURE  NUMBERIS,5
        RTJ     PRINT
        UJP     DELETION

OPENLY  UJP     **
        LDA     DOES
        IFEQ    DELETED,OPENLY
        RTJ     WITHHELD
        AZJ,NE  OPENLY
        PART    DREAD,REST,2,WORKREST,WORKNO
        ENA     ENDITEMS
        RTJ     SHOW
        UJP     OPENLY

APART   UJP     **
        LDA     DOES
        IFEQ    DELETED,APART
        RTJ     WITHHELD
        AZJ,EQ  APART
        RTJ     PUTTITLE
        UJP     APART

* WITHHELD: reads the change's citation and abstract. Gives A = 0 unless it is suppressed, or any part is classified.
WITHHELD UJP    **
        PART    DREAD,CITE,3,WORKCITE,WORKNO
        PART    DREAD,ABSTRACT,4,WORKABST,WORKNO
        LACH    CLASS
        RTJ     .CHECK
        LACH    TCLASS
        RTJ     .CHECK
        LACH    ACLASS
        RTJ     .CHECK
        LACH    SUPPRESS
        XOA     BLANK
        UJP     WITHHELD
.CHECK  UJP     **
        IFEQ    BLANK,.CHECK
        IFEQ    "U",.CHECK
        ENA     1
        UJP     WITHHELD
