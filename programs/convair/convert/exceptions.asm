* Records that cannot be converted whole: the exception tape, the dummy that keeps their number, and the message.

DUMMIES WORD    0,0,0,0,0,0,0
DUMMYKEY TEXT   "DUMMY "
FAULTKEY TEXT   "FAULTY"

* These four leave CONVERT by way of its last step.
NODOLLAR LDN    1
        JPR     FIELDWORD
        NZF     FAULTCODE
BADCLASS LDN    4
FAULTCODE STD   CLASS
        JPR     EXCEPTION
        JPR     SAYCODE
        JPR     LISTLINEAR
        JMP     CONVERT.DONE
TOOLONG JPR     EXCEPTION
        SAY     "DUMMY RECORD  EXCEEDS 2400 CHARACTERS"
        JPR     DUMMY
        JPR     LISTLINEAR
        JMP     CONVERT.DONE

* The rest of a block whose records cannot be told apart goes to the exception tape as it stands. Code 11 is ours.
        ROUTINE UNREADABLE
        JPR     BEGINSR
        COPY    AT,RECEND
        COPY    STOP,BLOCKEND
        JPR     ADDFAULTY
        JPR     EXCEPTION
        SET     CLASS,11D
        JPR     SAYCODE
        JPR     COUNTDOWN
        RETURN  UNREADABLE

* The number, the accession and the descriptive field make an exception; the rest has been written as usual.
        ROUTINE BADIMPRINT
        JPR     BEGINSR
        JPR     ADDACCESS
        LDC     96D
        JPR     LOCATE
        COPY    AT,STOP
        COPY    STOP,FIELDEND
        JPR     ADDFAULTY
        JPR     EXCEPTION
        SAY     "IMPRINT LEFT OUT"
        JPR     PRINT
        JPR     LISTLINEAR
        RETURN  BADIMPRINT

* Adds the text from AT up to STOP.
        ROUTINE ADDFAULTY
        LDC     FAULTKEY
        JPR     ADDKEY
        JPR     TRIM
        ZJB     ADDFAULTY-1
        JPR     ADDTEXT
        RETURN  ADDFAULTY

        ROUTINE SAYCODE
        SAY     "DUMMY RECORD  CODE "
        LDD     CLASS
        JPR     DECIMAL
        LDD     T2
        JPR     PUTPAIR
        JPR     DUMMY
        RETURN  SAYCODE

* Prints the message, and writes a dummy in the record's place.
        ROUTINE DUMMY
        JPR     PRINT
        JPR     BEGINSR
        LDC     DUMMYKEY
        JPR     ADDKEY
        JPR     ENDSR
        JPR     PUTSR
        SIC     0
        LDC     DUMMIES+DIGITS-1
        JPR     COUNTUP
        RETURN  DUMMY

* Writes the record, as far as it has been built, on TM-3. Begins the message with its number and accession.
        ROUTINE EXCEPTION
        JPR     ENDSR
        LDN     0
.BLOCK  STF     .FIRST
        LDD     SREND
        STF     .LIMIT
        SBF     .FIRST
        STD     T2
        LDC     BLOCK
        JPR     BELOW
        PJF     .WRITE
        LDF     .FIRST
        ADC     BLOCK
        STF     .LIMIT
.WRITE  EXC     ODD
        EXC     WRITE+EXCEPTS
        OUT     .FIRST
.LIMIT  WORD    0
        SCD     SREND
        ZJF     .SAY
        LDB     .LIMIT
        NZB     .BLOCK
.FIRST  WORD    0
.SAY    SAY     "SR "
        SET     COUNT,6
        LDC     SRNUMBER
        JPR     PUTCHARS
        SAY     "  "
        SIC     1
        SET     COUNT,8D
        LDD     REC
        ADN     3
        JPR     PUTCHARS
        SAY     "  "
        RETURN  EXCEPTION

* Ends both output tapes, and prints the counts so far.
        ROUTINE CLOSEALL
        JPR     CLOSEOUT
        EXC     MARK+EXCEPTS
        SAY     "RECORDS CONVERTED "
        LDC     CONVERTED
        JPR     PUTCOUNT
        SAY     "  DUMMY RECORDS "
        LDC     DUMMIES
        JPR     PUTCOUNT
        JPR     PRINT
        JPR     NEWPAGE
        RETURN  CLOSEALL

* Backs TM-3 over its file mark, unless it has a new reel, so that more exceptions join the same file.
        ROUTINE REOPEN
        LDN     EXCEPTS
        JPR     ATLOAD
        NZB     REOPEN-1
        EXC     BACK+EXCEPTS
        INA
        RETURN  REOPEN

* No block is ever left on its way in, so the output routines have nothing to wait for.
        ROUTINE SETTLE
        RETURN  SETTLE
