* The console typewriter.

* TYPE: types the line, and clears it.
TYPE    ROUTINE
        ON      LENGTH,LINE,WIDTH-1
        TAI     2
        INA     1
        STA     .COUNT
        ENA     77B             ; The carriage return.
        SACH    LINE,2
        UJP     .TEST
.CHARACTER LQCH LINE,2
        SHAQ    24
        TAI     1
        LACH    TYPEDAS,1
        SACH    LINE,2
.TEST   IJD     .CHARACTER,2
        ECHA    LINE
        TAM     23B
        ADA     .COUNT
        TAM     33B
        CTO
        AWAIT   400B
        RTJ     NEWLINE
        RETURN  TYPE
.COUNT  OCT     0

* What is typed for each character. The codes of < > _ # and & work the carriage or the shift.
TYPEDAS BCD     "0123456789:=""@%[+ABCDEFGHI(.)\^;-JKLMNOPQR!$*'?) /STUVWXYZ],(-=+"

TYPEDMOST EQU   200
TYPED   BSS     TYPEDMOST/4

* TYPEIN: reads a line into TYPED. Gives its length in A, or -1 if it was too long.
TYPEIN  UJP     **
        MAKE    .OVER,0
.MORE   ECHA    TYPED
        TAM     23B
        INA     TYPEDMOST
        TAM     33B
        CTI
        AWAIT   400B
        PAUS    1000B
        UJP     .UNFINISHED
        LDA     .OVER
        AZJ,LT  TYPEIN
        TMA     23B
        ENQ     TYPED
        SHQ     2
        XOQ,S   -0
        AQA
        UJP     TYPEIN
.UNFINISHED MAKE .OVER,-1
        UJP     .MORE
.OVER   OCT     0
