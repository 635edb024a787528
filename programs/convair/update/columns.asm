* A correction card, which is ours. Columns 1-8 hold a field's key, and these its text. A blank key carries the text on.

TEXTAT  EQU     11D
TEXTLAST EQU    70D             ; ten whole buckets
