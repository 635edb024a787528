* Magnetic tape, in binary. Each routine takes the unit in B3.

TRIES   EQU     5

* TMOVE: gives the unit the function code in A.
TMOVE   UJP     **
        SWA     .DO
        STI     .UNIT,3
.UNIT   CON     0,0
        UJP     *-1
.DO     SEL     0,0
.REFUSED HLT    .UNIT           ; No reel, or no ring.
        UJP     TMOVE

REWIND  UJP     **
        ENA     10B
        RTJ     TMOVE
        UJP     REWIND

* TCLOSE: writes a file mark and rewinds.
TCLOSE  UJP     **
        ENA     15B
        RTJ     TMOVE
        RTJ     REWIND
        UJP     TCLOSE

* TREAD: reads a record to the words from A up to Q. Gives their number in A, or -1 for a file mark.
TREAD   ROUTINE
        STA     .FIRST
        SWA     .READ+1
        SHAQ    24
        SWA     .READ
        ENI     TRIES-1,1
.TRY    ENA     1
        RTJ     TMOVE
.READ   INPW    0,**,**
        UJP     *-2
        AWAIT   1
        EXS     2000B,0
        UJP     .SPOILT
        ENA,S   -1
        EXS     10B,0
        UJP     .OUT
        TMA     0
        ANA     77777B
        SBA     .FIRST
        RETURN  TREAD
.SPOILT ENA     12B
        RTJ     TMOVE
        IJD     .TRY,1
        RTJ     NEWLINE
        FAIL    "A TAPE RECORD CANNOT BE READ: PARITY ERROR"
.FIRST  OCT     0

* TWRITE: writes the words from A up to Q as a record.
TWRITE  UJP     **
        SWA     .WRITE+1
        SHAQ    24
        SWA     .WRITE
        ENA     1
        RTJ     TMOVE
.WRITE  OUTW    0,**,**
        UJP     *-2
        AWAIT   1
        EXS     40B,0
        UJP     .FULL
        UJP     TWRITE
.FULL   FAIL    "THE OUTPUT REEL IS FULL"
