* Writes orders for the S-C 4020. One is 36 bits, which are three of our words:
*   a point    order (6), unused (2), X (10), character (6), unused (2), Y (10)
*   a vector   ones (2), DX (6), X (10), rightward (1), upward (1), DY (6), Y (10)
* After an order to begin typing, each holds six characters, until one of them is O.STOP.
* These leave the indirect bank at TEXTS.

O.PLOT  EQU     0
O.STOP  EQU     12
O.TYPE  EQU     20
O.CAMERA EQU    41              ; the film's, not the paper's
O.ADVANCE EQU   46
VECTOR  EQU     6000
RIGHTWARD EQU   40
LONGEST EQU     63D             ; steps in a vector

* Types the composed line, with its position 0 at FILMX, FILMY.
        ROUTINE TYPELINE
        SIC     TEXTS
        LDN     O.STOP
        STI     USED            ; ends the typing with no other test
        COPY    Y,FILMY
        SET     FROM,COMPOSED
.SEEK   LDD     FROM
        SCD     USED
        ZJF     .DONE
        LDI     FROM
        SCN     BLANK
        ZJF     .PASS
        LDD     FROM
        SBC     COMPOSED-1
        LS3
        ADD     FILMX
        STD     X
        JPR     TYPED
        STD     VALUE
        SCN     O.STOP
        ZJF     .PLOT
        LDN     O.TYPE
        JPR     POINT
        JPR     TYPERUN
        JMP     .SEEK
.PLOT   LDI     FROM
        STD     VALUE
        LDN     O.PLOT
        JPR     POINT
.PASS   AOD     FROM
        NZB     .SEEK
.DONE   LDN     BLANK
        STI     USED
        RETURN  TYPELINE

* Writes words of characters, up to and including one with O.STOP in it.
        ROUTINE TYPERUN
.ORDER  SET     COUNT,-3
.PAIR   JPR     TYPED
        LS6
        STD     T1
        JPR     TYPED
        STD     VALUE
        SCD     T1
        JPR     PUTFILM
        AOD     COUNT
        NZB     .PAIR
        LDD     VALUE
        SCN     O.STOP
        NZB     .ORDER
        RETURN  TYPERUN

* Out: A, the character at FROM, which moves on. While typing, the recorder obeys 12, 52 and 56 and does not show them.
* For those, A is O.STOP and FROM stays, so that the character can be plotted by itself.
        ROUTINE TYPED
        LDI     FROM
        STD     CH
        LPN     33
        SCN     O.STOP
        NZF     .PLAIN
        LDD     CH
        SCN     16              ; the fourth code with those bits
        ZJF     .PLAIN
        LDN     O.STOP
        RETURN  TYPED
.PLAIN  AOD     FROM
        LDD     CH
        RETURN  TYPED

* In: A, an order that has no place or character.
        ROUTINE PLAINORDER
        STD     T1
        LDN     0
        STD     X
        STD     Y
        STD     VALUE
        LDD     T1
        JPR     POINT
        RETURN  PLAINORDER

* In: A, the order; X and Y; and VALUE, the character.
        ROUTINE POINT
        LS6
        JPR     PUTX
        LDD     Y
        JPR     PUTFILM
        RETURN  POINT

* Writes an order's first two words. In: A, the bits before X; and VALUE, the six after it.
        ROUTINE PUTX
        STD     T1
        LDD     X
        LS6
        LPN     17
        SCD     T1
        JPR     PUTFILM
        LDD     X
        LPN     77
        LS6
        SCD     VALUE
        JPR     PUTFILM
        RETURN  PUTX

* Draws a line of A steps rightward from X, Y. X moves to its end.
        ROUTINE RULEACROSS
        STD     T2
.PIECE  JPR     NEXTPIECE
        ZJB     RULEACROSS-1
        SET     VALUE,RIGHTWARD
        LDD     COUNT
        LS3
        LS1
        SCC     VECTOR
        JPR     PUTX
        LDD     Y
        JPR     PUTFILM
        LDD     COUNT
        RAD     X
        NZB     .PIECE

* Draws a line of A steps downward from X, Y. Y moves to its end.
        ROUTINE RULEDOWN
        STD     T2
.PIECE  JPR     NEXTPIECE
        ZJB     RULEDOWN-1
        RS2
        STD     VALUE
        LDC     VECTOR
        JPR     PUTX
        LDD     COUNT
        LPN     3
        LS6
        LS3
        LS1
        SCD     Y
        JPR     PUTFILM
        LDD     COUNT
        RAD     Y
        NZB     .PIECE

* Takes as much of the length in T2 as one vector can draw. Out: that, in A and COUNT.
        ROUTINE NEXTPIECE
        LDD     T2
        SBN     LONGEST
        NJF     .REST
        LDN     0
.REST   ADN     LONGEST
        STD     COUNT
        LDD     T2
        SBD     COUNT
        STD     T2
        LDD     COUNT
        RETURN  NEXTPIECE

* In: A, a word for the tape.
        ROUTINE PUTFILM
        SIC     TEXTS
        STI     OUTPOS
        AOD     OUTPOS
        SCC     FILMBLOCKEND
        NZB     PUTFILM-1
        JPR     FLUSHFILM
        RETURN  PUTFILM

        ROUTINE FLUSHFILM
        LDD     OUTPOS
        STF     .LIMIT
        SCC     FILMBLOCK
        ZJB     FLUSHFILM-1
        JPR     SETTLE
        SIC     TEXTS
        EXC     ODD
        EXC     WRITE+FILMUNIT
        OUT     .FIRST
.LIMIT  WORD    0
        SET     OUTPOS,FILMBLOCK
        LDN     FILMUNIT
        JPR     STATUSOF
        LPN     ATMARK
        STD     FULL
        RETURN  FLUSHFILM
.FIRST  WORD    FILMBLOCK
