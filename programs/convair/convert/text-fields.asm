* The routines that add a field of variable length. Each begins with its text from STOP up to FIELDEND.

FIRSTTERM EQU   6*BUCKET        ; the earliest that the terms can begin

* Each term is a key of its class and its first six characters, then the whole term.
        ROUTINE TERMS
        LDD     TERMSAT
        SBN     FIRSTTERM
        IFNEG   BADFIRST
.TERM   JPR     NEXTTERM
        ZJF     .DONE
        LDI     AT
        LPN     77
        STD     CLASS
        LPN     75              ; 1 and 3 differ in one bit
        SCN     1
        IFNOTZ  BADCLASS
        AOD     AT
        STD     VALUE
        JPR     TRIM
        ZJB     .TERM
        LDD     CLASS
        LS6
        SCN     "K"
        JPR     OPENBUCKET
.KEY    SIC     1
        LDI     AT
        JPR     ADDCH
        AOD     AT
        SCD     LIMIT
        ZJF     .KEYED
        LDD     LEFT
        NZB     .KEY
.KEYED  JPR     PAD
        LDD     SREND
        LPN     BUCKET-1
        ZJF     .WHOLE
        LDN     0
        JMP     BADKEY
.WHOLE  COPY    AT,VALUE
        JPR     ADDTEXT
        JMP     .TERM
.DONE   JPR     PAD
        JPR     SETLOCATOR
        RETURN  TERMS

* Puts in the third bucket where the terms begin and end, in words from the start of the record.
        ROUTINE SETLOCATOR
        RECBANK
        LDD     TERMSAT
        STM     2*BUCKET+2
        STD     T2
        LPN     BUCKET-1
        IFNOTZ  BADLOCATOR
        LDD     SREND
        STM     2*BUCKET+3
        JPR     BELOW
        IFNEG   BADLAST
        RETURN  SETLOCATOR

* Adds the key of the field's row, unless the text from AT up to STOP is blank. Out: A is zero if it is.
        ROUTINE KEYIFANY
        JPR     TRIM
        ZJB     KEYIFANY-1
        LDD     FIELD
        ADN     F.KEY
        JPR     ADDKEY
        LDN     1
        RETURN  KEYIFANY

        ROUTINE WHOLEFIELD
        COPY    AT,STOP
        COPY    STOP,FIELDEND
        JPR     KEYIFANY
        ZJB     WHOLEFIELD-1
        JPR     ADDTEXT
        RETURN  WHOLEFIELD

* Authors, report numbers and contract numbers: a key for each.
        ROUTINE EACHITEM
.ITEM   JPR     NEXTITEM
        ZJB     EACHITEM-1
        JPR     KEYIFANY
        ZJB     .ITEM
        JPR     ADDTEXT
        JMP     .ITEM

* A blank goes between the eight characters of the code and the name.
        ROUTINE CORPORATION
        COPY    AT,STOP
        COPY    STOP,FIELDEND
        JPR     KEYIFANY
        ZJB     CORPORATION-1
        LDD     AT
        ADN     8D
        STD     VALUE
.CHAR   LDD     AT
        SCD     VALUE
        NZF     .COPY
        LDN     BLANK
        JPR     ADDCH
.COPY   SIC     1
        LDI     AT
        JPR     ADDCH
        AOD     AT
        SCD     LIMIT
        NZB     .CHAR
        RETURN  CORPORATION

* Subfields, each of which begins with a code of two digits. The codes must ascend, or the whole field is left out.
* Those from 40 up are the imprint, and share one key.
IMPRINT EQU     40D
        ROUTINE DESCRIPTIVE
        COPY    ROW,STOP
        SET     SUBCODE,-1
.CHECK  JPR     NEXTITEM
        ZJF     .SOUND
        COPY    CLASS,SUBCODE
        JPR     READSUBCODE
        NJF     .FAULTY
        SBD     CLASS
        ZJF     .FAULTY
        PJB     .CHECK
.FAULTY AOD     MISORDER
        RETURN  DESCRIPTIVE
.SOUND  COPY    STOP,ROW
        SET     CLASS,0         ; not zero once the imprint has its key
.ITEM   JPR     NEXTITEM
        ZJB     DESCRIPTIVE-1
        JPR     READSUBCODE
        JPR     TRIM
        ZJB     .ITEM
        LDD     CLASS
        ZJF     .KEY
        LDN     BLANK
        JPR     ADDCH
        JMP     .TEXT
.KEY    JPR     SUBFIELDKEY
        JPR     ADDKEY
.TEXT   JPR     ADDTEXT
        JMP     .ITEM

* Out: the code at AT in A and SUBCODE, with AT past it; or a negative A if it is not two digits.
        ROUTINE READSUBCODE
        SET     SUBCODE,0
        SET     COUNT,-2
.DIGIT  LDD     AT
        SCD     STOP
        ZJF     .BAD
        LDI     AT
        LPN     77
        STD     CH
        SBN     10D
        PJF     .BAD
        LDD     SUBCODE
        MUT
        ADD     CH
        STD     SUBCODE
        AOD     AT
        AOD     COUNT
        NZB     .DIGIT
        LDD     SUBCODE
        RETURN  READSUBCODE
.BAD    LCN     1
        RETURN  READSUBCODE

* Out: A, the address of the key for SUBCODE.
        ROUTINE SUBFIELDKEY
        LDD     SUBCODE
        SBN     7
        NJF     .NUMBERED
        ZJF     .CATALOGUED
        SBN     12D-7
        NJF     .SOURCE
        SBN     19D-12D
        NJF     .AFFILIATION
        SBN     IMPRINT-19D
        NJF     .NUMBERED
        AOD     CLASS
        LDC     .KEYS
        RETURN  SUBFIELDKEY
.CATALOGUED LDC .KEYS+3
        RETURN  SUBFIELDKEY
.SOURCE LDC     .KEYS+6
        RETURN  SUBFIELDKEY
.AFFILIATION LDC .KEYS+9D
        RETURN  SUBFIELDKEY
.NUMBERED LDD   SUBCODE
        JPR     DECIMAL
        LDD     T2
        STF     .DIGITS
        LDC     .DESC
        RETURN  SUBFIELDKEY
.DESC   TEXT    "DESC"
.DIGITS WORD    0
.KEYS   TEXT    "IMPR01CATDATCORPSUAUTHAF"
