* Exceptions: prints Convert's exception tape. Section 4.6 of MacDonald and Sullivan, 1968, says that such records
* "were printed out and manually edited and keypunched for entry". The program, its halts and its layout are ours.
*
* In: the exception tape on TM-1. Out: each field on a line, in the columns of the card that Update takes for it.
* It goes by buckets and not by records, since an exception may be longer than any record that can be searched.
* Bank 2 holds a block.

        INCLUDE "../library/macros.asm"
        INCLUDE "../update/columns.asm"

AT      BSS     1               ; the next word of the block
FLAG    BSS     1

        PRG     100
START   SET     INUNIT,1
        SET     LINES,0
        JPR     OPENPRINT
        JMP     HEADING

        FATAL   FINISHED,200
        ORG     216
        ROUTINE BADPARITY
BADBLOCK HLT                    ; 0220: A = 0000 accepts the block
        RETURN  BADPARITY
        FATAL   NOTISR,230

RECORDS WORD    0,0,0,0,0,0,0

HEADING SAY     "EXCEPTION RECORDS"
.BLOCK  JPR     READBLOCK
        ZJF     WRAPUP
.BUCKET JPR     PUTBUCKET
        LDD     AT
        SCD     BLKEND
        NZB     .BUCKET
        ZJB     .BLOCK

WRAPUP  EXC     UNLOAD+1
        JPR     PRINT
        JPR     PRINT
        SAY     "EXCEPTIONS LISTED "
        LDC     RECORDS
        JPR     PUTCOUNT
        JPR     PRINT
        JPR     NEWPAGE
        LDN     0
        JMP     FINISHED

* Out: A is zero at the file mark. Otherwise the block runs from AT up to BLKEND.
        ROUTINE READBLOCK
        SET     TRIES,0
        STD     AT
.READ   SIC     2
        EXC     ODD
        EXC     READ+1
        INP     .FIRST,BLOCK+1  ; room to notice a block that is too long
        STD     BLKEND
        LDN     1
        JPR     STATUSOF
        LPN     EOF+PARITY
        ZJF     .GOOD
        LPN     EOF
        NZF     .MARK
        JPR     RETRY
        NZB     .READ
.GOOD   LDD     BLKEND
        LPN     BUCKET-1
        IFNOTZ  NOTISR
        LDN     1
        RETURN  READBLOCK
.MARK   LDN     0
        RETURN  READBLOCK
.FIRST  WORD    0

* Adds the bucket at AT to the print line, and moves AT past it. Any but a 3C ends the line before.
        ROUTINE PUTBUCKET
        SIC     2
        LDI     AT
        STD     FLAG
        AOD     AT
        LDD     FLAG
        SCC     "3C"
        ZJF     .TEXT
        LDI     AT
        SCC     "TL"
        NZF     .FIELD
        LDD     FLAG
        SCC     "0K"
        ZJF     .PASS           ; the term locator is binary, and Update makes it afresh
.FIELD  JPR     PRINT
        LDD     FLAG
        SCC     "SS"
        ZJF     .RECORD
        LDD     FLAG
        JPR     PUTPAIR
        LDD     FLAG
        LPC     7577            ; 1K and 3K differ in one bit
        SCC     "1K"
        ZJF     .KEYED          ; a term's key only repeats its text
        JPR     PUTSIX
        TAB     TEXTAT
        RETURN  PUTBUCKET
.RECORD LDC     RECORDS+DIGITS-1
        JPR     COUNTUP
.KEYED  TAB     TEXTAT
.PASS   LDN     BUCKET-1
        RAD     AT
        RETURN  PUTBUCKET
.TEXT   LDD     LINEPOS
        SCC     LINE+TEXTLAST
        NZF     .ROOM
        JPR     PRINT
        TAB     TEXTAT
.ROOM   JPR     PUTSIX
        RETURN  PUTBUCKET

* Prints the rest of the bucket at AT.
        ROUTINE PUTSIX
        SIC     2
.PAIR   LDI     AT
        JPR     PUTPAIR
        AOD     AT
        LPN     BUCKET-1
        NZB     .PAIR
        RETURN  PUTSIX

        INCLUDE "../library/printer.asm"
        INCLUDE "../library/numbers.asm"
        INCLUDE "../library/tape.asm"
        END     START
