* Layout A-4: report numbers in order, each with its accession number.
*
* Each pass of the tape keeps the lowest entries that come after the last one printed, as many as fill a page.
* An entry is a report number of 30 characters and an accession number, packed. Entries lie in slots in bank 1,
* and ORDER lists the slots from the lowest entry up.

NUMBERWORDS EQU 15D
ENTRYWORDS EQU  NUMBERWORDS+4
ROWS    EQU     50D
CAPACITY EQU    3*ROWS
ORDER   EQU     1
LASTDONE EQU    ORDER+CAPACITY+1
SLOTS   EQU     LASTDONE+ENTRYWORDS
        ASSERT  SLOTS+(CAPACITY+1)*ENTRYWORDS<=HEADTEXT,"the index runs into the heading"

        ROUTINE INDEXHEAD
        TAB     89D
        SAY     "REPORT NUMBER INDEX"
        JPR     PRINT
        JPR     PRINT
        SET     INDENT,LINE
.COLUMN COPY    LINEPOS,INDENT
        SAY     "REPORT NUMBER                 ACCESSION"
        LDN     40D
        RAD     INDENT
        SCC     LINEEND
        NZB     .COLUMN
        JPR     PRINT
        RETURN  INDEXHEAD

        ROUTINE INDEXALL
        SET     STARTED,0
.PASS   SET     ENTRIES,0
        STD     OMITTED
        SET     SPARE,SLOTS
        JPR     EACHRECORD
        JPR     INDEXPAGE
        LDD     OMITTED
        ZJB     INDEXALL-1
        STD     STARTED
        SIC     1
        LDM     ORDER+CAPACITY-1
        STD     FROM
        SET     TO,LASTDONE
.KEEP   LDI     FROM
        STI     TO
        AOD     FROM
        AOD     TO
        SCC     LASTDONE+ENTRYWORDS
        NZB     .KEEP
        JPR     HEADPAGE
        JMP     .PASS

        ROUTINE INDEXRECORD
        LDC     .ACCESS
        JPR     ACCESSION
        ZJB     INDEXRECORD-1
        LDC     K.REPORT
        JPR     SETKEY
.NUMBER JPR     NEXTKEY
        ZJB     INDEXRECORD-1
        SET     COUNT,2*NUMBERWORDS
        LDC     .CHARS
        JPR     UNPACK
        SET     FROM,.CHARS
        COPY    TO,SPARE
.PACK   SIC     0
        LDI     FROM
        LS6
        STD     VALUE
        AOD     FROM
        LDI     FROM
        SCD     VALUE
        SIC     1
        STI     TO
        AOD     TO
        AOD     FROM
        SCC     .CHARS+2*ENTRYWORDS
        NZB     .PACK
        JPR     INSERT
        JMP     .NUMBER
.CHARS  BSS     2*NUMBERWORDS
.ACCESS BSS     8D

* Compares the entry at SPARE with the one at A. Out: A is negative, zero or positive as it is lower, equal or higher.
        ROUTINE COMPARE
        SIC     1
        STD     T2
        COPY    T1,SPARE
.WORD   LDI     T1
        SCI     T2
        NZF     .DIFFERS
        AOD     T2
        AOD     T1
        SBD     SPARE
        SBN     ENTRYWORDS
        NZB     .WORD
        RETURN  COMPARE
.DIFFERS LPC    7700
        ZJF     .LOW
        LDI     T2
        LS6
        JPR     RANK
        STD     VALUE
        LDI     T1
        LS6
        JMP     .ORDER
.LOW    LDI     T2
        JPR     RANK
        STD     VALUE
        LDI     T1
.ORDER  JPR     RANK
        SBD     VALUE
        RETURN  COMPARE

* Out: A, the place in the order of the character in its low half. A blank comes first, and the rest follow by code.
        ROUTINE RANK
        LPN     77
        SCN     BLANK
        ZJB     RANK-1
        SCN     BLANK
        ADN     1
        RETURN  RANK

* Puts the entry at SPARE in its place, unless it has been printed or is there already.
        ROUTINE INSERT
        LDD     STARTED
        ZJF     .NEW
        LDC     LASTDONE
        JPR     COMPARE
        ZJB     INSERT-1
        NJB     INSERT-1
.NEW    LDD     ENTRIES
        STD     SLOT            ; the place in ORDER of the entry that it is compared with
.SEEK   ZJF     .PLACE
        LDI     SLOT
        JPR     COMPARE
        ZJB     INSERT-1
        PJF     .PLACE
        LCN     1
        RAD     SLOT
        JMP     .SEEK
.PLACE  AOD     ENTRIES
        STD     TO
.SHIFT  SBN     1
        STD     FROM
        SCD     SLOT
        ZJF     .STORE
        LDI     FROM
        STI     TO
        COPY    TO,FROM
        NZB     .SHIFT
.STORE  LDD     SPARE
        STI     TO
        ADN     ENTRYWORDS
        STD     SPARE
        LDD     ENTRIES
        SBC     CAPACITY+1
        IFNOTZ  INSERT-1
        LDI     ENTRIES         ; the highest waits for a later page, and gives up its slot
        STD     SPARE
        SET     ENTRIES,CAPACITY
        STD     OMITTED
        RETURN  INSERT

* Prints the entries down three columns.
        ROUTINE INDEXPAGE
        SET     ROW,0
.ROW    AOD     ROW
        STD     SLOT
        SBN     ROWS+1
        ZJB     INDEXPAGE-1
        LDD     ENTRIES
        SBD     ROW
        NJB     INDEXPAGE-1
.ENTRY  SIC     1
        LDI     SLOT
        STD     FROM
.PAIR   LDD     FROM
        SBI     SLOT
        SBN     NUMBERWORDS
        NZF     .PUT
        AOD     LINEPOS
.PUT    LDI     FROM
        JPR     PUTPAIR
        AOD     FROM
        SBI     SLOT
        SBN     ENTRYWORDS
        NZB     .PAIR
        AOD     LINEPOS
        LDN     ROWS
        RAD     SLOT
        LDD     ENTRIES
        SBD     SLOT
        PJB     .ENTRY
        JPR     PRINT
        JMP     .ROW
