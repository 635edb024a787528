* The card bootstrap and loader. Both are ours: Convair's report names them, and nothing more survives.
*
* LOAD and START read the bootstrap card into 0:0000 and enter it. It reads the loader's cards into bank 3,
* where few programs load anything. The loader then takes cards up to the end card:
*   a program card, which has a 7-9 punch in column 1 (see isa/cdc160a/object-deck.ts);
*   a change card: an octal address, then octal words for that cell and those after it, with blanks between.
*     A fifth digit before the address names the bank.  Example:  0137 0001 0001 0001
* The program is entered with every bank control at its own bank.

CARDS   EQU     3               ; the loader's length in cards
COLUMNS EQU     80D
READONE EQU     4502
STATUS  EQU     4540
MISREAD EQU     100

        BNK3
        ORG     70
CELLS   BSS     0
COLUMN  BSS     1               ; the address of the next column of the card
TARGET  BSS     1               ; where the next word goes
COUNT   BSS     1
VALUE   BSS     1
HIGH    BSS     1               ; the digit before VALUE's four
HOLES   BSS     1
DIGITS  BSS     1
CELLSEND BSS    0

        BNK0
        ORG     0
BOOT    SID     3
.NEXT   EXC     READONE
        INP     .FIRST
.LIMIT  WORD    LOADER+COLUMNS
        STF     .FIRST          ; A is one past the card just read
        ADC     COLUMNS
        STB     .LIMIT
        AOF     .LEFT
        NZB     .NEXT
        LDC     LOADER
        SRJ     3
.FIRST  WORD    LOADER
.LEFT   WORD    -CARDS

        BNK3
        ORG     7300
LOADER  SIC     0               ; wipe the bootstrap, so that a program finds its direct cells clear
        LDC     COLUMNS
        STD     TARGET
.WIPE   LCN     1
        RAD     TARGET
        LDN     0
        STI     TARGET
        LDD     TARGET
        NZB     .WIPE
        SIC     3
        ZJF     READ

* Halts here with A = 0100 for a misread card, 0001 for a wrong check sum and 0002 for a bad change card.
* START goes on with the next card, which should be the same one, mended.
BADCARD HLT
READ    EXC     READONE
        INP     .FIRST,CARD+COLUMNS
        EXC     STATUS
        INA
        LPC     MISREAD
        NZB     BADCARD
        LDF     .FIRST
        STD     COLUMN
        LDI     COLUMN
        LPN     5
        SCN     5
        ZJF     BINARY
        JFI     1
        WORD    CHANGE
.FIRST  WORD    CARD

BINARY  STD     VALUE
.SUM    LDI     COLUMN
        RAD     VALUE
        AOD     COLUMN
        SBC     CARD+COLUMNS
        NZB     .SUM
        LDD     VALUE
        ZJF     .SOUND
        LDN     1
        NZB     BADCARD
.SOUND  LDM     CARD+1
        STD     TARGET
        LDC     CARD+4
        STD     COLUMN
        LDM     CARD
        LS6
        LPN     7
        STD     HIGH
        LCM     CARD+2
        STD     COUNT
        SCC     7777
        ZJF     START
.WORD   LDI     COLUMN
        JPR     STORE
        AOD     COLUMN
        AOD     COUNT
        NZB     .WORD
TOREAD  JFI     1
        WORD    READ

START   LDD     HIGH
        ADN     70              ; makes an ACJ
        STF     .ENTER
        LDD     TARGET
.ENTER  ACJ     0

* Stores A at TARGET in bank HIGH, and steps TARGET.
        JFI     1
STORE   WORD    0
        STD     VALUE
        LDD     HIGH
        ADN     20              ; makes an SIC
        STF     .BANK
        LDD     VALUE
.BANK   SIC     0
        STI     TARGET
        SIC     3
        AOD     TARGET
        JFI     1
        WORD    STORE-1

* COUNT is zero until the address has been read. DIGITS counts those of the number in hand.
CHANGE  LDN     0
        STD     COUNT
        STD     HIGH
.NUMBER LDN     0
        STD     VALUE
        STD     DIGITS
.COLUMN LDD     COLUMN
        SBC     CARD+COLUMNS+1
        ZJB     TOREAD
        LDI     COLUMN
        STD     HOLES
        AOD     COLUMN
        LDD     HOLES
        ZJF     .BLANK
        AOD     DIGITS
        ADD     COUNT           ; so that only the address may have five digits
        SBN     6
        PJF     .BAD
        LDD     VALUE
        LS3
        STD     VALUE
        LPN     7
        RAD     HIGH
        LDD     VALUE
        LPC     7770
        STD     VALUE
.ROW    LDD     HOLES           ; row 0 is 1000, and each row below it half the last
        SBC     1000
        ZJB     .COLUMN
        SRD     HOLES
        AOD     VALUE
        LPN     7
        NZB     .ROW
.BAD    LDN     2
        JFI     1
        WORD    BADCARD
.BLANK  LDD     DIGITS
        ZJB     .COLUMN
        LDD     COUNT
        NZF     .DATA
        AOD     COUNT
        LDD     VALUE
        STD     TARGET
        PJB     .NUMBER
        NJB     .NUMBER
.DATA   LDD     VALUE
        JPR     STORE
        JFI     1
        WORD    .NUMBER

CARD    BSS     COLUMNS+1       ; the last word stays zero, a blank that ends the last number
LOADEREND BSS   0
        ASSERT  CARD<=LOADER+CARDS*COLUMNS,"the loader does not fit on its cards"
        END     BOOT
