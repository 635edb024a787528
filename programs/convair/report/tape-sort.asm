* Sorts an index that is too long for storage. Sorted runs go in turn to TM-3 and TM-4. Pairs of them are merged onto
* TM-1, and dealt back, until two are left. The last merge goes to the page.
*
* A block is its length in words, a word that is not zero if the run ends with it, and whole entries. Blocks are written
* from STORE, and read into the two halves of bank 2. The reels are at high density, so that one holds the whole index.

SORTBLOCK EQU   2040D
FIRSTENTRY EQU  2
SECONDHALF EQU  4000
DENSE   EQU     2100            ; the function code for high density
MOSTRUNS EQU    7700

* Writes the pool as a run, and empties it.
        ROUTINE SPILL
        LDD     ENTRIES
        ZJB     SPILL-1
        JPR     SETTLE
        SIC     TABLES
        LDM     RUNS
        NZF     .MOUNTED
        JPR     TWOSCRATCH
        EXC     DENSE+3
        EXC     DENSE+4
        JPR     REWINDSCRATCH
.MOUNTED SIC    TABLES
        LDM     RUNS
        JPR     DEALTO
        AOM     RUNS
        SCC     MOSTRUNS
        IFZERO  TOOLONG
        JPR     DELIVERPOOL
        JPR     ENDRUN
        JPR     EMPTYPOOL
        RETURN  SPILL

* Chooses TM-3 for an even run and TM-4 for an odd one, counting from 0. In: A, that count.
        ROUTINE DEALTO
        LPN     1
        ADN     3
        JPR     BEGINRUN
        RETURN  DEALTO

* In: A, the unit.
        ROUTINE BEGINRUN
        STM     SINK
        LDN     FIRSTENTRY
        STM     SORTPOS
        RETURN  BEGINRUN

        ROUTINE ENDRUN
        LDN     1
        JPR     ENDBLOCK
        RETURN  ENDRUN

        ROUTINE REWINDSCRATCH
        EXC     REWIND+3
        EXC     REWIND+4
        RETURN  REWINDSCRATCH

* Merges all the runs, and lays out their entries.
        ROUTINE MERGEALL
        JPR     REWINDSCRATCH
        JPR     MORETHANTWO
        ZJF     .LAST
        LDN     0
        STM     REEL
        JPR     UNLOADONE
        JPR     ONESCRATCH
        EXC     DENSE+1
.PASS   JPR     MERGEPASS
        JPR     DEALBACK
        JPR     MORETHANTWO
        NZB     .PASS
        EXC     READY+1
.LAST   LDN     0
        STM     SINK
        LDM     RUNS
        STM     RUNSLEFT
        JPR     MERGETWO
        EXC     READY+3
        EXC     READY+4
        EXC     UNLOAD+3
        EXC     UNLOAD+4
        RETURN  MERGEALL

* So that the file's own reel is not written on. The operator may have taken it off already.
        ROUTINE UNLOADONE
        LDN     1
        JPR     NOREEL
        NZB     UNLOADONE-1
        EXC     UNLOAD+1
        RETURN  UNLOADONE

* Out: A is zero if one merge will do.
        ROUTINE MORETHANTWO
        SIC     TABLES
        LDM     RUNS
        SBN     1
        LPC     7776
        RETURN  MORETHANTWO

* Merges the runs in pairs onto TM-1.
        ROUTINE MERGEPASS
        EXC     REWIND+1
        SIC     TABLES
        LDM     RUNS
        STM     RUNSLEFT
        LDN     0
        STM     RUNS
.PAIR   LDN     1
        JPR     BEGINRUN
        JPR     MERGETWO
        JPR     ENDRUN
        AOM     RUNS
        LDM     RUNSLEFT
        NZB     .PAIR
        RETURN  MERGEPASS

* Copies the runs of TM-1 in turn to TM-3 and TM-4, a block at a time.
        ROUTINE DEALBACK
        EXC     REWIND+1
        JPR     REWINDSCRATCH
.RUN    LDM     RUNSLEFT        ; which counts up from zero here
        JPR     DEALTO
.BLOCK  SET     TO,STORE
        LDN     1
        JPR     READSORTED
        LDM     STORE
        STM     SORTPOS
        LDM     STORE+1
        JPR     ENDBLOCK
        LDM     STORE+1
        ZJB     .BLOCK
        AOM     RUNSLEFT
        SCM     RUNS
        NZB     .RUN
        JPR     REWINDSCRATCH
        RETURN  DEALBACK

* Merges the next run of TM-3 with that of TM-4, if it has one, and gives the entries to SINK.
        ROUTINE MERGETWO
        LDN     0
        JPR     OPENRUN
        STD     LOW
        LDC     SECONDHALF
        JPR     OPENRUN
        STD     HIGH
.NEXT   COPY    ENTRY,LOW
        ZJF     .SECOND
        LDD     HIGH
        ZJF     .FIRST
        RECBANK
        JPR     COMPARE
        NJF     .FIRST
        ZJF     .PASS           ; an entry that both have is taken once
.SECOND COPY    ENTRY,HIGH
        ZJB     MERGETWO-1
        LDN     RECORDS
        JPR     DELIVER
.PASS   LDD     HIGH
        JPR     FOLLOWING
        STD     HIGH
        JMP     .NEXT
.FIRST  LDN     RECORDS
        JPR     DELIVER
        LDD     LOW
        JPR     FOLLOWING
        STD     LOW
        JMP     .NEXT

* In: A, a half of bank 2. Out: A, the first entry of its unit's next run, or zero if no run is left.
        ROUTINE OPENRUN
        STD     TO
        SIC     TABLES
        LDM     RUNSLEFT
        ZJB     OPENRUN-1
        SBN     1
        STM     RUNSLEFT
        JPR     FILLHALF
        RETURN  OPENRUN

* In: A, an entry of a run. Out: A, the next; or zero at the run's end.
        ROUTINE FOLLOWING
        RECBANK
        STD     T1
        LPC     SECONDHALF
        STD     TO
        LDI     T1
        RAD     T1
        SBD     TO
        SCI     TO
        ZJF     .BLOCK
        LDD     T1
        RETURN  FOLLOWING
.BLOCK  COPY    T1,TO
        AOD     T1
        LDI     T1
        SCN     1
        ZJB     FOLLOWING-1
        JPR     FILLHALF
        RETURN  FOLLOWING

* Reads a block into the half at TO: the first from TM-3, the second from TM-4. Out: A, its first entry.
        ROUTINE FILLHALF
        RECBANK
        LDD     TO
        LS1
        ADN     3
        JPR     READSORTED
        LDD     TO
        ADN     FIRSTENTRY
        RETURN  FILLHALF

* Reads a block of the unit in A to TO, in the indirect bank.
        ROUTINE READSORTED
        STD     INUNIT          ; for RETRY
        CLEAR   TRIES
        LDD     TO
        STF     .FIRST
        ADC     SORTBLOCK
        STF     .LIMIT
.READ   LDC     READ
        ADD     INUNIT
        JPR     FUNCTION
        INP     .FIRST
.LIMIT  WORD    0
        LDD     INUNIT
        JPR     STATUSOF
        LPN     PARITY
        ZJF     .DONE
        JPR     RETRY
        NZB     .READ
.DONE   SET     INUNIT,1
        RETURN  READSORTED
.FIRST  WORD    0

* Gives the entry at ENTRY to SINK. In: A, its bank.
        ROUTINE DELIVER
        ADN     20              ; makes an SIC
        STF     .BANK
        STF     .TOBLOCK
        STF     .TOPAGE
.BANK   SIC     0
        COPY    FROM,ENTRY
        LDI     ENTRY
        STD     VALUE
        SIC     TABLES
        LDM     SINK
        ZJF     .PAGE
        LDM     SORTPOS
        SBC     SORTBLOCK+1
        ADD     VALUE
        NJF     .FITS
        LDN     0
        JPR     ENDBLOCK
.FITS   LDM     SORTPOS
        STD     TO
        LDD     VALUE
        RAM     SORTPOS
        LDD     VALUE
        JPR     CARRYWORDS
.TOBLOCK SIC    0
        SIC     TABLES
        RETURN  DELIVER
.PAGE   SET     TO,LASTDONE
        LDD     VALUE
        JPR     CARRYWORDS
.TOPAGE SIC     0
        SIC     TEXTS
        JPR     LAYENTRY
        RETURN  DELIVER

* Writes the block in STORE to SINK. In: A, 1 if its run ends with it, else 0. Leaves the indirect bank at TABLES.
        ROUTINE ENDBLOCK
        SIC     TABLES
        STM     STORE+1
        LDM     SORTPOS
        STM     STORE
        STF     .LIMIT
        EXC     ODD
        LDC     WRITE
        ADM     SINK
        JPR     FUNCTION
        OUT     .FIRST
.LIMIT  WORD    0
        LDN     FIRSTENTRY
        STM     SORTPOS
        LDM     SINK
        JPR     STATUSOF
        LPN     ATMARK
        ZJB     ENDBLOCK-1
        JMP     TOOLONG
.FIRST  WORD    STORE
