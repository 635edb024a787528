* Gathers the values of a record's fields as text.

NEWLINE EQU     100
ENDTEXT EQU     200
RECORDROOM EQU  390D            ; in sixes: more than a record of 2,400 characters can need
SOURCECODE EQU  9D              ; characters, with the blank after them

* Takes a field from the item: all but its last word.
        ROUTINE OPENFIELD
        JPR     TAKE
        STD     FETCH
        STD     FRESH
        JPR     TAKE
        STD     KEY
        JPR     TAKE
        STD     KEY+1
        JPR     TAKE
        STD     KEY+2
        COPY    KEYAT,SRBEG
        RETURN  OPENFIELD

* Adds the open field's next value to the text, from CURSOR up to TEXTEND. Out: A is zero if it has no more.
        ROUTINE NEXTVALUE
        COPY    CURSOR,TEXTEND
        JPR     SPEND
        ZJB     NEXTVALUE-1
        JPI     FETCH
NOVALUE LDN     0
        RETURN  NEXTVALUE

KEYVALUE JPR    NEXTKEY
        ZJB     NEXTVALUE-1
GATHERVALUE JPR GATHER
GOTVALUE LDN    1
        RETURN  NEXTVALUE

* A corporate source, less its code.
SOURCEVALUE JPR NEXTKEY
        ZJB     NEXTVALUE-1
        JPR     GATHER
        COPY    TO,CURSOR
        ADN     SOURCECODE
        STD     FROM
        LDD     TEXTEND
        SBD     FROM
        NJF     .SHORT
        JPR     MOVE
.SHORT  COPY    TEXTEND,TO
        NZB     GOTVALUE

* KEY+2 is the character to put before each term, or zero.
TERMVALUE JPR   NEXTFLAG
        ZJB     NOVALUE
        LDD     KEY+2
        ZJB     GATHERVALUE
        JPR     ADDCH
        NZB     GATHERVALUE

* The weight that this inquiry gave the record. A 0W bucket is a hit bit and four digits.
WEIGHTVALUE JPR NEXTFLAG
        IFZERO  NOVALUE
        COPY    CHPOS,KEYAT
        AOD     CHPOS
        LDI     CHPOS
        LPD     WANTED
        ZJB     WEIGHTVALUE
        JPR     SPEND
        LDC     "WE"
        JPR     ADDPAIR
        LDC     "IG"
        JPR     ADDPAIR
        LDC     "HT"
        JPR     ADDPAIR
        LDN     BLANK
        JPR     ADDCH
        JPR     ADDNEXTWORD
        JPR     ADDNEXTWORD
        JMP     GOTVALUE

* The entry's number in the report.
COUNTVALUE JPR  ONLYONCE
        COPY    TO,TEXTEND
        LDC     SERIAL
        JPR     COPYDIGITS
        COPY    TEXTEND,TO
        JMP     GOTVALUE

* For a field that has one value, of up to twelve characters. It does not return the second time.
        ROUTINE ONLYONCE
        LDD     FRESH
        IFZERO  NOVALUE
        CLEAR   FRESH
        JPR     SPEND
        RETURN  ONLYONCE

* Takes six characters of the room for text. Out: A is zero, and the report will say so, if there was none left.
        ROUTINE SPEND
        LCN     1
        RAD     ROOM
        NJF     .NONE
        LDN     1
        RETURN  SPEND
.NONE   SIC     TABLES
        LDN     1
        STM     WASCUT
        CLEAR   ROOM
        RETURN  SPEND

* Moves KEYAT to the record's next bucket whose flag, under the mask in KEY, is KEY+1. Out: A is zero if there is none.
        ROUTINE NEXTFLAG
        RECBANK
.BUCKET LDN     BUCKET
        RAD     KEYAT
        SCD     SREND
        ZJB     NEXTFLAG-1
        LDI     KEYAT
        LPD     KEY
        SCD     KEY+1
        NZB     .BUCKET
        LDN     1
        RETURN  NEXTFLAG

* Adds the 3C and 0C buckets that follow the one at KEYAT, less trailing blanks. Leaves the indirect bank at TEXTS.
        ROUTINE GATHER
        LDD     KEYAT
        ADN     BUCKET-1
        STD     CHPOS
.BUCKET RECBANK
        AOD     CHPOS
        SCD     SREND
        ZJF     .TRIM
        LDI     CHPOS
        SCC     "3C"
        ZJF     .TEXT
        SCC     "3C"-"0C"
        NZF     .TRIM
.TEXT   JPR     SPEND
        ZJF     .TRIM
        JPR     ADDNEXTWORD
        JPR     ADDNEXTWORD
        JPR     ADDNEXTWORD
        NZB     .BUCKET
.TRIM   SIC     TEXTS
        LDD     TEXTEND
        SCD     CURSOR
        ZJB     GATHER-1
        LCN     1
        RAD     TEXTEND
        LDI     TEXTEND
        SCN     BLANK
        ZJB     .TRIM
        AOD     TEXTEND
        RETURN  GATHER

* Adds the record's word after CHPOS. Like the next two, it leaves A not zero.
        ROUTINE ADDNEXTWORD
        RECBANK
        AOD     CHPOS
        LDI     CHPOS
        JPR     ADDPAIR
        RETURN  ADDNEXTWORD

        ROUTINE ADDPAIR
        SIC     TEXTS
        STD     CH
        LS6
        LPN     77
        STI     TEXTEND
        AOD     TEXTEND
        LDD     CH
        LPN     77
        STI     TEXTEND
        AOD     TEXTEND
        RETURN  ADDPAIR

        ROUTINE ADDCH
        SIC     TEXTS
        STI     TEXTEND
        AOD     TEXTEND
        RETURN  ADDCH
