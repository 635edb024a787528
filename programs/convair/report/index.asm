* An index has an entry for each value of the S card's field, and one with no value for a record that lacks it.
*
* An entry is its length in words, its value, and the accession number. Both texts are packed two ranks to a word, and
* end with a zero word. A blank has rank 0 and the other characters follow by code, so entries compare word by word.
*
* Entries are sorted in POOL as they come. When that is full they go to tape-sort.asm as a run. With SLJ-4 off there
* are no scratch reels, so the highest are dropped instead, and the file is read again for them.

KEYROOM EQU     41D             ; in sixes: a value of 240 characters
ACCESSROOM EQU  3
ENTRYROOM EQU   76D             ; for laying out the longest entry
LONGESTENTRY EQU 1+121D+7
MOSTENTRIES EQU 192D
KEYTEXT EQU     1+12D           ; in the gathered text, after the accession number

        ROUTINE INDEX
        LDN     0
        STM     STARTED
        STM     RUNS
.PASS   LDN     0
        STM     CAPPED
        JPR     EMPTYPOOL
        JPR     FIRSTRECORD
.RECORD JPR     NEXTWANTED
        ZJF     .READ
        JPR     INDEXRECORD
        JMP     .RECORD
.READ   SIC     TABLES
        LDM     RUNS
        ZJF     .LAY
        JPR     SPILL
        JPR     MERGEALL
        RETURN  INDEX
.LAY    STM     SINK
        JPR     DELIVERPOOL
        SIC     TABLES
        LDM     CAPPED
        STM     STARTED
        NZB     .PASS
        RETURN  INDEX

        ROUTINE EMPTYPOOL
        SET     FREE,POOL
        CLEAR   ENTRIES
        RETURN  EMPTYPOOL

* Makes the entries of the record in hand.
        ROUTINE INDEXRECORD
        SET     AT,ACCESSFIELD-1
        JPR     OPENFIELD
        SET     TEXTEND,GATHERED
        SET     ROOM,ACCESSROOM
        JPR     NEXTVALUE
        COPY    CELL,TEXTEND
        SIC     TABLES
        LDM     SORTED
        STD     AT
        JPR     OPENFIELD
        JPR     NEXTKEYTEXT     ; the first is entered even if there is none
        STD     ACTIVE
.ENTER  JPR     MAKEENTRY
        JPR     OFFER
        JPR     MAKEROOM
        LDD     ACTIVE
        ZJB     INDEXRECORD-1
        JPR     NEXTKEYTEXT
        NZB     .ENTER
        RETURN  INDEXRECORD

        ROUTINE NEXTKEYTEXT
        SET     TEXTEND,KEYTEXT
        SET     ROOM,KEYROOM
        JPR     NEXTVALUE
        RETURN  NEXTKEYTEXT

* Packs an entry at FREE. In: its value, up to TEXTEND; and the accession number, up to CELL.
        ROUTINE MAKEENTRY
        SIC     TEXTS
        COPY    TO,FREE
        SET     FROM,KEYTEXT
        LDD     TEXTEND
        JPR     PACK
        SET     FROM,GATHERED
        LDD     CELL
        JPR     PACK
        AOD     TO
        SBD     FREE
        STI     FREE
        RETURN  MAKEENTRY

* Packs the text from FROM up to the address in A, into the words after TO.
        ROUTINE PACK
        STD     LIMIT
        CLEAR   CH
.WORD   AOD     TO
        JPR     NEXTRANK
        LS6
        STD     VALUE
        JPR     NEXTRANK
        SCD     VALUE
        STI     TO
        NZB     .WORD
        RETURN  PACK

* Out: A and CH, the rank of the next character, or zero at the end. A run of blanks counts as one.
        ROUTINE NEXTRANK
.NEXT   LDD     FROM
        SCD     LIMIT
        ZJB     NEXTRANK-1
        LDI     FROM
        STD     T1
        AOD     FROM
        LDD     T1
        SBN     BLANK
        NJF     .LOWER
        NZF     .HIGHER
        LDD     CH
        ZJB     .NEXT
        LCN     BLANK+1
.LOWER  ADN     1
.HIGHER ADN     BLANK
        STD     CH
        RETURN  NEXTRANK

* Takes in the entry at FREE, unless it is there already, or is not for this pass.
        ROUTINE OFFER
        COPY    ENTRY,FREE
        SIC     TABLES
        LDM     STARTED
        ZJF     .ABOVE
        SIC     TEXTS
        LDC     LASTDONE
        JPR     COMPARE
        ZJB     OFFER-1
        NJB     OFFER-1
        SIC     TABLES
.ABOVE  LDM     CAPPED
        SIC     TEXTS
        ZJF     .WITHIN
        LDC     CEILING
        JPR     COMPARE
        PJB     OFFER-1
.WITHIN JPR     INSERT
        RETURN  OFFER

* Finds the entry's place in ORDER by halving.
        ROUTINE INSERT
        SET     LOW,ORDER
        ADD     ENTRIES
        STD     HIGH
.HALVE  LDD     HIGH
        SBD     LOW
        ZJF     .PLACE
        RS1
        ADD     LOW
        STD     TO
        LDI     TO
        JPR     COMPARE
        ZJB     INSERT-1
        PJF     .LATER
        COPY    HIGH,TO
        NZB     .HALVE
.LATER  AOD     TO
        STD     LOW
        NZB     .HALVE
.PLACE  LDI     FREE
        RAD     FREE
        AOD     ENTRIES
        ADC     ORDER
        STD     HIGH
        LDD     ENTRY
.SHIFT  STD     T1              ; each address takes the place of the next
        LDI     LOW
        STD     T2
        LDD     T1
        STI     LOW
        AOD     LOW
        SCD     HIGH
        ZJB     INSERT-1
        LDD     T2
        NZB     .SHIFT

* Compares the entry at ENTRY with the one at A, in the indirect bank.
* Out: A is negative, zero or positive as it is lower, equal or higher.
        ROUTINE COMPARE
        STD     T2
        COPY    T1,ENTRY
        ADI     ENTRY
        STD     LIMIT
.WORD   AOD     T2
        AOD     T1
        SCD     LIMIT
        ZJB     COMPARE-1
        LDI     T1
        SCI     T2
        ZJB     .WORD
        LDI     T2
        STD     T2
        LDI     T1
        JPR     BELOW
        RETURN  COMPARE

* Sees that the pool can take the longest entry.
        ROUTINE MAKEROOM
.TEST   LDD     ENTRIES
        SCC     MOSTENTRIES
        ZJF     .FULL
        LDC     POOLEND-LONGESTENTRY
        SBD     FREE
        PJB     MAKEROOM-1
.FULL   SIC     TABLES
        LDM     MANYREELS
        ZJF     .THIN
        JPR     SPILL
        RETURN  MAKEROOM
.THIN   JPR     DROPHIGHEST
        JMP     .TEST

* Leaves the highest quarter of the pool for a later pass, and closes up the rest.
        ROUTINE DROPHIGHEST
        LDN     1
        STM     CAPPED
        SIC     TEXTS
        LDD     ENTRIES
        RS2
        STD     T1
        LDD     ENTRIES
        SBD     T1
        ADC     ORDER
        STD     T1
        LDI     T1
        STD     FROM
        SET     TO,CEILING
        LDI     FROM
        JPR     MOVE
        COPY    CELLEND,FREE
        JPR     EMPTYPOOL
        SET     FROM,POOL
.ENTRY  COPY    TO,FREE
        SIC     TEXTS
        LDI     FROM
        JPR     MOVE
        JPR     OFFER
        LDD     FROM
        SCD     CELLEND
        NZB     .ENTRY
        RETURN  DROPHIGHEST

* Gives the pool's entries, in order, to SINK.
        ROUTINE DELIVERPOOL
        SET     LOW,ORDER
.ENTRY  LDD     LOW
        SBC     ORDER
        SCD     ENTRIES
        ZJB     DELIVERPOOL-1
        SIC     TEXTS
        LDI     LOW
        STD     ENTRY
        LDN     TEXTS
        JPR     DELIVER
        AOD     LOW
        NZB     .ENTRY

* The values of an index's fields come from the entry at LASTDONE.
ENTRYKEY JPR    ONLYONCE
        SIC     TEXTS
        LCM     LASTDONE
        RS1                     ; more sixes than the entry has
        RAD     ROOM
        JPR     SPEND
        IFZERO  NOVALUE
        SET     FROM,LASTDONE
        NZF     UNRANK
ENTRYACCESS JPR ONLYONCE
        SIC     TEXTS
        SET     FROM,LASTDONE
.PASS   AOD     FROM
        LDI     FROM
        NZB     .PASS
UNRANK  SIC     TEXTS
        AOD     FROM
        LDI     FROM
        IFZERO  GOTVALUE
        LS6
        JPR     ADDRANK
        LDI     FROM
        JPR     ADDRANK
        NZB     UNRANK

* Adds to the text the character whose rank is in the low half of A.
        ROUTINE ADDRANK
        LPN     77
        ZJF     .BLANK
        SBN     BLANK+1
        PJF     .HIGHER
        SBN     1
.HIGHER ADN     1
.BLANK  ADN     BLANK
        STI     TEXTEND
        AOD     TEXTEND
        RETURN  ADDRANK
