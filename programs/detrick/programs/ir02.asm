* IR02, ONTODISK: edits IR01's tape, on unit 0, into three work files. A record in error is reported and left out.

        INCLUDE "../common/common.asm"
        INCLUDE "../common/abstracts.asm"
        INCLUDE "../common/items.asm"
        INCLUDE "../common/bits.asm"
        INCLUDE "../common/codes.asm"
        INCLUDE "ir02-items.asm"
        INCLUDE "ir02-records.asm"
        INCLUDE "ir02-abstracts.asm"

TEXTBLOCK BSS   34
TAKEN   DEC     135
WINDOW  OCT     0               ; The last four characters.

START   RTJ     BEGIN
        HEADING "IR02  EDIT OF THE UNIT RECORDS"
        RTJ     OPEN
        RTJ     OPENTAPE
        WITH    WFILL,0,SEEN,BITSIZE
        WITH    WFILL,0,WAITING,BATCH
        USE     REWIND,0
.NEXT   RTJ     GETCHAR
        AZJ,LT  .END
        RTJ     GATHER
        LACH    WINDOW+3
        IFNE    BLANK,.NEXT
        RTJ     PLAIN
        UJP     .NEXT
.END    RTJ     ENDITEM
        RTJ     ENDRECORD
        USE     REWIND,0
        RTJ     FILLABSTS
        ASSIGN  WORKNOTE,EDITION
        ASSIGN  WORKFILE,WRITTEN
        LDA     =HEDIT
        RTJ     PUTWORK
        FIGURE  RECORDNO,1
        SAY     " RECORDS READ, "
        FIGURE  REFUSED,1
        TELL    " REFUSED"
        UJP     FINISH

* GETCHAR: gives the next character in A, or -1 at the file mark.
GETCHAR UJP     **
        LDA     TAKEN
        IFLT    135,.HAVE
        WITH    TREAD,TEXTBLOCK,TEXTBLOCK+34,0
        AZJ,LT  GETCHAR
        ENA     "/"             ; In place of the final blank, to stop PLAIN.
        SACH    TEXTBLOCK+135
        MAKE    TAKEN,0
.HAVE   TAI     1
        ADDTO   TAKEN,1
        LACH    TEXTBLOCK,1
        UJP     GETCHAR

* GATHER: adds the character in A to the item, closing up blanks. Two slashes and two digits start another.
GATHER  UJP     **
        TAI     3
        IFNE    BLANK,.KEEP
        LDA     VALUELONG
        AZJ,EQ  GATHER
        LACH    WINDOW+3
        AQJ,EQ  GATHER
.KEEP   LDA     WINDOW
        SHA     6
        ANA,S   -77B
        AIA     3
        STA     WINDOW
        LDA     VALUELONG
        TAI     2
        IFGE    VALUEROOM,.COUNT
        TIA     3
        SACH    VALUE,2
.COUNT  ADDTO   VALUELONG,1
        LDA     WINDOW
        SHA     12
        ANA     7777B
        IFNE    "//",GATHER
        ON      NUMBER,WINDOW+2,2
        AZJ,LT  GATHER
        STA     .NUMBER
        ADDTO   VALUELONG,-4
        RTJ     ENDITEM
        MAKE    VALUELONG,0
        ASSIGN  THISITEM,.NUMBER
        IFNE    1,GATHER
        RTJ     ENDRECORD
        RTJ     NEWRECORD
        UJP     GATHER
.NUMBER OCT     0

* PLAIN: after a blank, does GATHER's work more quickly, as far as the next slash or the end of the block.
PLAIN   UJP     **
        LDA     VALUELONG
        IFGE    VALUEROOM,PLAIN
        TAI     2
        LDI     TAKEN,1
.BLANK  LACH    TEXTBLOCK,1
        IFNE    BLANK,.KEEP
        INI     1,1
        UJP     .BLANK
.NEXT   LACH    TEXTBLOCK,1
.KEEP   IFEQ    "/",.END
        SACH    VALUE,2
        INI     1,1
        INI     1,2
        IFNE    BLANK,.NEXT
        UJP     .BLANK
.END    STI     TAKEN,1
        STI     VALUELONG,2
        LQCH    VALUE-1,2
        STQ     WINDOW
        UJP     PLAIN

        END     START
