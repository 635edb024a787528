* The two inputs. The library reads the one whose cells are in INPUT; the other's wait in its save area.

* An accession number, a character to a word. Its first word may instead be one of these.
SPENT   EQU     1000            ; the input has no more
UNNUMBERED EQU  4000            ; a dummy, or any record that is only being copied
MASTERNO BSS    8D
ACTIVITYNO BSS  8D

SAVE1   WORD    1,1,0,0,0,0,0,0
SAVE2   WORD    2,2,0,0,0,0,0,0
        ASSERT  SAVE2-SAVE1=INPUTEND-INPUT,"a save area must match INPUT"

        ROUTINE SETBANK
.SIC    SIC     0
        RETURN  SETBANK

* In: A, the unit that is to be the input in hand.
        ROUTINE SELECT
        STD     COUNT
        SCD     INUNIT
        ZJB     SELECT-1
        SIC     0
        LDD     INUNIT
        ZJF     .LOAD           ; neither is in hand yet
        LS3
        ADC     SAVE1-8D
        STD     TO
        LDN     INPUT
        JPR     MOVECELLS
.LOAD   SET     TO,INPUT
        LDD     COUNT
        LS3
        ADC     MASTERNO-8D
        STD     ACCAT
        ADC     SAVE1-MASTERNO
        JPR     MOVECELLS
        LDD     INBANK
        ADN     20              ; makes an SIC
        STM     SETBANK.SIC
        RETURN  SELECT

* Moves an input's cells from the address in A to TO.
        ROUTINE MOVECELLS
        STD     FROM
        ADN     INPUTEND-INPUT
        STD     LIMIT
.CELL   LDI     FROM
        STI     TO
        AOD     TO
        AOD     FROM
        SCD     LIMIT
        NZB     .CELL
        RETURN  MOVECELLS

        ROUTINE EXHAUST
        SIC     0
        LDC     SPENT
        STI     ACCAT
        RETURN  EXHAUST

* Gets the next record of the input in hand, from its next reel if need be, and its accession number.
        ROUTINE FETCH
.READ   JPR     NEXTSR
        NZF     .RECORD
        LDC     UNLOAD
        ADD     INUNIT
        JPR     FUNCTION
        JPR     ENDOFREEL
        NZF     .SPENT
        JPR     OPENIN
        JMP     .READ
.SPENT  JPR     EXHAUST
        RETURN  FETCH
.RECORD SIC     0
        LDC     UNNUMBERED
        STI     ACCAT
        UNLESS  O.MERGE+O.LIST,FETCH-1
        JPR     ISDUMMY
        ZJB     FETCH-1
        LDD     ACCAT
        JPR     ACCESSION
        NZF     .SERIES
        UNLESS  O.MERGE,NOACCESSLIST
        JMP     NOACCESS
.SERIES UNLESS  O.MERGE,FETCH-1
        LDD     ACCAT
        ADN     2
        STD     T1
        LDI     T1
        SCN     "A"
        ZJF     .KNOWN
        LDI     T1
        SCN     "N"
        ZJF     .KNOWN
        LDI     T1
        SCN     "X"
        ZJF     .KNOWN
        LDI     T1
        JMP     BADSERIES
.KNOWN  RETURN  FETCH
