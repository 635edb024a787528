* All the accession numbers of one descriptor, in storage.

NUMBERS BSS     CAPACITY
NNUMBERS OCT    0

* COLLECT: adds the number in A.
COLLECT UJP     **
        LDI     NNUMBERS,3
        ISE     CAPACITY,3
        UJP     .ROOM
        FAIL    "THE SEARCH FILE IS DAMAGED: A DESCRIPTOR HAS MORE DOCUMENTS THAN THE FILE HOLDS"
.ROOM   STA     NUMBERS,3
        AGAIN   NNUMBERS,COLLECT
