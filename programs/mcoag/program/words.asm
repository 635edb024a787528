* Moving words and characters about.

BLANKS  BCI     1,
HIPAD   OCT     777777777777
POS     PZE     LINE            ; where UNPACK puts its next character
TEMP    BSS     1

* Spreads characters out, one to a word, from POS on. After the call: PZE address,characters to pass over,count.
UNPACK  ENTER
        CAL     1,4
        STA     .LOAD
        PDX     0,2
        ARS     15
        ANA     =7
        STO     TEMP
        ALS     1
        ADD     TEMP
        ALS     1
        STA     .SKIP
        CLA     =6
        SUB     TEMP
        PAX     0,4
        LAC     POS,1
.LOAD   LDQ     **
.SKIP   RQL     **
.CHAR   PXA     0,0
        LGL     6
        SLW     0,1
        TXI     *+1,1,-1
        TNX     .DONE,2,1
        TIX     .CHAR,4,1
        CAL     .LOAD
        ADD     =1
        STA     .LOAD
        LDQ*    .LOAD
        AXT     6,4
        TRA     .CHAR
.DONE   PXA     0,1
        PAC     0,1
        SXA     POS,1
        LEAVE   2

* For STORE.
COPYOUT ENTER
        PAC     0,2
        CAL     1,4
        PAC     0,1
        PDX     0,4
.WORD   CAL     0,1
        SLW     0,2
        TXI     *+1,1,-1
        TXI     *+1,2,-1
        TIX     .WORD,4,1
        LEAVE   2

* For FETCH.
COPYIN  ENTER
        STA     .FROM
        CAL     1,4
        STD     .FROM
        TSX     COPYOUT,4
.FROM   PZE     **,0,**
        LEAVE   2

* Sets words to the logical accumulator. After the call: PZE address,0,count.
FILL    ENTER
        XCL
        CAL     1,4
        PAC     0,1
        PDX     0,2
.WORD   STQ     0,1
        TXI     *+1,1,-1
        TIX     .WORD,2,1
        LEAVE   2

* Out: the accumulator is zero if every word equals the logical accumulator. After the call: PZE address,0,count.
ALLARE  ENTER
        SLW     TEMP
        CAL     1,4
        PAC     0,1
        PDX     0,2
.WORD   CAL     0,1
        ERA     TEMP
        TNZ     .OUT
        TXI     *+1,1,-1
        TIX     .WORD,2,1
        LEAVE   2
