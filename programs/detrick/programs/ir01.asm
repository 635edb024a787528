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

FRAMES  BSS     100
NFRAMES OCT     0
FRAMENO OCT     0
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
        TAI     2
        ENI     0,1
        UJP     .TEST
.FRAME  ADDTO   FRAMENO,1
        LDA     FRAMES,1
        RTJ     TRANSLATE
        INI     1,1
.TEST   IJD     .FRAME,2
        CON     4000B,2
        UJP     *-1
        EXS     1,2
        UJP     .READ
        RTJ     PUTBLOCK
        USE     TCLOSE,0
        UJP     FINISH

* TRANSLATE: adds the frame in A to the block. A frame that no key punches becomes a question mark.
TRANSLATE ROUTINE
        IFEQ    UPPERCASE,.UP
        IFEQ    LOWERCASE,.DOWN
        IFEQ    CARRIAGE,.BLANK
        IFGE    200B,.BAD
        TAI     1
.GET    LACH    LOWER,1
        IFEQ    "^",.OUT
        IFNE    "\",.PUT
.BAD    SAY     "*** FRAME "
        FIGURE  FRAMENO,1
        TELL    " IS NOT IN THE CODE, AND IS READ AS A QUESTION MARK"
        ENA     "?"
        UJP     .PUT
.UP     ECHA    UPPER
        UJP     .CASE
.DOWN   ECHA    LOWER
.CASE   SCHA    .GET
        UJP     .OUT
.BLANK  ENA     BLANK
.PUT    LDI     FILLED,2
        SACH    TEXTBLOCK,2
        ADDTO   FILLED,1
        ISE     BLOCKLONG-1,2
        UJP     .OUT
        RTJ     PUTBLOCK
        RETURN  TRANSLATE

PUTBLOCK UJP    **
        LDA     FILLED
        AZJ,EQ  PUTBLOCK
        WITH    TWRITE,TEXTBLOCK,TEXTBLOCK+34,0
        WITH    WCOPY,TEXTBLOCK,LINE,34
        RTJ     PRINT
        ON      ERASE,TEXTBLOCK,136
        MAKE    FILLED,0
        UJP     PUTBLOCK

        END     START
