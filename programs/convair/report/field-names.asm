* The names on format cards that are not simply keys of a record. A row is the name, the code in values.asm or
* index.asm that gives its values, and three words for that code. The first three rows are all that an index may use.

NAMEROW EQU     7
ANYCLASS EQU    7577            ; a mask under which 1K and 3K are alike

INDEXNAMES BSS  3               ; the S card's field
        WORD    ENTRYKEY,0,0,0
        TEXT    "ACCESS"
        WORD    ENTRYACCESS,0,0,0
RECORDNAMES TEXT "COUNT "
        WORD    COUNTVALUE,0,0,0
SORTNAMES TEXT  "SOURCE"
        WORD    SOURCEVALUE
        TEXT    "CORPOR"
        TEXT    "TERMS "
        WORD    TERMVALUE,ANYCLASS,"1K",0
        TEXT    "TERMS1"
        WORD    TERMVALUE,7777,"1K",0
        TEXT    "TERMS3"
        WORD    TERMVALUE,7777,"3K","*"
        TEXT    "WEIGHT"
        WORD    WEIGHTVALUE,7777,"0W",0
KEYROW  WORD    KEYVALUE,0,0,0

ACCESSFIELD WORD KEYVALUE
        TEXT    "ACCESS"
