* What every one of the programs starts with.

        INCLUDE "../../machines/cdc3150/library/macros.asm"
        INCLUDE "../../machines/cdc3150/library/text.asm"
        INCLUDE "../../machines/cdc3150/library/print.asm"
        INCLUDE "../../machines/cdc3150/library/cards.asm"
        INCLUDE "../../machines/cdc3150/library/tape.asm"
        INCLUDE "../../machines/cdc3150/library/disk.asm"
        INCLUDE "../../machines/cdc3150/library/files.asm"
        INCLUDE "layout.asm"
        INCLUDE "master.asm"
