* The weight that a record gathers from an inquiry's terms, from 0 to 4095, and the processor that tests it.

* In: A, a term's measures. The adder would make 4095 zero and go round again, so the sum stops there.
        ROUTINE ADDWEIGHT
        RS2
        RS2
        RS1
        LPC     177
        ADD     WEIGHT
        STD     T1
        NJF     .KEEP
        LDD     WEIGHT
        PJF     .KEEP
        LCN     0               ; it was 2048 or more, and has gone round
        STD     T1
.KEEP   COPY    WEIGHT,T1
        RETURN  ADDWEIGHT

MINIMUM LDD     WEIGHT
        NJF     .PASSES         ; 2048 or more
        SBI     ENTRY
        IFNEG   NEXTSPEC
.PASSES JMP     NEXTENTRY
