* The tapes, all in BCD. The master is on logical unit 15 or 16, and DELETE and ADD each copy it to the other.
* A routine that works a tape is followed by a word that holds the address of the cell with that tape's unit.

UNIT15  EQU     5               ; A5
UNIT16  EQU     6               ; A6
MASTER  PZE     UNIT15
SPARE   PZE     UNIT16
NAMES   PZE     7               ; the dictionary: logical unit 7, on A7

ENTRY   BSS     ENTRYWORDS
TITLE   EQU     ENTRY+CARDWORDS
TRIES   EQU     10

* Makes a select for the tape that the caller names.
AIM     MACRO   SELECT
        CAL*    1,4
        ADD     =O1200
        STA     &SELECT
        ENDM

REWIND  AIM     .SELECT
.SELECT REW     **
        TRA     2,4

* Ends a tape with a file mark, and rewinds it.
CLOSE   AIM     .MARK
        STA     .REWIND
.MARK   WEF     **
.REWIND REW     **
        TRA     2,4

* After the unit: IORT address,,count.
WRITE   AIM     .SELECT
        CAL     2,4
        SLW     .COMMAND
.SELECT WRS     **
        RCHA    .COMMAND
        TCOA    *
        TRA     3,4
.COMMAND BSS    1

* As WRITE. Blanks make up a short record. A file mark ends the job, since every file ends with a record of its own.
READ    ENTER
        AIM     .SELECT
        STA     .BACK
        CAL     2,4
        SLW     .COMMAND
        CAL     BLANKS
        TSX     FILL,4
.COMMAND BSS    1
        AXT     TRIES,1
        TRCA    *+1
.SELECT RDS     **
        RCHA    .COMMAND
        TCOA    *
        TEFA    NOEND
        TRCA    .CHECK
        TRA     .OUT
.CHECK  TNX     .HALT,1,1
.BACK   BSR     **
        TRA     .SELECT
.HALT   HTR     .OUT            ; START accepts the record as it is
        LEAVE   3

NOEND   PAGE
        SAY     41,"A TAPE ENDED BEFORE ITS LAST RECORD."
        PRINT   0
        TRA     ENDJOB

* Out: the master's next entry in ENTRY, and the accumulator is zero if it is the hi-pad that ends the tape.
READENTRY ENTER
        TSX     READ,4
        PZE     MASTER
        IORT    ENTRY,,CARDWORDS
        TSX     READ,4
        PZE     MASTER
        IORT    TITLE,,CARDWORDS+1
        CAL     HIPAD
        TSX     ALLARE,4
        PZE     ENTRY,0,ENTRYWORDS
        LEAVE   1

* Writes ENTRY as two records, on the tape that the caller names.
WRITEENTRY ENTER
        CAL     1,4
        STA     .FIRST
        STA     .SECOND
        TSX     WRITE,4
.FIRST  PZE     **
        IORT    ENTRY,,CARDWORDS
        TSX     WRITE,4
.SECOND PZE     **
        IORT    TITLE,,CARDWORDS+1
        LEAVE   2

* Ends the tape that the caller names with the hi-pad and a file mark.
ENDMASTER ENTER
        CAL     1,4
        STA     .WRITE
        STA     .CLOSE
        CAL     HIPAD
        TSX     FILL,4
        PZE     ENTRY,0,ENTRYWORDS
        TSX     WRITEENTRY,4
.WRITE  PZE     **
        TSX     CLOSE,4
.CLOSE  PZE     **
        LEAVE   2

* Ends the copy that has been made on the spare tape, which becomes the master.
CHANGEOVER ENTER
        TSX     ENDMASTER,4
        PZE     SPARE
        TSX     REWIND,4
        PZE     MASTER
        CLA     MASTER
        LDQ     SPARE
        STO     SPARE
        STQ     MASTER
        LEAVE   1
