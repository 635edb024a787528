* A loader of one card, or one tape record, for absolute binary. It is ours; the cards' form is the period's.
*
* The load key reads three words into 0-2. The channel takes word 0 as its next command, which brings the rest of
* this record to the top of storage. Each later record's first word is itself the command that loads its data.

        ORG     0
        IOCD    LOADER,,21
        TCOA    *
        TRA     LOADER

* Stands in place of the loader's first word when the program is on tape.
TAPE    RTBA    1

        ORG     32747
LOADER  RCDA
        RCHA    READ
        TCOA    *
        TEFA    BAD
        CAL     HEAD
        PDX     0,1
        TXH     CHECK,1,0
        TRA*    HEAD            ; no words: this is the transfer record
CHECK   ARS     18
        ADD     HEAD
        STA     ADD
        CAL     HEAD
ADD     ACL     **,1
        TIX     ADD,1,1
        ERA     SUM
        TZE     LOADER
* A wrong check sum, or no more records. START goes on with the next.
BAD     HTR     LOADER
READ    IOCP    HEAD,,2
HEAD    BSS     1
SUM     BSS     1
        END
