* Prints on the 716, which takes the image of a card. A line that passes column 72 takes two cycles.

LINE    BSS     144             ; a character to a word; 120 are printed
IMAGE   BSS     24
WRITEIMAGE IOCD IMAGE,,24
EJECT   PZE     0               ; not zero if the next line heads a page
OWED    PZE     0               ; blank lines to come before the next: at most two
BIT     BSS     1               ; the column in hand, as a bit of a row's word
PUNCHED BSS     1               ; not zero if the image has a hole

* Each character's holes, with row 12 highest.
HOLES   OCT     1000,0400,0200,0100,0040,0020,0010,0004
        OCT     0002,0001,0202,0102,0042,0022,0012,0006
        OCT     4000,4400,4200,4100,4040,4020,4010,4004
        OCT     4002,4001,5000,4102,4042,4022,4012,4006
        OCT     2000,2400,2200,2100,2040,2020,2010,2004
        OCT     2002,2001,3000,2102,2042,2022,2012,2006
        OCT     0000,1400,1200,1100,1040,1020,1010,1004
        OCT     1002,1001,1202,1102,1042,1022,1012,1006

CLEARLINE ENTER
        CAL     =O60
        TSX     FILL,4
        PZE     LINE,0,144
        TAB     1
        LEAVE   1

* For PRINT. The plugboard's exits are 1 for a new page, 3 and 4 for one and two blank lines, and 9 for the right side.
PRINTLINE ENTER
        ZET     EJECT
        STZ     OWED
        LXA     OWED,2
        CAL     1,4
        SLW     OWED
        TSX     MAKEIMAGE,4
        PZE     LINE
        WPRA
        ZET     EJECT
        SPRA    1
        STZ     EJECT
        TXL     .SEND,2,0
        TXL     .ONE,2,1
        SPRA    4
        TRA     .SEND
.ONE    SPRA    3
.SEND   RCHA    WRITEIMAGE
        TCOA    *
        TSX     MAKEIMAGE,4
        PZE     LINE+72
        NZT     PUNCHED
        TRA     .DONE
        WPRA
        SPRA    9
        RCHA    WRITEIMAGE
        TCOA    *
.DONE   TSX     CLEARLINE,4
        LEAVE   2

* Makes IMAGE of 72 characters. After the call: PZE their address.
MAKEIMAGE ENTER
        CAL     1,4
        PAC     0,1
        PXA     0,0
        SLW     PUNCHED
        TSX     FILL,4
        PZE     IMAGE,0,24
        AXT     24,4            ; 24 for the rows' left words, then 23 for the right
.HALF   SXA     .ROWS,4
        CAL     =O400000000000
.COLUMN SLW     BIT
        CAL     0,1
        PAC     0,2
        CAL     HOLES,2
        TZE     .NEXT
        SLW     PUNCHED
.ROWS   AXT     **,2
.ROW    LBT
        TRA     .UP
        XCL
        CAL     BIT
        ORS     IMAGE+24,2
        XCL
.UP     ARS     1
        TXI     *+1,2,-2
        TNZ     .ROW
.NEXT   TXI     *+1,1,-1
        CAL     BIT
        ARS     1
        TNZ     .COLUMN
        TXL     .OUT,4,23
        TXI     .HALF,4,-1
        LEAVE   2

* Puts the number in the accumulator on the line. After the call: PZE the column of its last digit.
PUTNUMBER ENTER
        XCA
        CAL     1,4
        PAC     0,1
.DIGIT  PXA     0,0
        DVP     =10
        SLW     LINE-1,1
        TXI     *+1,1,1
        STQ     TEMP
        ZET     TEMP
        TRA     .DIGIT
        LEAVE   2
