* IR01, PTRDRTN: reads the Flexowriter tape, translates it, and writes blocks of 135 characters to tape 0 and
* the printer. On tape a block has one blank more, since the channel carries characters in pairs.

        INCLUDE "../common/common.asm"

BLOCKLONG EQU   135
UPPERCASE EQU   174B
LOWERCASE EQU   172B
CARRIAGE EQU    200B

* The character for each frame, in each case. ^ is a frame that is passed over, and \ one that no key punches.
LOWER   BCD     "^12\4\\78\\^\\\\ \\3\56\\9\\\\\\"
        BCD     "0\\T\VW\\Z^\\\\^\/S\U\\XY\\,\\ \"
        BCD     "-\\L\NO\\R\\^\\\\JK\M\\PQ\\'\\\\"
        BCD     "\AB\D\\GH\\.\\\\;\\C\EF\\I\\\\\^"
UPPER   BCD     "^!@\$\\&*\\^\\\\ \\#\%=\\(\\\\\\"
        BCD     ")\\T\VW\\Z^\\\\^\?S\U\\XY\\,\\ \"
        BCD     """\\L\NO\\R\\^\\\\JK\M\\PQ\\+\\\\"
        BCD     "\AB\D\\GH\\.\\\\:\\C\EF\\I\\\\\^"

FRAMES  BSS     100+1
LASTFRAME EQU   77777B          ; Stands after the frames that have been read. No frame is so large.
FRAMESDONE OCT  0
TEXTBLOCK BSS   34
FILLED  OCT     0

START   RTJ     BEGIN
        HEADING "IR01  PAPER TAPE AS READ"
        USE     REWIND,0
        ON      ERASE,TEXTBLOCK,136
        CON     4000B,2
        UJP     *-1
.READ   SEL     2,2
        UJP     *-1
        INPW,N  2,FRAMES,FRAMES+100
        UJP     *-2
        AWAIT   4
        TMA     2
        ANA     77777B
        INA,S   -FRAMES
        RTJ     TRANSLATE
        CON     4000B,2
        UJP     *-1
        EXS     1,2
        UJP     .READ
        LDA     FILLED
        AZJ,EQ  *+2
        RTJ     PUTBLOCK
        USE     TCLOSE,0
        UJP     FINISH

* TRANSLATE: adds as many of FRAMES as A says to the block. A frame that no key punches becomes a question mark.
* B3 counts the frames, and B2 the characters of the block.
TRANSLATE UJP   **
        TAI     3
        ENA     LASTFRAME
        STA     FRAMES,3
        ENI     0,3
        LDI     FILLED,2
.FRAME  LDA     FRAMES,3
        INI     1,3
        IFGE    CARRIAGE,.HIGH
        TAI     1
.GET    LACH    LOWER,1
        IFEQ    "^",.FRAME
        IFEQ    "\",.NOKEY
.PUT    SACH    TEXTBLOCK,2
        ISI     BLOCKLONG-1,2
        UJP     .FRAME
        STI     .BACK,3
        RTJ     PUTBLOCK
.BACK   ENI     **,3
        UJP     .FRAME
.NOKEY  TIA     1
        IFEQ    UPPERCASE,.UP
        IFNE    LOWERCASE,.BAD
        ECHA    LOWER
        UJP     *+2
.UP     ECHA    UPPER
        SCHA    .GET
        UJP     .FRAME
.HIGH   IFEQ    LASTFRAME,.END
        IFNE    CARRIAGE,.BAD
        ENA     BLANK
        UJP     .PUT
.BAD    STI     .WHICH,3
        SAY     "*** FRAME "
        LDA     FRAMESDONE
        ADA     .WHICH
        ENI     1,3
        RTJ     PUTNUM
        TELL    " IS NOT IN THE CODE, AND IS READ AS A QUESTION MARK"
        LDI     .WHICH,3
        ENA     "?"
        UJP     .PUT
.END    TIA     3
        INA,S   -1
        RAD     FRAMESDONE
        STI     FILLED,2
        UJP     TRANSLATE
.WHICH  OCT     0

* PUTBLOCK: writes and prints the block, and fills it with blanks.
PUTBLOCK UJP    **
        WITH    TWRITE,TEXTBLOCK,TEXTBLOCK+34,0
        WITH    WCOPY,TEXTBLOCK,LINE,34
        RTJ     PRINT
        WITH    WCOPY,LINE,TEXTBLOCK,34
        UJP     PUTBLOCK

        END     START
