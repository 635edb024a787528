* Limit codes 50 to 59. The cards' text is gathered in bank 2, and turned into steps when the inquiry ends.

* Adds columns 13 to 59 to the equation, as far as its $ or the card's last character.
        ROUTINE EQUATIONCARD
        JPR     ONLYONCE
        LDD     EQDONE
        NZF     .ORDER
        LDD     EQEND
        NZF     .TEXT
        LDD     CODE
        SBN     50D
        ZJF     .TEXT
.ORDER  REJECT  C.ORDER
.TEXT   LDC     CARD+61D
        JPR     TRIMMED
        NZF     .CHAR
        REJECT  C.BLANK
.CHAR   LDD     COL
        SCC     CARD+60D
        NZF     .ROOM
        REJECT  C.CARD
.ROOM   JPR     CARDCH
        SIC     2
        STI     EQEND
        AOD     EQEND
        LDN     BLANK           ; which an equation with no $ will run into
        STI     EQEND
        LDD     CHAR
        SCN     "$"
        ZJF     .DONE
        LDC     CARD+61D
        JPR     TRIMMED
        NZB     .CHAR
        RETURN  EQUATIONCARD
.DONE   AOD     EQDONE
        RETURN  EQUATIONCARD

* In: A, a character. Out: A, the step for that operator; or zero if it is none.
        ROUTINE OPERATOROF
        STD     CH
        SCN     "."
        ZJF     .AND
        LDD     CH
        SCN     "+"
        ZJF     .OR
        LDD     CH
        SCN     "-"
        ZJF     .NOT
        LDN     0
        RETURN  OPERATOROF
.NOT    ADN     1
.OR     ADN     1
.AND    ADN     E.AND
        RETURN  OPERATOROF

* Out: the equation's next character, in A and CHAR. A blank refuses the inquiry.
        ROUTINE EQCH
        SIC     2
        LDI     EQAT
        STD     CHAR
        AOD     EQAT
        LDD     CHAR
        SCN     BLANK
        NZF     .GOOD
        REJECT  C.BLANK
.GOOD   LDD     CHAR
        RETURN  EQCH

* Jumps if CHAR is the character given.
WHEN    MACRO   CHARACTER,TARGET
        LDD     CHAR
        SCN     &CHARACTER
        IFZERO  &TARGET
        ENDM

* Checks the equation and adds its entry. An expression that starts with no operator is anded with one.
        ROUTINE COMPILE
        LDN     P.EQUATION
        STD     TESTED
        JPR     OPENENTRY
        SET     EQAT,0
        STD     DEPTH
.START  JPR     EQCH
        WHEN    ")",.EMPTY
        WHEN    "+",.ILLEGAL    ; one or anything is always one
        LDD     CHAR
        JPR     OPERATOROF
        NZF     .OPERATOR
        LDN     E.AND
        JPR     ADDWORD
        JMP     .OPERAND
.OPERATOR JPR   ADDWORD
        JPR     EQCH
        JPR     OPERATOROF
        IFNOTZ  .TWICE
        WHEN    ")",.TWICE
.OPERAND WHEN   "$",.ENDING
        LDD     CHAR
        SCN     "("
        NZF     .LABEL
        JPR     ADDWORD
        AOD     DEPTH
        JMP     .START
.LABEL  JPR     OPERAND
        WHEN    "(",.BEFORE
        SET     VALUE,C.OPERATOR
.JOIN   LDD     CHAR            ; VALUE is the error if what follows the operand can follow nothing
        JPR     OPERATOROF
        IFNOTZ  .OPERATOR
        WHEN    "$",.END
        LDD     CHAR
        SCN     ")"
        ZJF     .CLOSE
        LDD     VALUE
        JMP     REJECTED
.CLOSE  LCN     1
        RAD     DEPTH
        NJF     .PARENS
        LDN     E.CLOSE
        JPR     ADDWORD
        JPR     EQCH
        SET     VALUE,C.AFTER
        NZB     .JOIN
.END    LDD     DEPTH
        NZF     .PARENS
        LDN     E.END
        JPR     ADDWORD
        RETURN  COMPILE
.PARENS REJECT  C.PARENS
.EMPTY  LDD     DEPTH
        ZJB     .PARENS
        REJECT  C.EMPTY
.ILLEGAL REJECT C.OPERATOR
.TWICE  REJECT  C.TWICE
.ENDING REJECT  C.ENDING
.BEFORE REJECT  C.BEFORE

* Adds the term's address for the label that begins with CHAR. Out: CHAR, what follows the label.
        ROUTINE OPERAND
        SET     LABEL,0
.LETTER LDD     CHAR
        JPR     ISLETTER
        NZF     .WHOLE
        LDD     LABEL
        LPC     7700
        ZJF     .ROOM
        REJECT  C.LETTERS
.ROOM   LDD     LABEL
        LS6
        SCD     CHAR
        STD     LABEL
        JPR     EQCH
        JMP     .LETTER
.WHOLE  LDD     LABEL
        NZF     .LOOK
        REJECT  C.OPERATOR
.LOOK   JPR     LOOKUP
        NZF     .KNOWN
        REJECT  C.LABEL
.KNOWN  JPR     ADDWORD
        RETURN  OPERAND
