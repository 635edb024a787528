* Finds a record's fields by their keys, and reads them a character at a time. The program supplies RECBANK.

* In: A, the address of a key's six characters, in the indirect bank. NEXTKEY then finds each field of that key in turn.
        ROUTINE SETKEY
        STD     T1
        LDI     T1
        STD     KEY
        AOD     T1
        LDI     T1
        STD     KEY+1
        AOD     T1
        LDI     T1
        STD     KEY+2
        COPY    KEYAT,SRBEG
        RETURN  SETKEY

* Out: A is zero if there is no more. Otherwise KEYAT is at the key, and GETCH will read the field.
        ROUTINE NEXTKEY
        RECBANK
.BUCKET LDN     BUCKET
        RAD     KEYAT
        SCD     SREND
        ZJB     NEXTKEY-1
        LDI     KEYAT
        SCC     "0K"
        NZB     .BUCKET
        COPY    T1,KEYAT
        AOD     T1
        LDI     T1
        SCD     KEY
        NZB     .BUCKET
        AOD     T1
        LDI     T1
        SCD     KEY+1
        NZB     .BUCKET
        AOD     T1
        LDI     T1
        SCD     KEY+2
        NZB     .BUCKET
        AOD     T1
        JPR     READFROM
        RETURN  NEXTKEY

* In: A, the word of the record at which GETCH is to begin. Out: A is not zero.
        ROUTINE READFROM
        STD     CHPOS
        SET     CHHALF,0
        LDN     1
        RETURN  READFROM

* Out: A, the field's next character; or a negative number after its last. A field goes on through 3C and 0C buckets.
        ROUTINE GETCH
        RECBANK
        LDD     CHHALF
        NZF     .LOW
        LDD     CHPOS
        LPN     BUCKET-1
        NZF     .HIGH
        LDD     CHPOS
        SCD     SREND
        ZJF     .END
        LDI     CHPOS
        SCC     "3C"
        ZJF     .FLAG
        SCC     "3C"-"0C"
        NZF     .END
.FLAG   AOD     CHPOS
.HIGH   AOD     CHHALF
        LDI     CHPOS
        LS6
        LPN     77
        RETURN  GETCH
.LOW    SET     CHHALF,0
        LDI     CHPOS
        STD     CH
        AOD     CHPOS
        LDD     CH
        LPN     77
        RETURN  GETCH
.END    LCN     1
        RETURN  GETCH

* Copies COUNT characters of the field, one to a word, to the address in A in bank 0. Blanks make up a short field.
        ROUTINE UNPACK
        STD     TO
.NEXT   JPR     GETCH
        PJF     .STORE
        LDN     BLANK
.STORE  SIC     0
        STI     TO
        AOD     TO
        LCN     1
        RAD     COUNT
        NZB     .NEXT
        RETURN  UNPACK

* In: A, where in bank 0 the accession number's eight characters go. Out: A is zero if the record has no 0KACCESS.
        ROUTINE ACCESSION
        STF     .TO
        LDC     .KEY
        SIC     0
        JPR     SETKEY
        JPR     NEXTKEY
        ZJB     ACCESSION-1
        SET     COUNT,8D
        LDF     .TO
        JPR     UNPACK
        LDN     1
        RETURN  ACCESSION
.TO     WORD    0
.KEY    TEXT    "ACCESS"

* In: A, a word's place in the record, from 0. Out: A, that word; or 7777 if the record is shorter.
        ROUTINE SRWORD
        RECBANK
        ADD     SRBEG
        STD     T1
        SBD     SREND
        NJF     .WITHIN
        LCN     0
        RETURN  SRWORD
.WITHIN LDI     T1
        RETURN  SRWORD

* Out: A is zero if the record is a dummy, whose third bucket is 0KDUMMY.
        ROUTINE ISDUMMY
        LDN     2*BUCKET+1
        JPR     SRWORD
        SCC     "DU"
        RETURN  ISDUMMY
