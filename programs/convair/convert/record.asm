* Converts one linear record, in the order of figure 3-2.

* The fields of variable length: the position of the relative address, the code for a missing $, the routine that
* adds the field, and its key.
FIELDS  WORD    116D,3,TERMS,0,0,0
        WORD    80D,1,WHOLEFIELD,"TI","TL","E "
        WORD    84D,9D,WHOLEFIELD,"TI","TL","N "
        WORD    92D,8D,WHOLEFIELD,"HI","ST","N "
        WORD    96D,10D,DESCRIPTIVE,0,0,0
        WORD    100D,2,EACHITEM,"AU","TH","OR"
        WORD    104D,7,CORPORATION,"CO","RP","OR"
        WORD    108D,5,EACHITEM,"RP","TN","UM"
        WORD    112D,6,EACHITEM,"CO","NT","RU"
FIELDSEND BSS   0
F.KEY   EQU     3
F.ROW   EQU     6

* Table 3-1: each key, and the positions of its four characters.
FIXED   WORD    "XA",1,2,15D,16D
        WORD    "XB",17D,18D,19D,20D
        WORD    "XC",21D,22D,23D,24D
        WORD    "XD",25D,26D,44D,45D
        WORD    "XE",46D,47D,48D,49D
        WORD    "XF",50D,51D,52D,53D
        WORD    "XG",54D,55D,56D,57D
        WORD    "XH",58D,59D,60D,61D
        WORD    "XI",70D,71D,72D,73D
        WORD    "XJ",74D,75D,76D,77D
FIXEDEND BSS    0

OPENING TEXT    "SS000000UA000000"
LOCATOR TEXT    "0KTL0000"
ACCESS  TEXT    "ACCESS"
RECEIPT TEXT    "RECPT "
PUBLISHED TEXT  "DATPUB"
CONVERTED WORD  0,0,0,0,0,0,0

        ROUTINE CONVERT
        JPR     BEGINSR
        SET     COUNT,BUCKET
        LDC     LOCATOR
        JPR     ADDWORDS
        JPR     ADDACCESS
        SET     MISORDER,0
        LDD     DATED
        ZJF     .FIELDS
        SET     COUNT,2*BUCKET
        LDC     DATEIN
        JPR     ADDWORDS
.FIELDS COPY    TERMSAT,SREND
        JPR     SETLOCATOR      ; for a record with no terms
        SET     FIELD,FIELDS
.FIELD  SIC     0
        LDI     FIELD
        JPR     LOCATE
        ZJF     .NEXT
        IFNEG   NODOLLAR
        LDN     2
        JPR     FIELDWORD
        IFZERO  BADROW
        STF     .ADDER
        JPR
.ADDER  WORD    0
        JPR     PAD
.NEXT   LDN     F.ROW
        RAD     FIELD
        SCC     FIELDSEND
        NZB     .FIELD
        JPR     ADDFIXED
        JPR     ADDDATES
        LDD     LASTEND
        SBC     LASTDATA
        ZJF     .WHOLE
        STD     COUNT
        LDC     LASTDATA
        JPR     ADDWORDS
.WHOLE  SET     T2,MOSTSR+1
        LDD     SREND
        JPR     BELOW
        IFPOS   TOOLONG
        JPR     ENDSR
        JPR     PUTSR
        SIC     0
        LDC     CONVERTED+DIGITS-1
        JPR     COUNTUP
        LDD     MISORDER
        ZJF     .DONE
        JPR     BADIMPRINT
.DONE   JPR     COUNTDOWN
        RETURN  CONVERT

* In: A, a word's place in the field's row. Out: A, the word.
        ROUTINE FIELDWORD
        SIC     0
        ADD     FIELD
        STD     T1
        LDI     T1
        RETURN  FIELDWORD

* Begins a record with its SS bucket and its number.
        ROUTINE BEGINSR
        SET     SREND,0
        STD     LEFT
        SET     COUNT,2*BUCKET
        LDC     OPENING
        JPR     ADDWORDS
        JPR     STAMP
        RETURN  BEGINSR

* Fills out the last bucket, and puts the record's length, in words, after the SS.
        ROUTINE ENDSR
        JPR     PAD
        LDD     SREND
        LPN     BUCKET-1
        IFNOTZ  BADLENGTH
        RECBANK
        LDD     SREND
        STM     1
        RETURN  ENDSR

        ROUTINE ADDACCESS
        LDC     ACCESS
        JPR     ADDKEY
        SET     COUNT,8D
        LDN     3
        JPR     ADDPOSITIONS
        JPR     PAD
        RETURN  ADDACCESS

* Table 3-1 puts XK at positions 78-81, and the title's address is at 80-83. XK gets 78-79, if they are not blank.
        ROUTINE ADDFIXED
        SET     ROW,FIXED
.KEY    SIC     0
        LDI     ROW
        JPR     OPENFIXED
.CHAR   AOD     ROW
        LDD     LEFT
        ZJF     .NEXT
        SIC     0
        LDI     ROW
        JPR     POSITION
        JPR     FILL
        JMP     .CHAR
.NEXT   LDD     ROW
        SCC     FIXEDEND
        NZB     .KEY
        SET     COUNT,2
        LDC     78D
        JPR     PRESENT
        ZJB     ADDFIXED-1
        LDC     "XK"
        JPR     OPENFIXED
        JPR     ADDTEXT
        JPR     PAD
        RETURN  ADDFIXED

* In: A, the key's two letters.
        ROUTINE OPENFIXED
        STD     VALUE
        LDC     "0K"
        JPR     OPENBUCKET
        LDD     VALUE
        JPR     ADDWORD
        SET     LEFT,4
        RETURN  OPENFIXED

* In: A, the first of COUNT positions. Out: as from TRIM.
        ROUTINE PRESENT
        ADD     REC
        STD     AT
        ADD     COUNT
        STD     STOP
        JPR     TRIM
        RETURN  PRESENT

        ROUTINE ADDDATES
        SET     VALUE,RECEIPT
        LDN     31D
        JPR     ADDDATE
        SET     VALUE,PUBLISHED
        LDN     37D
        JPR     ADDDATE
        RETURN  ADDDATES

* Adds a date unless it is blank, with its year moved from last to first. In: A, its position; VALUE, its key.
        ROUTINE ADDDATE
        STD     ROW
        SET     COUNT,6
        LDD     ROW
        JPR     PRESENT
        ZJB     ADDDATE-1
        LDD     VALUE
        JPR     ADDKEY
        LDC     "0C"
        JPR     OPENBUCKET
        SET     COUNT,2
        LDD     ROW
        ADN     4
        JPR     ADDPOSITIONS
        SET     COUNT,4
        LDD     ROW
        JPR     ADDPOSITIONS
        RETURN  ADDDATE
