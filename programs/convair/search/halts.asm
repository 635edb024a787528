* Search's halts, each at the address that section 3.8 gives it. FINISHED and NOTISR are ours.

        ORG     170
ENDREEL LDN     0
LASTREEL HLT                    ; 0171: A = 0001 for another reel, 0002 to finish
        SBN     1
        ZJF     ANOTHER
        SBN     1
        NZB     ENDREEL
        JMP     WRAPUP
        ORG     204
ANOTHER LDN     0
MOUNT   HLT                     ; 0205
        JMP     REEL

* Closes the hit tape and prints each inquiry's count.
WRAPUP  JPR     CLOSEOUT
        JPR     PRINT
        SET     SPEC,TABLEAT
.SPEC   SIC     1
        LDI     SPEC
        IFZERO  .DONE
        LDN     H.NUMBER
        JPR     HEADWORD
        IFZERO  NONUMBER
        LDN     H.BIT
        JPR     HEADWORD
        IFZERO  NOBIT
        JPR     PUTHITS
.NEXT   LDN     H.NEXT
        JPR     HEADWORD
        STD     SPEC
        JMP     .SPEC
.DONE   JPR     NEWPAGE
        LDN     0
        JMP     FINISHED

        ORG     272
NONUMBER HLT                    ; the table is damaged, but the hit tape is good
        JMP     WRAPUP.NEXT
        ORG     303
NOBIT   HLT
        JMP     WRAPUP.NEXT
        FATAL   FINISHED,320
        FATAL   NOTISR,330

        ORG     3425
        ROUTINE BADPARITY
BADBLOCK HLT                    ; 3427: A = 0000 accepts the block
        RETURN  BADPARITY

* Halts until TM-3 has a new reel at its load point and SLJ-1 is off. A shows what is wrong.
* If the operator sets A to anything but zero, it halts once more and shows that.
        ORG     3565
        ROUTINE NEWREEL
SHOW    STF     SHOWN
OUTREEL HLT                     ; 3570
        ZJF     .TEST
        SCF     SHOWN
        ZJF     .TEST
        SCF     SHOWN
        JMP     SHOW
.TEST   LCN     0
        SLJ     1,SHOW
        LDN     OUTUNIT
        JPR     STATUSOF
        STD     T1
        LPC     BUSY
        NZB     SHOW
        LDD     T1
        LPN     NOTRDY
        NZB     SHOW
        LDD     T1
        LPN     ATMARK
        ZJB     SHOW
        RETURN  NEWREEL
SHOWN   WORD    0

* These guard the record in hand and the program's own tables.
        FATAL   NODATA,3672
        FATAL   LOSTKEY,3732
        FATAL   UNOPENED,4010
        FATAL   UNCLOSED,4013
        FATAL   TOODEEP,4020
        FATAL   BADSTEP,4074
        ORG     4117
STEPZERO HLT
        FATAL   STEPONE,4120
        ORG     4207
BADCODE HLT
        LDD     ENTRY
        FATAL   BADCODEAT,4211
        ORG     4302
NOACCESS1 HLT                   ; START passes over this inquiry for this record
        JMP     NEXTSPEC
        ORG     4442
NOACCESS2 HLT
        JMP     NEXTSPEC
        ORG     4566
NOACCESS3 HLT
        JMP     NEXTSPEC
        FATAL   BADOPERATOR,5342
        FATAL   BADOPERAND,5565
        FATAL   PASTEND,5602
        FATAL   BADRESULT,5622
        FATAL   LOSTSPEC,5701

        ORG     6551
ASKSPECS LDN    0
NOSPECS HLT                     ; 6552
        JMP     SPECS
        ORG     6557
BADSPECS HLT                    ; A is the number of errors
        JMP     BEGIN
