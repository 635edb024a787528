* CODES: reads a field of five-digit codes, with blanks between, into CODE. Gives A = -1 if it holds anything else.

NCODES  OCT     0
CODE    BSS     170

CODES   ROUTINE
        STA     .FIELD
        SCHA    .GET
        SCHA    .AFTER
        STI     .LENGTH,3
        ENI     0,1
        ENI     0,2
.NEXT   STI     NCODES,2
        TIA     1
        LDQ     .LENGTH
        AQJ,GE  .OUT
.GET    LACH    **,1
        INI     1,1
        IFEQ    BLANK,.NEXT
        TIA     1
        INA,S   -1
        ADA     .FIELD
        ENI     5,3
        RTJ     NUMBER
        AZJ,LT  .OUT
        STA     CODE,2
        INI     1,2
        INI     4,1
        TIA     1
        LDQ     .LENGTH
        AQJ,EQ  .NEXT
        AQJ,GE  .BAD
.AFTER  LACH    **,1
        IFEQ    BLANK,.NEXT
.BAD    ENA,S   -1
        RETURN  CODES
.FIELD  OCT     0
.LENGTH OCT     0
