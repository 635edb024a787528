* Builds a searchable record from SRBEG up to SREND, out of characters in bank 1. The program supplies RECBANK.

ROOM    EQU     7700            ; a record that outgrows this is cut short; it is an exception long before

* In: A, a word.
        ROUTINE ADDWORD
        STD     T1
        LDD     SREND
        SCC     ROOM
        ZJB     ADDWORD-1
        RECBANK
        LDD     T1
        STI     SREND
        AOD     SREND
        RETURN  ADDWORD

* Fills out the last bucket and begins another. In: A, its flag.
        ROUTINE OPENBUCKET
        STF     .FLAG
        JPR     PAD
        LDF     .FLAG
        JPR     ADDWORD
        SET     LEFT,6
        RETURN  OPENBUCKET
.FLAG   WORD    0

        ROUTINE PAD
.AGAIN  LDD     LEFT
        ZJB     PAD-1
        LDN     BLANK
        JPR     FILL
        JMP     .AGAIN

* In: A, a character for a bucket that has room.
        ROUTINE FILL
        STD     CH
        LCN     1
        RAD     LEFT
        LPN     1
        ZJF     .SECOND
        LDD     CH
        LS6
        STD     HELD
        RETURN  FILL
.SECOND LDD     CH
        SCD     HELD
        JPR     ADDWORD
        RETURN  FILL

* In: A, a character. A full bucket is followed by a 3C.
        ROUTINE ADDCH
        LPN     77
        STF     .CHAR
        LDD     LEFT
        NZF     .ROOM
        LDC     "3C"
        JPR     OPENBUCKET
.ROOM   LDF     .CHAR
        JPR     FILL
        RETURN  ADDCH
.CHAR   WORD    0

* Adds the characters from AT up to LIMIT, of which there must be some. AT moves with them.
        ROUTINE ADDTEXT
.CHAR   SIC     1
        LDI     AT
        JPR     ADDCH
        AOD     AT
        SCD     LIMIT
        NZB     .CHAR
        RETURN  ADDTEXT

* Adds COUNT characters of the linear record. In: A, the position of the first.
        ROUTINE ADDPOSITIONS
        ADD     REC
        STD     AT
        ADD     COUNT
        STD     LIMIT
        JPR     ADDTEXT
        RETURN  ADDPOSITIONS

* Adds whole words from bank 0. In: A, the first; COUNT, how many.
        ROUTINE ADDWORDS
        STD     FROM
.WORD   SIC     0
        LDI     FROM
        JPR     ADDWORD
        AOD     FROM
        LCN     1
        RAD     COUNT
        NZB     .WORD
        RETURN  ADDWORDS

* Adds a 0K bucket. In: A, the address of the key's six characters.
        ROUTINE ADDKEY
        STD     FROM
        LDC     "0K"
        JPR     OPENBUCKET
        SET     LEFT,0
        SET     COUNT,3
        LDD     FROM
        JPR     ADDWORDS
        RETURN  ADDKEY
