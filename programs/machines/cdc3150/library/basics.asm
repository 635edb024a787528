* The parts of the library that every program which keeps files needs, in the order in which they depend on each other.

        INCLUDE "macros.asm"
        INCLUDE "text.asm"
        INCLUDE "print.asm"
        INCLUDE "cards.asm"
        INCLUDE "tape.asm"
        INCLUDE "disk.asm"
        INCLUDE "files.asm"
