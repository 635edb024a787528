* The disks, as one run of sectors through all four packs.

CYLINDER EQU    160
PACK    EQU     203*CYLINDER

* DREAD and DWRITE: move B3 sectors, from the one numbered in A, to or from the words at Q.
DREAD   UJP     **
        STAQ    DISK.SECTOR
        ENA     40B
        LDQ     =O74000000
        RTJ     DISK
        UJP     DREAD

DWRITE  UJP     **
        STAQ    DISK.SECTOR
        ENA     41B
        LDQ     =O76000000
        RTJ     DISK
        UJP     DWRITE

* DISK: takes the function code in A and the transfer instruction in Q. A transfer may not leave its cylinder.
DISK    UJP     **
        INA     10000B
        SWA     .DO
        STQ     .MOVE
        STI     .LEFT,3
.PART   LDA     .SECTOR
        SHAQ    -24
        DVA     =DPACK
        INA     11010B
        SWA     .UNIT
        ENA     0
        DVA     =DCYLINDER
        STQ     .COUNT
        SHA     12
        AQA
        STA     .PLACE
        ENA     CYLINDER
        SBA     .COUNT
        LDQ     .LEFT
        AQJ,LT  *+2
        LDA     .LEFT
        STA     .COUNT
        RAD     .SECTOR
        LDA     .WORDS
        SWA     .MOVE+1
        LDA     .COUNT
        SHA     6
        RAD     .WORDS
        LDA     .WORDS
        SWA     .MOVE
.UNIT   CON     0,1
        UJP     .ERROR
        SEL     10B,1
        UJP     .ERROR
        OUTW    1,.PLACE,.PLACE+1
        UJP     *-2
        AWAIT   2
.DO     SEL     0,1
        UJP     .ERROR
.MOVE   INPW    1,**,**
        UJP     *-2
        AWAIT   2
        EXS     4,1
        UJP     .ERROR
        LDA     .LEFT
        SBA     .COUNT
        STA     .LEFT
        AZJ,NE  .PART
        UJP     DISK
.ERROR  RTJ     NEWLINE
        FAIL    "A DISK ADDRESS IS WRONG"
.SECTOR OCT     0
.WORDS  OCT     0
.LEFT   OCT     0
.COUNT  OCT     0
.PLACE  OCT     0
