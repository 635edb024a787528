* The items of a unit record, in the order in which they are printed. Items 02 and 92 have no field.

ITEMNO  EQU     0               ; The words of an entry.
ITEMAT  EQU     1
ITEMLONG EQU    2
CAPTION EQU     3
ITEMSIZE EQU    7

ITEM    MACRO   NUMBER,FIELD,LENGTH,WORDS
        VFD     A24/&NUMBER,C24/&FIELD,A24/&LENGTH
        BCD     &WORDS
        ENDM

ITEMS   BSS     0
        ITEM    1,CLASS,1,"CLASSIFICATION  "
        ITEM    3,TITLE,240,"TITLE           "
        ITEM    4,TCLASS,1,"TITLE CLASS     "
        ITEM    5,SUPPRESS,1,"SUPPRESSED      "
        ITEM    11,AUTHOR,32,"AUTHOR          "
        ITEM    12,AUTHOR+32,32,"AUTHOR          "
        ITEM    13,AUTHOR+64,32,"AUTHOR          "
        ITEM    14,AUTHOR+96,32,"AUTHOR          "
        ITEM    15,AUTHOR+128,32,"AUTHOR          "
        ITEM    16,AUTHOR+160,32,"AUTHOR          "
        ITEM    21,CORPORATE,68,"CORPORATE AUTHOR"
        ITEM    22,CORPORATE+68,68,"CORPORATE AUTHOR"
        ITEM    23,SERIES,24,"SERIES          "
        ITEM    24,SERIES+24,24,"SERIES          "
        ITEM    25,SERIES+48,24,"SERIES          "
        ITEM    26,CONTRACT,24,"CONTRACT        "
        ITEM    27,CONTRACT+24,24,"CONTRACT        "
        ITEM    28,CONTRACT+48,24,"CONTRACT        "
        ITEM    6,YEAR,4,"YEAR            "
        ITEM    7,PAGES,4,"PAGES           "
BEYONDCITE BSS  0
        ITEM    8,SOURCE,120,"SOURCE          "
        ITEM    9,NOTES,144,"NOTES           "
        ITEM    30,TERM,240,"DESCRIPTORS     "
        ITEM    90,SUMMARY,980,"ABSTRACT        "
        ITEM    91,ACLASS,1,"ABSTRACT CLASS  "
ENDITEMS BSS    0
