* Convert's halts, each at the address that section 3.2 gives it, with the code that must lie round them.

* Changing cells 0137, 0140 and 0141 to 0001 takes the first block for data.
        ORG     137
HEADER  JPR     READBLOCK
        ZJF     ENDREEL
.BLOCK  JPR     READBLOCK
        ZJF     ENDREEL
        JPR     CONVERTBLOCK
        NZB     .BLOCK
ENDREEL LDN     0
LASTREEL HLT                    ; 0151: A = 0001 for another reel, 0002 to finish
        ASSERT  LASTREEL=151,"the halt has moved"
        SBN     1
        ZJF     ANOTHER
        SBN     1
        NZB     ENDREEL
        JMP     WRAPUP
        ORG     163
ANOTHER LDN     0
MOUNT   HLT                     ; 0164
        JMP     REEL

        ORG     202
NOTREADY HLT                    ; TM-1 has no reel at its load point
        JMP     REEL

        ORG     215
WRAPUP  JPR     CLOSEALL
        LDN     0
FINISHED HLT                    ; 0220: START goes on with new reels, the same cards and the next number
        JPR     REOPEN
        JMP     OPEN

        FATAL   BADCARD,323

* Takes the month and the day from A, each as two digits of six bits. One that is not in the report's tables is asked again.
        ORG     457
        ROUTINE ASKDATE
ASKMONTH LDN    0
MONTH   HLT                     ; 0462
        ZJB     ASKMONTH
        JPR     SETMONTH
        NZB     ASKMONTH
ASKDAY  LDN     0
DAY     HLT                     ; 0470
        ASSERT  DAY=470,"the halt has moved"
        JPR     SETDAY
        NZB     ASKDAY
        RETURN  ASKDATE

        ORG     1307
        ROUTINE BADPARITY
BADBLOCK HLT                    ; 1311: A = 0000 accepts the block
        RETURN  BADPARITY
        FATAL   BADSTATUS,1335
        FATAL   NONUMBER,2504

* These guard the program's own work.
        FATAL   BADFIRST,2553
        FATAL   BADKEY,2645
        FATAL   BADLOCATOR,2724
        FATAL   BADLAST,2732
        FATAL   BADLENGTH,3447
        FATAL   BADROW,5450

        ORG     3601
        ROUTINE NEWREEL
OUTREEL HLT                     ; 3603
        LDN     0
        SLJ     1,OUTREEL
        JPR     OUTREADY
        RETURN  NEWREEL

        ORG     3621
OUTNOTREADY HLT                 ; TM-2 has no reel at its load point
        JMP     OUTREADY.TEST

        ROUTINE OUTREADY
.TEST   LDN     OUTUNIT
        JPR     READINESS
        LPN     ATMARK
        ZJB     OUTNOTREADY
        RETURN  OUTREADY
