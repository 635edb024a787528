* Looks at a drive before its reel is first used. ATLOAD alone would wait for ever at a drive that has no reel.

* In: A, a unit. Out: A is ATMARK at the load point, NOTRDY if no reel is threaded, and otherwise zero.
        ROUTINE READINESS
        JPR     NOREEL
        NZB     READINESS-1
        LDD     T1
        JPR     ATLOAD
        RETURN  READINESS

* Makes sure of the output's first reel. If it is not ready, the program's NEWREEL halts with the reason in A.
        ROUTINE OPENOUT
        LDN     OUTUNIT
        JPR     READINESS
        SCN     ATMARK
        ZJB     OPENOUT-1
        SCN     ATMARK
        JPR     NEWREEL
        RETURN  OPENOUT
