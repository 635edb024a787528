* The block that INITIAL READ brings in. It reads all of storage from servo 1, and its own place last.

        ORG     0
        11      31 060
        31 120  31 180
        31 240  31 300
        31 360  31 420
        31 480  31 540
        31 600  31 660
        31 720  31 780
        31 840  31 900
        31 940  61
LAST    30 000  U 000           ; The control register keeps this pair while the block falls on it.
        END
