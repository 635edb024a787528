* SHOEBOX: loads a bibliography from cards, or with JUMP 1 on from tape 0, and then answers at the typewriter.

        INCLUDE "../../machines/cdc3150/library/basics.asm"
        INCLUDE "../../machines/cdc3150/library/sort.asm"
        INCLUDE "../../machines/cdc3150/library/typewriter.asm"

* Types a line.
REPLY   MACRO   WORDS
        SAY     &WORDS
        RTJ     TYPE
        ENDM

* Gives up a command. Each checks all that was typed before it changes anything.
OBJECT  MACRO   WORDS
        SAY     &WORDS
        UJP     REFUSED
        ENDM

* A routine for EACHITEM, which calls the routine LINE for each line of the item.
BYLINES MACRO   LINE
        UJP     **
        ENA     &LINE
        RTJ     EACHLINE
        UJP     *-3
        ENDM

        INCLUDE "items.asm"
        INCLUDE "load.asm"
        INCLUDE "file-name.asm"
        INCLUDE "command.asm"
        INCLUDE "find.asm"
        INCLUDE "browse.asm"
        INCLUDE "edit.asm"
        INCLUDE "luhn.asm"
        INCLUDE "luhn-parts.asm"
        INCLUDE "corporate-names.asm"
        INCLUDE "cited.asm"

COMMANDS BCD    "FIND    SHOW    NEXT    BACK    LIST    SORT    CHANGE  INSERT  DELETE  SAVE    LUHN    CITED   "
        BCD     "NAME    HELP    END     "
ACTIONS VFD     A24/FIND,A24/SHOW,A24/NEXT,A24/BACK,A24/LISTING,A24/REORDER,A24/CHANGE,A24/INSERT,A24/DELETE
        VFD     A24/SAVE,A24/LUHN,A24/CITED,A24/RENAME,A24/HELP,A24/QUIT

START   RTJ     BEGIN
        RTJ     LOAD
        SAY     "SHOEBOX IS READY. ITEMS IN THE FILE: "
        FIGURE  DIRECTORY+COUNT,1
        REPLY   ". TYPE HELP FOR THE COMMANDS."
READY   RTJ     GETCOMMAND
        RTJ     GETWORD
        AZJ,EQ  .NONE
        WITH    WHICHWORD,COMMANDS,0,15
        AZJ,LT  .NONE
        TAI     3
        UJP,I   ACTIONS,3
.NONE   LDA     COMMAND
        IFEQ    DONE,READY
        SAY     "THERE IS NO SUCH COMMAND. TYPE HELP"
REFUSED REPLY   ". NOTHING IS CHANGED."
        UJP     READY

HELP    REPLY   "FIND LIST* IN T,K          WORDS, WORD STEMS OR 'PHRASES', JOINED BY AND, OR, NOT"
        REPLY   "SHOW, NEXT, BACK           BROWSE THE ITEMS FOUND. ALSO SHOW IN T,AP  SHOW ALL  SHOW (LUHN CODE)"
        REPLY   "LIST                       PRINT THE FILE"
        REPLY   "NAME 'MY PAPERS' 11AUG71   GIVE THE FILE A NAME AND A DATE, FOR THE HEADING OF ITS LISTING"
        REPLY   "SORT 11                    ORDER THE FILE BY THAT MUCH OF THE LUHN CODE"
        REPLY   "CHANGE 2 'OLD' 'NEW'       IN LINE 2 OF THE ITEM IN HAND"
        REPLY   "INSERT 2 5K TEXT           A NEW LINE AFTER LINE 2, WITH ITS ENDING CODE AND CATEGORY"
        REPLY   "DELETE 2                   DROP LINE 2"
        REPLY   "SAVE                       WRITE THE FILE TO TAPE 0"
        REPLY   "LUHN 'DOE JOHN' 70 'TITLE' MAKE A CODE. ALSO LUHN, FOR THE ITEM IN HAND, AND LUHN ALL"
        REPLY   "CITED                      ADD CITED BY TO EACH WORK THAT IS CITED"
        REPLY   "END                        STOP"
        REPLY   "CATEGORIES: IM AND I IDENTIFIERS, T TITLE, AP AND AC AUTHORS, P PUBLICATION, C CITES, CB CITED BY,"
        REPLY   "K KEY WORDS"
        UJP     READY

QUIT    RTJ     NOMORE
        UJP     FINISH

        END     START
