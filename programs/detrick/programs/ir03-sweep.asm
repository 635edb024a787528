* Taking from the search file. A descriptor may have hundreds of records, so each chain is gone through once, for all
* of the month's deletions together.

CODEBITS EQU    MOSTCODE/PERWORD+1
TOUCHED BSS     CODEBITS        ; The descriptors that must be gone through.
LEAVING BSS     BITSIZE         ; The accession numbers that are deleted or replaced.

* A replacement is posted before the old record goes, and under the same number. This bit tells the two apart.
FRESH   EQU     400000B

* TOUCH: has the descriptor in A gone through.
TOUCH   UJP     **
        MARK    TOUCHED
        UJP     TOUCH

* SWEEPALL: goes through each descriptor that has been touched.
SWEEPALL ROUTINE
        ENI     MOSTCODE,1
.CODE   TIA     1
        MARKED  TOUCHED
        AZJ,EQ  .NEXT
        TIA     1
        RTJ     SWEEP
.NEXT   ISD     1,1
        UJP     .CODE
        RETURN  SWEEPALL

* CLOSEUP: goes through every chain, if the file may have gaps in them. Call it before anything is marked as leaving.
CLOSEUP ROUTINE
        LDA     ISCLOSEDUP
        AZJ,NE  .OUT
        MAKE    ISCLOSEDUP,1
        LDA     FREEPLACE
        IFEQ    NEXTFREE+1,.OUT
        ENI     1,1
.CODE   TIA     1
        RTJ     GETLIST
        RTJ     CHAINED
        AZJ,EQ  .NEXT
        TIA     1
        RTJ     SWEEP
.NEXT   ISI     MOSTCODE,1
        UJP     .CODE
        RETURN  CLOSEUP

* SWEEP: writes the descriptor in A again, without the numbers that are leaving. Records left over become spare.
SWEEP   UJP     **
        STA     .CODE
        MAKE    NNUMBERS,0
        STA     .DONE
        LDA     .CODE
        ENQ     SIFT
        RTJ     WALK
        LDA     .CODE
.RECORD RTJ     GETLIST
        RTJ     CHAINED
        STA     .NEXT
        LDA     NNUMBERS
        SBA     .DONE
        IFLT    PERLIST,.FILL
        ENA     PERLIST
.FILL   STA     HELD
        TAI     3
        LDA     .DONE
        INA     NUMBERS
        ENQ     POSTED
        RTJ     WCOPY
        LDA     HELD
        RAD     .DONE
        UNTIL   .DONE,NNUMBERS,.LAST
        RTJ     PUTLIST
        LDA     .NEXT
        UJP     .RECORD
.LAST   ENQ     0
        RTJ     CHAINTO
        LDA     .CODE
        LDQ     PLACE
        AQJ,NE  *+2
        ENQ     0
        RTJ     SETROOM
.SPARE  LDA     .NEXT
        AZJ,EQ  SWEEP
        RTJ     GETLIST
        RTJ     CHAINED
        STA     .NEXT
        LDQ     SPARE
        ASSIGN  SPARE,PLACE
        RTJ     CHAINTO
        UJP     .SPARE
.CODE   OCT     0
.DONE   OCT     0
.NEXT   OCT     0

* SIFT: collects the number in A, unless it is leaving.
SIFT    UJP     **
        STA     .NUMBER
        SBA     =DFRESH
        AZJ,GE  .KEEP
        LDA     .NUMBER
        MARKED  LEAVING
        AZJ,NE  SIFT
        LDA     .NUMBER
.KEEP   RTJ     COLLECT
        UJP     SIFT
.NUMBER OCT     0
