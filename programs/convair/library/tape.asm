* Tape functions for a unit that is not known until the program runs.

* In: A, a function code.
        ROUTINE FUNCTION
        STF     .CODE
        EXC
.CODE   WORD    0
        RETURN  FUNCTION

* In: A, a unit. Out: A, its status.
        ROUTINE STATUSOF
        ADC     STATUS
        JPR     FUNCTION
        INA
        RETURN  STATUSOF

* A drive that rewinds is not ready either, so this waits until it has stopped.
* In: A, a unit, which is left in T1. Out: A is NOTRDY if no reel is threaded, and otherwise zero.
        ROUTINE NOREEL
        STD     T1
.ASK    LDD     T1
        JPR     STATUSOF
        LPC     NOTRDY+BUSY
        SBN     NOTRDY+1
        PJF     .MOVING         ; only BUSY makes it so large
        ADN     NOTRDY+1
        RETURN  NOREEL
.MOVING SBN     1               ; a short pause before it asks again
        PJB     .MOVING
        NJB     .ASK

* Waits until a unit is ready. In: A, the unit. Out: A is zero if it is not at its load point.
        ROUTINE ATLOAD
        STD     T1
        ADC     READY
        JPR     FUNCTION
        LDD     T1
        JPR     STATUSOF
        LPN     ATMARK
        RETURN  ATLOAD

* Follows a read on INUNIT that had a parity error. Backs over the block for another try, until there have been 16.
* The program's BADPARITY then halts, and gives zero in A if the operator accepts the block.
* Out: A is zero to accept the block, and otherwise it must be read again.
        ROUTINE RETRY
        AOD     TRIES
        SBN     16D
        NJF     .BACK
        SET     TRIES,0
        LDN     PARITY
        JPR     BADPARITY
        ZJB     RETRY-1
.BACK   LDC     BACK
        ADD     INUNIT
        JPR     FUNCTION
        INA
        LDN     1
        RETURN  RETRY
