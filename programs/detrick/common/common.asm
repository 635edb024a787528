* What every one of the programs starts with.

        INCLUDE "../../machines/cdc3150/library/basics.asm"
        INCLUDE "layout.asm"
        INCLUDE "halving.asm"
        INCLUDE "master.asm"
