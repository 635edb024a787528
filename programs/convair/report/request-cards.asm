* Takes a card apart, in bank 3. These are the cards that ask for a report:
*   H,text        a line of the next report's heading, of 40 characters; up to eight
*   N,text        a request number, of 20 characters; up to seven
*   D,text        the date, of 20 characters
*   O,0088,0763   the numbers of the first page and the first entry
*   R,A-1 EACH    a report: its format, then an inquiry's number, EACH for every inquiry in turn, or nothing for all
*   I,text        a note
*   E,            the end

* A card's first two columns, and where it is obeyed.
KINDS   WORD    "H,",HCARD,"N,",NCARD,"D,",DCARD,"O,",OCARD,"R,",RCARD,"I,",OBEY-1,"E,",ECARD
        WORD    "F,",FCARD,"T,",TCARD,"C,",CCARD,"L,",LCARD,"S,",SCARD
        WORD    "P,",PCARD,"B,",BCARD,"Q,",QCARD,"G,",GCARD
KINDSEND BSS    0

TAKECARD JPR    OBEY
        GOTO    0,NEXTCARD

* Goes to the code for the card in hand, with COL at its third column. That code returns from here.
        ROUTINE OBEY
        SET     COL,CARD+1
        JPR     COLUMNPAIR
        STD     VALUE
        SIC     TEXTS
        SET     T1,KINDS
.LOOK   LDI     T1
        SCD     VALUE
        ZJF     .FOUND
        LDN     2
        RAD     T1
        SCC     KINDSEND
        NZB     .LOOK
        SET     COL,CARD+2
        JMP     NOSUCHCARD
.FOUND  AOD     T1
        LDI     T1
        STD     T1
        JPI     T1

* The errors, by their printed numbers. The column is the one last read.
NOSUCHCARD LDN  1
        NZF     REFUSE
NOSUCHFORMAT LDN 2
        NZF     REFUSE
BADNUMBER LDN   3
        NZF     REFUSE
DOESNOTFIT LDN  4
        NZF     REFUSE
BADFIELD LDN    5
        NZF     REFUSE
OUTOFORDER LDN  6
        NZF     REFUSE
TOOMANY LDN     7
        NZF     REFUSE
BADENDING LDN   8D
REFUSE  STD     VALUE
        GOTO    0,REFUSED

* Forgets the last report's H, N, D and O cards.
NEWREQUEST SIC  TABLES
        LDC     REQUEST
        STM     REQUESTEND
        LDN     0
        STM     REQUEST
        SIC     TEXTS
        SET     TO,FIRSTPAGE
.CLEAR  LDN     0
        STI     TO
        AOD     TO
        SCC     FIRSTLISTED+DIGITS
        NZB     .CLEAR
        AOM     FIRSTPAGE+DIGITS-1
        AOM     FIRSTSERIAL+DIGITS-1
        GOTO    0,NEXTCARD

HCARD   LDC     CARD+2+LONGLINE
        JPR     TEXTUPTO
        STD     WIDTH
        LDN     8D
        NZF     REQUESTCARD
NCARD   JPR     SHORTTEXT
        LDN     7               ; the inquiry's own number may follow them
        NZF     REQUESTCARD
DCARD   JPR     SHORTTEXT
        LDN     1

* Keeps WIDTH characters of the card, as an item whose kind is its letter. In: A, the most cards of that letter.
REQUESTCARD STD COUNT
        LDM     CARD+1
        STD     VALUE
        LDC     REQUEST
.ITEM   STD     T1
        STD     T2
        LDI     T1
        ZJF     .KEEP
        AOD     T2
        LDI     T2
        SCD     VALUE
        NZF     .NEXT
        LCN     1
        RAD     COUNT
        IFZERO  TOOMANY
.NEXT   LDI     T1
        NZB     .ITEM
.KEEP   SET     LIMIT,REQUESTLIMIT
        LDM     REQUESTEND
        JPR     BEGINITEM
        JPR     PUTCARDTEXT
        JPR     ENDITEM
        STM     REQUESTEND
        RETURN  OBEY

* Out: WIDTH, the length of the card's text.
        ROUTINE SHORTTEXT
        JPR     RESTOFCARD
        STD     WIDTH
        SBN     SHORTLINE+1
        NJB     SHORTTEXT-1
        SET     COL,CARD+SHORTLINE+4
        JMP     DOESNOTFIT

OCARD   SET     TO,GATHERED     ; the card is tried first, so that a bad one changes nothing
        JPR     FOURDIGITS
        SCN     ","
        IFNOTZ  BADNUMBER
        JPR     FOURDIGITS
        JPR     ENDOFCARD
        SET     COL,CARD+3
        SET     TO,FIRSTPAGE+DIGITS-4
        JPR     FOURDIGITS
        SET     TO,FIRSTSERIAL+DIGITS-4
        JPR     FOURDIGITS
        RETURN  OBEY

* Copies four digits from the card to TO. Out: A, the character after them.
        ROUTINE FOURDIGITS
        SET     COUNT,-4
.DIGIT  JPR     COLUMN
        SBN     10D
        IFPOS   BADNUMBER
        SIC     TEXTS
        LDD     CHAR
        STI     TO
        AOD     TO
        AOD     COUNT
        NZB     .DIGIT
        JPR     COLUMN
        RETURN  FOURDIGITS

RCARD   JPR     COLUMN
        STD     KEY
        JPR     COLUMNPAIR
        STD     KEY+1
        AOD     COL
        JPR     READINQUIRY
        SET     COL,CARD+4
        LDD     KEY
        SCN     "A"
        NZF     .OWN
        JPR     LOADFORMAT
        JMP     .PRINT
.OWN    LDD     KEY
        SCN     "O"
        NZF     .UNKNOWN
        LDD     KEY+1
        SCC     "WN"
        ZJF     .GIVEN
.UNKNOWN JMP    NOSUCHFORMAT
.GIVEN  JPR     NEEDFORMAT
        LDM     RIGHTEDGE
        IFZERO  OUTOFORDER
.PRINT  GOTO    0,PRINTREPORTS

* Out: INQUIRY is the number in columns 7-8, or EACH, or zero if they are blank.
        ROUTINE READINQUIRY
        JPR     COLUMNPAIR
        STD     VALUE
        SCC     "  "
        ZJF     .KNOWN
        LDD     VALUE
        SCC     "EA"
        NZF     .NUMBER
        LDN     EACH
        NZF     .KNOWN
.NUMBER LDD     VALUE
        LPC     7660
        NZF     .BAD
        LDD     VALUE
        LS6
        LPN     1
        MUT
        ADD     CHAR
        ZJF     .BAD
        SBN     13D
        NJF     .WITHIN
.BAD    JMP     BADNUMBER
.WITHIN ADN     13D
.KNOWN  STD     INQUIRY
        RETURN  READINQUIRY

* Compiles the format of formats.asm whose name ends as KEY+1 does, just as if its cards had been read.
        ROUTINE LOADFORMAT
        SIC     TABLES
        SET     T1,FORMATNAMES
.LOOK   LDI     T1
        IFZERO  NOSUCHFORMAT
        SCD     KEY+1
        ZJF     .FOUND
        LDN     2
        RAD     T1
        NZB     .LOOK
.FOUND  AOD     T1
        LDI     T1
.CARD   STD     HEADITEM
        SIC     TABLES
        LDI     HEADITEM
        ZJF     .DONE
        JPR     UNPACKCARD
        JPR     OBEY
        SIC     TABLES
        LDI     HEADITEM
        NZB     .CARD
.DONE   STM     FORMATEND       ; a person's cards cannot be added to it
        RETURN  LOADFORMAT

* Puts the packed card at HEADITEM where a card is read to.
        ROUTINE UNPACKCARD
        COPY    FROM,HEADITEM
        SET     COL,CARD+1
.PAIR   AOD     FROM
        SCI     HEADITEM
        ZJF     .BLANK
        LDI     FROM
        LS6
        LPN     77
        STI     COL
        AOD     COL
        LDI     FROM
        LPN     77
        STI     COL
        AOD     COL
        NZB     .PAIR
.BLANK  LDN     BLANK
        STI     COL
        AOD     COL
        SCC     CARD+81D
        NZB     .BLANK
        RETURN  UNPACKCARD

ECARD   GOTO    0,ENDDECK
