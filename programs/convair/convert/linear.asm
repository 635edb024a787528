* Reads the NASA linear tape: blocks in even parity, in which a word separator puts a word mark on what follows.

MOSTCHARS EQU   4000D           ; in a block, separators and all
SEPARATOR EQU   35              ; in the tape's code

* Out: A is zero at the file mark, and the reel is then unloaded. Otherwise the block is in bank 1, up to BLOCKEND.
        ROUTINE READBLOCK
        SET     TRIES,0
.READ   SIC     1
        EXC     EVEN
        EXC     READBCD+1
        INP     .FIRST,MOSTCHARS+1
        STD     BLOCKEND
        SCC     MOSTCHARS+1
        NZF     .ENDED
        EXC     READY+1         ; the rest of a block that is too long must pass first
.ENDED  LDN     1
        JPR     STATUSOF
        STD     T1
        LPC     NOTRDY+BUSY
        ZJF     .SOUND
        LDD     T1
        JMP     BADSTATUS
.SOUND  LDD     T1
        LPN     EOF
        NZF     .MARK
        LDD     T1
        LPN     PARITY
        ZJF     .GOOD
        JPR     RETRY
        NZB     .READ
.GOOD   JPR     TRANSLATE
        LDN     1
        RETURN  READBLOCK
.MARK   EXC     UNLOAD+1
        LDN     0
        RETURN  READBLOCK
.FIRST  WORD    0

* Turns the block into internal code, and each separator into a bit. Positions then count as the record's do.
        ROUTINE TRANSLATE
        SET     FROM,0
        STD     TO
        STD     VALUE
.CHAR   LDI     FROM
        SCN     SEPARATOR
        NZF     .PLAIN
        SET     VALUE,WORDMARK
        NZF     .NEXT
.PLAIN  LDI     FROM
        JPR     RECODE
        SCD     VALUE
        STI     TO
        AOD     TO
        SET     VALUE,0
.NEXT   AOD     FROM
        SCD     BLOCKEND
        NZB     .CHAR
        COPY    BLOCKEND,TO
        RETURN  TRANSLATE

* Converts each record of the block, which begins with its own length in four characters. Out: A is not zero.
        ROUTINE CONVERTBLOCK
        LDN     4
.RECORD STD     RECEND
        COPY    T2,BLOCKEND
        LDD     RECEND
        JPR     BELOW
        PJF     .DONE
        JPR     WATCHREEL
        JPR     MEASURE
        ZJF     .SOUND
        JPR     UNREADABLE
.DONE   LDN     1
        RETURN  CONVERTBLOCK
.SOUND  JPR     CONVERT
        LDD     RECEND
        NZB     .RECORD

* Finds the bounds of the record that begins at RECEND. Out: A is zero if its length, in positions 11-14, is sound.
        ROUTINE MEASURE
        LDD     RECEND
        SBN     1
        STD     REC
        SET     T2,123D         ; the fixed fields and the relative addresses
        LDD     BLOCKEND
        SBD     RECEND
        JPR     BELOW
        NJB     MEASURE-1
        LDN     11D
        JPR     NUMBER
        NZB     MEASURE-1
        SET     T2,123D
        LDD     VALUE
        JPR     BELOW
        NJB     MEASURE-1
        COPY    T2,VALUE
        LDD     BLOCKEND
        SBD     RECEND
        JPR     BELOW
        NJB     MEASURE-1
        LDD     VALUE
        RAD     RECEND
        LDN     0
        RETURN  MEASURE

* In: A, a position. Out: A is zero if it begins four digits or blanks that are under 4000, and VALUE is their value.
        ROUTINE NUMBER
        SIC     1
        ADD     REC
        STD     T1
        ADN     4
        STD     LIMIT
        SET     VALUE,0
        SET     T2,4            ; the first digit must be below this, and the rest below 10
.DIGIT  LDI     T1
        LPN     77
        SCN     BLANK
        ZJF     .VALUE
        SCN     BLANK
.VALUE  STD     CH
        SBD     T2
        PJF     .BAD
        LDD     VALUE
        MUT
        ADD     CH
        STD     VALUE
        SET     T2,10D
        AOD     T1
        SCD     LIMIT
        NZB     .DIGIT
        RETURN  NUMBER
.BAD    LDN     1
        RETURN  NUMBER

* In: A, a position. Out: A, its character.
        ROUTINE POSITION
        SIC     1
        ADD     REC
        STD     T1
        LDI     T1
        LPN     77
        RETURN  POSITION

* Finds a field, whose relative address counts position 80 as 1. In: A, the position of that address.
* Out: A is zero if the field is absent, and negative if it does not begin with a $.
* Otherwise its text runs from STOP up to FIELDEND, which is the next $ or the record's end.
        ROUTINE LOCATE
        JPR     NUMBER
        NZF     .BAD
        LDD     VALUE
        ZJB     LOCATE-1
        LDD     RECEND
        SBD     REC
        SBC     79D
        STD     T2
        LDD     VALUE
        JPR     BELOW
        PJF     .BAD
        LDD     VALUE
        ADC     79D
        JPR     POSITION
        SCN     "$"
        NZF     .BAD
        AOD     T1
        STD     STOP
.SCAN   STD     FIELDEND
        SCD     RECEND
        ZJF     .FOUND
        LDI     FIELDEND
        LPN     77
        SCN     "$"
        ZJF     .FOUND
        AOD     FIELDEND
        NZB     .SCAN
.FOUND  LDN     1
        RETURN  LOCATE
.BAD    LCN     1
        RETURN  LOCATE

* Takes the field's next item, which ends with a character that has a word mark.
* Out: A is zero if there is no more. Otherwise the item runs from AT up to STOP.
        ROUTINE NEXTITEM
        SIC     1
        COPY    AT,STOP
        SCD     FIELDEND
        ZJB     NEXTITEM-1
.CHAR   LDI     STOP
        LPC     WORDMARK
        STD     T1
        AOD     STOP
        SCD     FIELDEND
        ZJF     .DONE
        LDD     T1
        ZJB     .CHAR
.DONE   LDN     1
        RETURN  NEXTITEM

* As NEXTITEM for a term, which has its word mark on its first character.
        ROUTINE NEXTTERM
        SIC     1
        COPY    AT,STOP
        SCD     FIELDEND
        ZJB     NEXTTERM-1
.CHAR   AOD     STOP
        SCD     FIELDEND
        ZJF     .DONE
        LDI     STOP
        LPC     WORDMARK
        ZJB     .CHAR
.DONE   LDN     1
        RETURN  NEXTTERM

* Out: in LIMIT, the end of the text from AT up to STOP once trailing blanks go; and A is zero if nothing is left.
        ROUTINE TRIM
        SIC     1
        COPY    LIMIT,STOP
.BACK   SCD     AT
        ZJB     TRIM-1
        LCN     1
        RAD     LIMIT
        LDI     LIMIT
        LPN     77
        SCN     BLANK
        NZF     .FOUND
        LDD     LIMIT
        JMP     .BACK
.FOUND  AOD     LIMIT
        RETURN  TRIM
