* Decides whether a query accepts the entry whose fields are in CODES.
*
* A query is read afresh for each entry, and only as far as is needed. So, as in 1965, a fault in it ends the job
* only when some entry leads the reading to that fault. Index register 1 points at the character in hand.

* For fields 1 to 12: the first of its codes, and how many it has.
FIELDS  PZE     CODES,0,1
        PZE     CODES+1,0,1
        PZE     CODES+2,0,1
        PZE     CODES+3,0,1
        PZE     CODES+4,0,4
        PZE     CODES+8,0,1
        PZE     CODES+9,0,4
        PZE     CODES+13,0,1
        PZE     CODES+14,0,1
        PZE     CODES+15,0,1
        PZE     CODES+16,0,1
        PZE     CODES+17,0,2

DESIGNATOR BSS  1
WANTED  BSS     1

* Jumps if the character in hand is this one.
WHEN    MACRO   CODE,TARGET
        CAL     0,1
        ERA     =O&CODE
        TZE     &TARGET
        ENDM
UNLESS  MACRO   CODE,TARGET
        CAL     0,1
        ERA     =O&CODE
        TNZ     &TARGET
        ENDM
* The codes are 74 (, 34 ), 54 *, 20 +, 40 - and 60 blank.

* In: the query's address. Out: the accumulator is zero if the entry is rejected.
EVALUATE ENTER
        PAC     0,1
        UNLESS  74,ENDJOB
.PLUS   TSX     ITEM,4
        TNZ     .SATISFIED
.SEEK   UNLESS  20,.NOTPLUS     ; look for another plus item
        TXI     *+1,1,-1
        WHEN    74,.PLUS
.NOTPLUS WHEN   40,.OUT
        WHEN    60,.OUT
        TXI     .SEEK,1,-1
.SATISFIED TXI  *+1,1,-1
.MINUS  WHEN    60,.ACCEPT      ; look for a minus item
        UNLESS  40,.SATISFIED
        TXI     *+1,1,-1
        UNLESS  74,ENDJOB
        TSX     ITEM,4
        TZE     .MINUS
        PXA     0,0
        TRA     .OUT
.ACCEPT CLA     =1
        LEAVE   1

* The three routines below move index register 1 along, and use index register 2 freely.

* Tests an item: conditions joined by *. In: at its opening parenthesis.
* Out: the accumulator is zero if a condition fails, with the reading stopped there; otherwise at the closing one.
ITEM    SXA     .OUT,4
.CONDITION TXI  *+1,1,-1
        STZ     DESIGNATOR
        CAL     0,1
        SUB     =10
        TPL     ENDJOB
.DIGIT  LDQ     DESIGNATOR
        MPY     =10
        XCA
        ADD     0,1
        STO     DESIGNATOR
        TXI     *+1,1,-1
        CLA     =9
        SUB     0,1
        TPL     .DIGIT
        WHEN    74,.COMPOUND
        TSX     DESCRIPTOR,4
        TRA     .TESTED
.COMPOUND TSX   COMPOUND,4
.TESTED TZE     .OUT
        WHEN    54,.CONDITION
        UNLESS  34,ENDJOB
        CLA     =1
.OUT    AXT     **,4
        TRA     1,4

* Tests descriptors in parentheses. A * asks for the next as well, and a + offers it instead.
* Out: the accumulator is zero if they fail; otherwise the reading is past their closing parenthesis.
COMPOUND SXA    .OUT,4
.NEXT   TXI     *+1,1,-1
        TSX     DESCRIPTOR,4
        TNZ     .FOUND
        WHEN    20,.NEXT
        PXA     0,0
        TRA     .OUT
.FOUND  WHEN    54,.NEXT
.CLOSE  WHEN    34,.CLOSED
        PXA     0,1
        PAC     0,2
        PXA     0,2
        SUB     QUERYEND
        TPL     ENDJOB          ; there is none, on this card or any after it
        TXI     .CLOSE,1,-1
.CLOSED TXI     *+1,1,-1
        CLA     =1
.OUT    AXT     **,4
        TRA     1,4

* Reads a descriptor of up to six characters, as far as *, + or ).
* Out: the accumulator is zero unless the field that DESIGNATOR names has it.
DESCRIPTOR SXA  .OUT,4
        STZ     WANTED
        AXT     36,2            ; the bits not yet filled
.CHAR   WHEN    54,.WHOLE
        WHEN    34,.WHOLE
        WHEN    20,.WHOLE
        TXL     ENDJOB,2,0
        CAL     WANTED
        ALS     6
        ORA     0,1
        SLW     WANTED
        TXI     *+1,2,-6
        TXI     .CHAR,1,-1
.WHOLE  TXH     .FIELD,2,35     ; an empty descriptor stays zero
        SXA     .PAD,2
        CAL     WANTED
        LDQ     BLANKS
.PAD    LGL     **
        SLW     WANTED
.FIELD  CLA     DESIGNATOR
        TZE     ENDJOB
        PAC     0,2
        SUB     =13
        TZE     ENDJOB
        TPL     ENDJOB
        CAL     FIELDS-1,2
        PAC     0,2
        PDX     0,4
.CODE   CAL     0,2
        ERA     WANTED
        TZE     .FOUND
        TXI     *+1,2,-1
        TIX     .CODE,4,1
        PXA     0,0
        TRA     .OUT
.FOUND  CLA     =1
.OUT    AXT     **,4
        TRA     1,4
