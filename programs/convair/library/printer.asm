* The print line. The PUT routines keep the indirect bank, apart from PUTTEXT.

* Clears the line, and has the carriage tape pass over the folds.
        ROUTINE OPENPRINT
        EXC     0611
        JPR     CLEARLINE
        RETURN  OPENPRINT

        ROUTINE CLEARLINE
        SIC     0
        TAB     1
.BLANK  LDN     20              ; the printer's blank
        STI     LINEPOS
        AOD     LINEPOS
        SCC     LINEEND
        NZB     .BLANK
        TAB     1
        RETURN  CLEARLINE

        ROUTINE PRINT
        SIC     0
        EXC     0600
        OUT     .FIRST,LINEEND
        EXC     0605
        AOD     LINES
        JPR     CLEARLINE
        RETURN  PRINT
.FIRST  WORD    LINE

* Goes to the top of a page, unless nothing has been printed on this one.
        ROUTINE NEWPAGE
        LDD     LINES
        ZJB     NEWPAGE-1
        EXC     0604
        SET     LINES,0
        RETURN  NEWPAGE

* In: A, a character in internal or external BCD. Out: A, the same character in the other.
        ROUTINE RECODE
        STD     CH
        ZJF     .ZERO
        SCN     12
        ZJB     RECODE-1
        LDD     CH
        LPN     20
        LS1
        SCD     CH
        RETURN  RECODE
.ZERO   LDN     12
        RETURN  RECODE

* In: A, a character for the line. One past the line's end is dropped.
        ROUTINE PUTCH
        LPN     77
        JPR     RECODE
        STD     CH
        LDD     LINEPOS
        SCC     LINEEND
        ZJB     PUTCH-1
        CTA
        RS2
        RS1
        LPN     7
        ADN     20              ; makes the SIC that puts the bank back
        STF     .BANK
        SIC     0
        LDD     CH
        STI     LINEPOS
        AOD     LINEPOS
.BANK   SIC     0
        RETURN  PUTCH

* In: A, two characters.
        ROUTINE PUTPAIR
        STF     .PAIR
        LS6
        JPR     PUTCH
        LDF     .PAIR
        JPR     PUTCH
        RETURN  PUTPAIR
.PAIR   WORD    0

* In: A, the address of COUNT characters, one to a word, in the indirect bank.
        ROUTINE PUTCHARS
        STD     DIGIT
.NEXT   LDI     DIGIT
        JPR     PUTCH
        AOD     DIGIT
        LCN     1
        RAD     COUNT
        NZB     .NEXT
        RETURN  PUTCHARS

* For SAY. In: after the call, the address at which to go on, then the characters. Sets the indirect bank to 0.
        ROUTINE PUTTEXT
        SIC     0
        LDB     PUTTEXT
        STD     DIGIT
        LDI     DIGIT
        STB     PUTTEXT
        SBD     DIGIT
        SBN     1
        STD     COUNT
        AOD     DIGIT
        JPR     PUTCHARS
        RETURN  PUTTEXT
