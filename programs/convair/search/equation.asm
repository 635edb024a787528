* The processor of equations. There is no precedence: each operand is applied to the work value as it comes.
* An opening parenthesis puts the work value and the waiting operator on the stack.

EQUATION SET    DEPTH,STACK
.START  SET     WORK,1
.STEP   SIC     1
        LDD     ENTRY
        SCD     FOLLOWS
        IFZERO  PASTEND
        LDI     ENTRY
        STD     OPERATOR
        AOD     ENTRY
        LDD     OPERATOR
        SBN     E.AND
        NJF     .VALUE
        SBN     E.CLOSE-E.AND
        PJF     .NOOPERAND
        LDI     ENTRY
        STD     T1
        AOD     ENTRY
        LDD     T1
        ZJF     .OPEN
        LDI     T1
        LPC     7777-T.PUBLISHED
        STD     VALUE
.APPLY  JPR     APPLY
        STD     WORK
        JMP     .STEP
.VALUE  LDD     OPERATOR
        IFZERO  STEPZERO
        JMP     STEPONE
.OPEN   SIC     3
        LDD     OPERATOR
        LS1
        SCD     WORK
        STI     DEPTH
        AOD     DEPTH
        SCC     STACKEND
        NZB     .START
        JMP     TOODEEP
.NOOPERAND ZJF  .CLOSE
        SBN     E.END-E.CLOSE
        IFNOTZ  BADSTEP
        LDD     DEPTH
        SCC     STACK
        ZJF     .RESULT
        LDN     0
        JMP     UNCLOSED
.RESULT LDD     WORK
        IFZERO  NEXTSPEC
        SBN     1
        IFZERO  NEXTENTRY
        JMP     BADRESULT
.CLOSE  LDD     DEPTH
        SCC     STACK
        IFZERO  UNOPENED
        COPY    VALUE,WORK
        LCN     1
        RAD     DEPTH
        SIC     3
        LDI     DEPTH
        LPN     1
        STD     WORK
        LDI     DEPTH
        RS1
        STD     OPERATOR
        JMP     .APPLY

* Out: A, the result of WORK, OPERATOR and VALUE.
        ROUTINE APPLY
        LDD     VALUE
        LPC     7776
        IFNOTZ  BADOPERAND
        LDD     OPERATOR
        SBN     E.AND
        ZJF     .AND
        SBN     E.OR-E.AND
        ZJF     .OR
        SBN     E.NOT-E.OR
        IFNOTZ  BADOPERATOR
        LCD     VALUE
        LPD     WORK
        RETURN  APPLY
.AND    LDD     VALUE
        LPD     WORK
        RETURN  APPLY
.OR     LDD     VALUE
        NZB     APPLY-1
        LDD     WORK
        RETURN  APPLY
