* Writes searchable records to unit OUTUNIT, in full blocks gathered at the foot of bank 3.
* The program supplies the macro RECBANK, the routine SETTLE, and NEWREEL, which halts for the operator.

* In: A, a word for the tape.
        ROUTINE PUTWORD
        SIC     3
        STI     OUTPOS
        AOD     OUTPOS
        SCC     BLOCK
        NZB     PUTWORD-1
        JPR     FLUSH
        RETURN  PUTWORD

* Writes the record from SRBEG up to SREND.
        ROUTINE PUTSR
        COPY    FROM,SRBEG
.WORD   RECBANK
        LDI     FROM
        JPR     PUTWORD
        AOD     FROM
        SCD     SREND
        NZB     .WORD
        RETURN  PUTSR

        ROUTINE FLUSH
        LDD     OUTPOS
        ZJB     FLUSH-1
        STF     .LIMIT
        JPR     SETTLE
        SIC     3
        EXC     ODD
        EXC     WRITE+OUTUNIT
        OUT     .FIRST
.LIMIT  WORD    0
        SET     OUTPOS,0
        LDN     OUTUNIT
        JPR     STATUSOF
        LPN     ATMARK
        STD     FULL
        RETURN  FLUSH
.FIRST  WORD    0

* Ends the reel with a file mark, and unloads it.
        ROUTINE CLOSEOUT
        JPR     FLUSH
        JPR     SETTLE
        EXC     MARK+OUTUNIT
        EXC     UNLOAD+OUTUNIT
        SET     FULL,0
        RETURN  CLOSEOUT

* Call between records. Changes the reel if SLJ-1 is on, or if the end marker has passed.
        ROUTINE WATCHREEL
        SLJ     1,.CHANGE
        LDD     FULL
        ZJB     WATCHREEL-1
.CHANGE JPR     CLOSEOUT
        LDN     0
        JPR     NEWREEL
        RETURN  WATCHREEL
