* Checking a whole record against the file, and writing it to the work files.

RECORDNO OCT    0
ERRORS  OCT     0               ; In this record.
REFUSED OCT     0
WRITTEN OCT     0
DOES    OCT     0
ACCESSION OCT   0,0             ; The second is a CHA's new number.
TYPED   BSS     UNITSIZE
SEEN    BSS     BITSIZE         ; The accession numbers that this tape has acted on.

NEWRECORD UJP   **
        ADDTO   RECORDNO,1
        LDA     =H" "
        ENQ     UNIT
        ENI     UNITSIZE,3
        RTJ     WFILL
        WITH    WFILL,0,GIVEN,100
        WITH    WFILL,0,ACCESSION,2
        MAKE    ERRORS,0
        MAKE    DOES,ADDED
        UJP     NEWRECORD

* NAMERECORD: begins a message about an error in the record.
NAMERECORD UJP  **
        ADDTO   ERRORS,1
        SAY     "RECORD "
        FIGURE  RECORDNO,1
        LDA     ACCESSION
        AZJ,EQ  .SAID
        SAY     ", ACCESSION "
        FIGURE  ACCESSION,5
.SAID   SAY     ": "
        UJP     NAMERECORD

REFUSE  MACRO   WORDS
        RTJ     NAMERECORD
        TELL    &WORDS
        AGAIN   REFUSED,ENDRECORD
        ENDM

ENDRECORD UJP   **
        LDA     RECORDNO
        AZJ,EQ  ENDRECORD
        LDA     ERRORS
        AZJ,EQ  .SOUND
        AGAIN   REFUSED,ENDRECORD
.SOUND  LDA     ACCESSION
        AZJ,EQ  .NONUMBER
        MARKED  SEEN
        AZJ,NE  .TWICE
        LDA     ACCESSION
        RTJ     LOOKUP
        STA     ADDRESS
        LDA     DOES
        IFEQ    MOVED,.MOVE
        LDA     ACCESSION+1
        AZJ,NE  .SECOND
        LDA     WRITTEN
        IFGE    BATCH,.FULL
        LDA     DOES
        IFEQ    ADDED,.ADD
        LDA     ADDRESS
        AZJ,EQ  .ABSENT
        LDA     DOES
        IFNE    CHANGED,.WRITE
        RTJ     COMPLETE
        MAKE    DOES,REPLACED
        UJP     .WRITE
.ADD    LDA     ADDRESS
        AZJ,NE  .DUPLICATE
.WRITE  LDA     ACCESSION
        LDQ     DOES
        RTJ     PUTRECORD
        UJP     ENDRECORD
.MOVE   LDA     ADDRESS
        AZJ,EQ  .ABSENT
        LDA     ACCESSION+1
        AZJ,EQ  .NONUMBER
        MARKED  SEEN
        AZJ,NE  .TWICE
        LDA     ACCESSION+1
        RTJ     LOOKUP
        AZJ,NE  .DUPLICATE
        LDA     WRITTEN
        IFGE    BATCH-1,.FULL
        LDA     ACCESSION       ; The deletion comes first, so that a full file has room for the addition.
        ENQ     DELETED
        RTJ     PUTRECORD
        RTJ     COMPLETE
        LDA     ACCESSION+1
        ENQ     ADDED
        RTJ     PUTRECORD
        UJP     ENDRECORD
.NONUMBER REFUSE "AN ACCESSION NUMBER, FROM 1 TO 99999, IS MISSING"
.SECOND REFUSE  "ONLY CHA HAS A SECOND ACCESSION NUMBER"
.TWICE  REFUSE  "DUPLICATE ACCESSION NUMBER. AN EARLIER RECORD OF THIS TAPE HAS IT"
.DUPLICATE REFUSE "DUPLICATE ACCESSION NUMBER. IT IS ALREADY IN THE FILE"
.ABSENT REFUSE  "THE ACCESSION NUMBER IS NOT IN THE FILE"
.FULL   REFUSE  "THE WORK FILE IS FULL. PUT THIS RECORD IN ANOTHER UPDATE"

* COMPLETE: puts the items that were typed into the master record at ADDRESS, and leaves that in UNIT.
* Its old abstract comes later.
COMPLETE ROUTINE
        LACH    CLASS
        IFNE    BLANK,.KEEP
        MAKE    GIVEN+1,0       ; A bare //01 must not declassify a record.
.KEEP   WITH    WCOPY,UNIT,TYPED,UNITSIZE
        RTJ     GETCITE
        RTJ     GETREST
        RTJ     AWAITABST
        ENI     ITEMS,1
.ITEM   LDA     ITEMNO,1
        TAI     2
        LDA     GIVEN,2
        AZJ,EQ  .NEXT
        LDA     ITEMLONG,1
        TAI     3
        ECHA    TYPED-UNIT
        LDQ     ITEMAT,1
        AQA
        RTJ     TRANSFER
.NEXT   INI     ITEMSIZE,1
        ISE     ENDITEMS,1
        UJP     .ITEM
        RETURN  COMPLETE

* PUTRECORD: writes UNIT to the work files, with the accession number in A and the action in Q.
PUTRECORD ROUTINE
        STQ     ACTION
        STA     CITE
        STA     REST
        STA     ABSTRACT
        MARK    SEEN
        ON      LENGTH,TERM,240
        SHAQ    -24
        DVA     =D5
        STA     TERMS
        MAKE    AUTHORS,0
        ENI     0,1
.AUTHOR LACH    AUTHOR,1
        IFEQ    BLANK,.NEXT
        ADDTO   AUTHORS,1
.NEXT   INI     32,1
        ISE     6*32,1
        UJP     .AUTHOR
        PART    DWRITE,CITE,3,WORKCITE,WRITTEN
        PART    DWRITE,REST,2,WORKREST,WRITTEN
        PART    DWRITE,ABSTRACT,4,WORKABST,WRITTEN
        ADDTO   WRITTEN,1
        RETURN  PUTRECORD
