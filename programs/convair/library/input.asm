* Reads searchable records from an IS&R tape, on the buffer channel.
*
* The input bank has two halves, so that one block can come in while the other is worked on. Each half has room
* below its block, where a record that runs from one block into the next is put together.
* A record runs from one SS bucket to the next: the length in its first bucket is not relied on.
*
* The program supplies the macro RECBANK, which sets the indirect bank to INBANK and keeps A; the flag OVERLAP,
* which is 1 if reading may go on between calls; the routine BADPARITY; and the halt NOTISR.

BLOCKAT EQU     1370            ; where in its half a block is read to

* Makes ready for a reel's first record.
        ROUTINE OPENIN
        LDN     0
        STD     PHASE
        STD     HALF
        STD     NEXT
        STD     BLKEND
        RETURN  OPENIN

* Out: A is zero at the file mark. Otherwise the next record lies from SRBEG up to SREND.
        ROUTINE NEXTSR
        JPR     READAHEAD
        COPY    SRBEG,NEXT
        SCD     BLKEND
        ZJF     .TAIL
        LDD     NEXT
        ADN     BUCKET
        JPR     FINDSS
        STD     SREND
        SCD     BLKEND
        NZB     NEXTSR-1
.TAIL   COPY    FROM,SRBEG      ; the block's last record may go on in the next
        COPY    SRBEG,HALF
        STD     SREND
        JPR     APPEND
.MORE   JPR     ASKBLOCK
        JPR     SETTLE
        LDD     PHASE
        SBN     3
        ZJF     .DONE
        SET     PHASE,0
        COPY    BLKEND,ARRIVED
        JPR     OTHERBLOCK
        STD     FROM
        LDD     SREND
        SCD     SRBEG
        NZF     .JOIN
        LDN     BUCKET          ; there was no tail, so the block's first SS is this record's own
        NZF     .SCAN
.JOIN   LDN     0
.SCAN   ADD     FROM
        JPR     FINDSS
        JPR     APPEND
        LDD     NEXT
        SCD     BLKEND
        ZJB     .MORE
        LDD     HALF
        SCC     4000
        STD     HALF
        LDD     SREND
        SBD     SRBEG
        SBC     BLOCKAT+1
        PJF     .DONE           ; a long record lies where the next block would come
        JPR     READAHEAD
.DONE   LDD     SREND
        SCD     SRBEG
        RETURN  NEXTSR

* In: A, a bucket of the block. Out: in A and NEXT, the first SS bucket from there on, or else BLKEND.
        ROUTINE FINDSS
        RECBANK
        STD     NEXT
.TEST   SCD     BLKEND
        ZJF     .DONE
        LDI     NEXT
        SCC     "SS"
        ZJF     .DONE
        LDN     BUCKET
        RAD     NEXT
        NZB     .TEST
.DONE   LDD     NEXT
        RETURN  FINDSS

* Moves the words from FROM up to NEXT to the end of the record, at SREND.
        ROUTINE APPEND
        RECBANK
        LDD     NEXT
        SBD     FROM
        ZJB     APPEND-1
        ADD     SREND
        SBD     SRBEG
        IFNEG   NOTISR          ; longer than a half
.WORD   LDI     FROM
        STI     SREND
        AOD     SREND
        AOD     FROM
        SCD     NEXT
        NZB     .WORD
        RETURN  APPEND

* Out: A, where the next block is read to.
        ROUTINE OTHERBLOCK
        LDD     HALF
        SCC     4000+BLOCKAT
        RETURN  OTHERBLOCK

        ROUTINE READAHEAD
        LDN     OVERLAP
        ZJB     READAHEAD-1
        JPR     ASKBLOCK
        RETURN  READAHEAD

* Starts the next block on its way, unless that has been done.
        ROUTINE ASKBLOCK
        LDD     PHASE
        NZB     ASKBLOCK-1
        STD     TRIES
        AOD     PHASE
        JPR     STARTREAD
        RETURN  ASKBLOCK

        ROUTINE STARTREAD
        LDC     0140            ; makes an SBU
        ADD     INBANK
        STF     .BANK
.BANK   SBU     0
        JPR     OTHERBLOCK
        ATE     *
        ADC     BLOCK+BUCKET    ; room to notice a block that is too long
        ATX     *
        EXC     ODD
        LDC     READ
        ADD     INUNIT
        JPR     FUNCTION
        IBI     *
        RETURN  STARTREAD

* Waits for a block that is on its way, and deals with its status. Call it before using another tape.
        ROUTINE SETTLE
        LDD     PHASE
        SBN     1
        NZB     SETTLE-1
.WAIT   ATX     *
        ETA
        STD     ARRIVED
        LDD     INUNIT
        JPR     STATUSOF
        LPN     EOF+PARITY
        ZJF     .BLOCK
        LPN     EOF
        NZF     .MARK
        JPR     RETRY
        ZJF     .BLOCK
        JPR     STARTREAD
        JMP     .WAIT
.MARK   AOD     PHASE
        NZF     .HERE
.BLOCK  JPR     OTHERBLOCK
        ADC     BLOCK+BUCKET
        SCD     ARRIVED
        IFZERO  NOTISR
        LDD     ARRIVED
        LPN     BUCKET-1
        IFNOTZ  NOTISR
.HERE   AOD     PHASE
        RETURN  SETTLE
