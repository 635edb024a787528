* Handing files from one program to the next on the work pack. Each routine takes a file in B3, and in Q its place
* in WORKHEAD: WORKFILE or WORKFILE+3.

* RESIZE: gives the file in B3 records of A words, in blocks of 8 sectors, and a whole area to fill.
RESIZE  UJP     **
        STA     SIZE,3
        ENA     0
        ENQ     512
        DVA     SIZE,3
        STA     PERBLOCK,3
        MUA     =DAREABLOCKS
        STA     MOST,3
        UJP     RESIZE

HANDON  ROUTINE
        SHAQ    24
        TAI     1
        LDA     COUNT,3
        STA     0,1
        LDA     SIZE,3
        LDQ     KEYWORDS,3
        STAQ    1,1
        RTJ     FLUSH
        RETURN  HANDON

TAKEOVER ROUTINE
        SHAQ    24
        TAI     1
        LDA     0,1
        STA     COUNT,3
        LDAQ    1,1
        STQ     KEYWORDS,3
        RTJ     RESIZE
        RETURN  TAKEOVER
