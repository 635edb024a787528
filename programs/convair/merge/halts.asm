* Merge's halts, each at the address that section 3.5 gives it. NOTISR is ours.

        ORG     121
ASK     LDN     0
OPTION  HLT                     ; 0122: halts again for a value that is illegal or meaningless
        STD     OPTIONS
        LPC     7760
        NZB     ASK
        LDD     OPTIONS
        LPN     O.COPY+O.MERGE
        IFNOTZ  BEGIN
        LDD     OPTIONS
        SCN     O.LIST
        NZB     ASK
        JMP     BEGIN

* Halts until TM-3 has a new reel at its load point and SLJ-1 is off. A shows what is wrong.
        ORG     203
        ROUTINE NEWREEL
        STF     .WHY
        JPR     ENDRANGE        ; each reel's ranges are listed apart
        LDF     .WHY
.STOP   HLT                     ; 0211
        LCN     0
        SLJ     1,.STOP
        LDN     OUTUNIT
        JPR     STATUSOF
        STD     T1
        LPC     BUSY+NOTRDY
        ZJF     .READY
        LDN     2
        NZB     .STOP
.READY  LDD     T1
        LPN     ATMARK
        ZJB     .STOP
        RETURN  NEWREEL
.WHY    WORD    0

        FATAL   FINISHED,341
        FATAL   NOTISR,350
        FATAL   EQUAL,431
        FATAL   NOACCESS,525
        FATAL   BADSERIES,572
        FATAL   NOUA,615
        FATAL   NOUACOPY,1206
        FATAL   NOACCESSLIST,1266
        FATAL   EXHAUSTED,1305

        ORG     1547
        ROUTINE BADPARITY
        LDD     INUNIT
        SBN     1
        ZJF     MASTERBAD
        LDN     PARITY
        JMP     BADACTIVITY
        ORG     1560
MASTERBAD LDN   PARITY
BADMASTER HLT                   ; 1561: A = 0000 accepts the block
        RETURN  BADPARITY
        ORG     1741
BADACTIVITY HLT
        RETURN  BADPARITY

* Out: A is zero if the input in hand has been given another reel.
        ORG     1640
        ROUTINE ENDOFREEL
        LDD     INUNIT
        SBN     1
        ZJF     MASTEREND
        LDN     0
        JMP     ACTIVITYEND
MASTEREND HLT                   ; 1650: A = 0001 if there are no more
        RETURN  ENDOFREEL
        ORG     1730
ACTIVITYEND HLT
        RETURN  ENDOFREEL

        ORG     2011
BADCARD HLT                     ; put the mended card back in the reader
        JMP     SRCARD
        FATAL   NOTDIGITS,2030
