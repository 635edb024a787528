* Builds a searchable record from a correction's cards: UA and its number, then a card for each field.

OPENING TEXT    "SS000000"
LOCATOR TEXT    "0KTL0000"
FIXNO   BSS     8D              ; the correction's accession number
FIRSTFIELD EQU  3*BUCKET

* Search stops for good at one of these keys if no text follows it.
NEEDTEXT TEXT   "ACCESSAUTHORCORPORRPTNUMCONTRU"
NEEDEND BSS     0

* Takes the next card that is not blank. Out: FLAG.
        ROUTINE GETCARD
.READ   JPR     READCARD
        IFNOTZ  BADCARD
        SET     COL,CARD+1
        LDC     CARD+80D
        JPR     TRIMMED
        ZJB     .READ
        JPR     CARDPAIR
        STD     FLAG
        RETURN  GETCARD

* Out: A is zero if the card in hand begins a correction or ends the deck.
        ROUTINE ATBOUNDARY
        LDD     FLAG
        SCC     "UA"
        ZJB     ATBOUNDARY-1
        LDD     FLAG
        SCC     "E,"
        RETURN  ATBOUNDARY

* Reads on to the end of the next sound correction, listing the cards. Out: PENDING is 1, or 0 if there are no more.
        ROUTINE NEXTFIX
        JPR     EXCHANGE
.START  JPR     LISTCARD
        LDD     FLAG
        SCC     "E,"
        IFZERO  .DONE
        JPR     BEGINFIX
        NZF     .FAULTY
.CARD   JPR     GETCARD
        JPR     ATBOUNDARY
        ZJF     .WHOLE
        JPR     LISTCARD
        JPR     ADDCARD
        ZJB     .CARD
.FAULTY REFUSE  "THE CARD ABOVE IS FAULTY"
.PASS   JPR     GETCARD
        JPR     ATBOUNDARY
        IFZERO  .START
        JPR     LISTCARD
        JMP     .PASS
.WHOLE  JPR     ENDFIX
        IFNOTZ  .START
        LDN     1
.DONE   STD     PENDING
        JPR     EXCHANGE
        RETURN  NEXTFIX

* Out: A is zero if the card in hand is UA and a number, and no more.
        ROUTINE BEGINFIX
        SET     SRBEG,FIXAT
        STD     SREND
        SET     LEFT,0
        STD     TERMSAT
        STD     FIELD
        SET     NUMBER,"  "
        STD     NUMBER+1
        STD     NUMBER+2
        LDD     FLAG
        SCC     "UA"
        NZB     BEGINFIX-1
        SET     COL,CARD+3
        JPR     CARDPAIR
        STD     NUMBER
        JPR     CARDPAIR
        STD     NUMBER+1
        JPR     CARDPAIR
        STD     NUMBER+2
        SET     COUNT,BUCKET
        LDC     OPENING
        JPR     ADDWORDS
        LDN     3
        JPR     ADDKEYCARD
        SET     COUNT,BUCKET
        LDC     LOCATOR
        JPR     ADDWORDS
        JPR     NUMBERONLY
        RETURN  BEGINFIX

* Out: A is zero if columns 3-8 are digits and the rest are blank. A slip here would hold up every later correction.
        ROUTINE NUMBERONLY
        SET     COL,CARD+3
.DIGIT  JPR     CARDCH
        SBN     10D
        PJF     .BAD
        LDD     COL
        SCC     CARD+9D
        NZB     .DIGIT
        LDC     CARD+80D
        JPR     TRIMMED
        RETURN  NUMBERONLY
.BAD    LDN     1
        RETURN  NUMBERONLY

* Adds a bucket of the card's flag and six of its columns. In: A, the first of them.
        ROUTINE ADDKEYCARD
        STF     .COLUMN
        LDD     FLAG
        JPR     OPENBUCKET
        SET     COUNT,6
        LDF     .COLUMN
        JPR     ADDPOSITIONS
        RETURN  ADDKEYCARD
.COLUMN WORD    0

* Adds the card in hand. Out: A is not zero if it is faulty.
        ROUTINE ADDCARD
        SET     COL,CARD+9D
        JPR     CARDPAIR
        SCC     "  "
        NZB     ADDCARD-1
        SET     COL,CARD+TEXTLAST+1
        LDC     CARD+80D
        JPR     TRIMMED
        NZB     ADDCARD-1
        JPR     OPENFIELD
        NZB     ADDCARD-1
        JPR     TEXTWIDTH
        STD     WIDTH
        ZJF     .TERMS
        STD     COUNT
        LDN     TEXTAT
        JPR     ADDPOSITIONS
.TERMS  LDD     FIELD
        JPR     ISTERM
        NZF     .DONE
        LDD     SREND           ; to the end of the bucket that is being filled
        SBC     FIXAT-BUCKET+1
        LPC     7774
        STD     TERMSEND
.DONE   LDN     0
        RETURN  ADDCARD

* Out: A, how many columns the card's text takes.
        ROUTINE TEXTWIDTH
        SET     COL,CARD+TEXTAT
        LDC     CARD+TEXTLAST
        JPR     TRIMMED
        RETURN  TEXTWIDTH

* In: A, a flag. Out: A is zero if it is 1K or 3K, which differ in one bit.
        ROUTINE ISTERM
        LPC     7577
        SCC     "1K"
        RETURN  ISTERM

* Makes ready for the card's text, by its key. Out: A is not zero if that is no key.
        ROUTINE OPENFIELD
        SET     COL,CARD+1
        LDC     CARD+8D
        JPR     TRIMMED
        IFZERO  .CARRY
        COPY    FIELD,FLAG
        JPR     ISTERM
        ZJF     .TERM
        LDD     FLAG
        SCC     "0C"
        ZJF     .KEY
        LDD     FLAG
        SCC     "0K"
        NZB     OPENFIELD-1
        SET     COL,CARD+3
        JPR     CARDPAIR
        SCC     "FA"
        NZF     .KEY
        JPR     CARDPAIR
        SCC     "UL"            ; 0KFAULTY has yet to be corrected
        ZJF     .BAD
.KEY    LDN     3
        JPR     ADDKEYCARD
        LDN     0
        RETURN  OPENFIELD
.BAD    LDN     1
        RETURN  OPENFIELD
.TERM   JPR     TEXTWIDTH
        ZJB     .BAD
        LDN     TEXTAT          ; a term's key is its first six characters
        JPR     ADDKEYCARD
        LDD     TERMSAT
        NZF     .GOOD
        LDD     SREND
        SBC     FIXAT+BUCKET
        STD     TERMSAT
.GOOD   LDN     0
        RETURN  OPENFIELD
.CARRY  LDD     FIELD
        ZJB     .BAD
        LDD     WIDTH
        ZJB     .GOOD
        SBN     TEXTLAST-TEXTAT+1
        ZJB     .GOOD
        LDN     BLANK           ; the card before was not full, so it ended with a word
        JPR     ADDCH
        JMP     .GOOD

* Checks the correction as a whole, and fills in its measures. Out: A is not zero if it was refused.
        ROUTINE ENDFIX
        JPR     PAD
        LDD     SREND
        SBD     SRBEG
        JPR     SETLENGTH
        IFNOTZ  ENDFIX-1
        LDC     FIXNO
        JPR     ACCESSION
        ZJF     .UNNAMED
        LDD     KEYAT
        SCC     FIXAT+FIRSTFIELD
        ZJF     .NAMED
.UNNAMED REFUSE "0KACCESS MUST BE ITS FIRST FIELD"
        LDN     1
        RETURN  ENDFIX
.NAMED  RECBANK
        LDN     BUCKET
        RAD     KEYAT
        SCD     SREND
        ZJF     .LOCATE
        LDI     KEYAT
        SCC     "3C"
        ZJB     .NAMED
.LOCATE COPY    ADDED,KEYAT
        SBD     SRBEG           ; with no terms, the locator marks where they would be
        STM     FIXAT+2*BUCKET+2
        STM     FIXAT+2*BUCKET+3
        LDD     TERMSAT
        ZJF     .KEYS
        STM     FIXAT+2*BUCKET+2
        LDD     TERMSEND
        STM     FIXAT+2*BUCKET+3
.KEYS   JPR     CHECKKEYS
        RETURN  ENDFIX

* In: A, a length in words for the record in hand. Out: A is zero if it has been put in its first bucket, and
* otherwise the correction has been refused.
        ROUTINE SETLENGTH
        STD     ROW
        SET     T2,MOSTSR+1
        LDD     ROW
        JPR     BELOW
        NJF     .FITS
        REFUSE  "EXCEEDS 2400 CHARACTERS"
        LDN     1
        RETURN  SETLENGTH
.FITS   RECBANK
        COPY    T1,SRBEG
        AOD     T1
        LDD     ROW
        STI     T1
        LDN     0
        RETURN  SETLENGTH

* Out: A is not zero if the correction has been refused, for a key that lacks its text.
        ROUTINE CHECKKEYS
        SET     ROW,NEEDTEXT
.KEY    LDD     ROW
        SIC     0
        JPR     SETKEY
.FIELD  JPR     NEXTKEY
        ZJF     .NEXT
        JPR     GETCH
        PJB     .FIELD
        REFUSE  "A KEY HAS NO TEXT"
        LDN     1
        RETURN  CHECKKEYS
.NEXT   LDN     3
        RAD     ROW
        SCC     NEEDEND
        NZB     .KEY
        RETURN  CHECKKEYS
