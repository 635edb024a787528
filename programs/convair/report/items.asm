* A format, and a request's heading lines, are each kept as a list of items. An item is the address of the next, its
* kind, and its own words. A zero ends the list.

* A format's kinds of item, and their words.
K.TEXT  EQU     0               ; row, position, the letter after $ or zero, characters
K.TITLE EQU     1               ; position, characters
K.RULE  EQU     2               ; position
K.SORT  EQU     3               ; a field
K.BESIDE EQU    4               ; position, width, fields
K.BELOW EQU     5
K.PAPER EQU     6
K.GRID  EQU     7               ; position, width, cells across, a field

FIELDWORDS EQU  5               ; the code that gives its values, three words for that code, and what follows a value
ACROSS  EQU     1
UNDERENTRY EQU  2

PAPERWIDTH EQU  120D
FILMWIDTH EQU   124D
MOSTLINES EQU   76D
LASTROW EQU     8D
MOSTCELLS EQU   8D
GUTTER  EQU     2               ; between the cells of a grid
LONGLINE EQU    40D             ; the widths of $H, and of $N and $D
SHORTLINE EQU   20D
EACH    EQU     77              ; in place of an inquiry's number
