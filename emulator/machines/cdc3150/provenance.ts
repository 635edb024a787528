/** What is known of the 3150, and how. */
import { factsAbout, type Provenance } from '../../core/provenance.ts';

const MANUAL = 'The 3100 reference manual';
const DTCYBER = "DtCyber's source, which was read and not run";
const UNSEEN = 'No page that states it was seen';

export const PROVENANCE: Provenance = {
  sources: [
    'Control Data Corporation, 3100 Computer System Reference Manual, revision B (nine pages)',
    'Control Data Corporation, 3100 Preliminary Reference Manual, 1964 (part of the instruction index)',
    'Control Data Corporation, 3200 and 3300 reference manuals (the feature lists)',
    'J. D. Mahle, Jr. and others, Information Retrieval System, Volume I, 1969',
    'The source of kej715/DtCyber, an emulator of the CDC 6000 series, for the tape, card and printer controllers',
    'The source of SIMH, for the geometry of a disk pack',
    'Wikipedia, "CDC 3000 series"',
  ],
  facts: [
    ...factsAbout('Processor', [
      [
        'model',
        'recalled',
        'The 3150 was a packaged 3100. This whole machine is a reconstruction.',
        'No document about the 3150 itself, and no period program, listing or other emulator, was found',
      ],
      [
        'word',
        'documented',
        "A word of this family is 24 bits or four characters, in ones' complement.",
        'The feature lists of the 3200 and 3300',
      ],
      ['cycle', 'inferred', 'A storage cycle takes 1.75 microseconds.', "Wikipedia's figure for the 3100"],
      [
        'opcodes',
        'documented',
        'The numbers and names of 47 of the 64 two-digit operation codes. For most of them that is all that was seen.',
        `${MANUAL}, and part of the 1964 instruction index`,
      ],
      [
        'described',
        'documented',
        'What these do on the 3100: indexing and indirection, AQA, AIA, IAI, SHAQ, SCAQ, MOVE, INS and CINS. The order of interrupts, and the instruction that follows EINT before one is taken.',
        `${MANUAL}, pages 7-4, 7-26, 7-52, 7-58 and 7-62, and its page on interrupts`,
      ],
      [
        'deduced',
        'inferred',
        'Character addresses; what SWA, STI and SQCH store; the exits of CON, SEL, PAUS and a transfer; and that a channel which is not installed is always busy.',
        'The autoload routine, which the manual prints in octal alone on page 3-4',
      ],
      [
        'effects',
        'recalled',
        'The other codes, most sub-codes, the effects of most instructions, and nearly all times.',
        UNSEEN,
      ],
      [
        'zeros',
        'ours',
        'A zero product or quotient may be -0. A divide fault leaves A and Q as they were. A circle of indirect addresses stops the machine.',
        'Nothing is known, and a circle would hang the real machine',
      ],
      [
        'traps',
        'recalled',
        'Codes 55 to 70, the optional arithmetic, trap through words 10 and 11.',
        'That they trap is in the 3200 feature list. What Fort Detrick had is unknown',
      ],
      [
        'register-file',
        'recalled',
        'The register file is the top 64 words of storage. Interrupts go through words 4 and 5, with the cause codes used here.',
        UNSEEN,
      ],
    ]),
    ...factsAbout('Input and output', [
      [
        'installation',
        'documented',
        'Two tapes, four disk packs, a card reader, a printer and a paper tape reader.',
        'Mahle and others, 1969',
      ],
      [
        'wiring',
        'ours',
        '32,768 words; 604 tapes on channel 0; 854 disks on channel 1; a 405, a 501 and a 3691 on channel 2; the carriage tape.',
        'The report gives no models',
      ],
      [
        'codes',
        'inferred',
        'The characters, and the numbers of the function codes and status bits of tape, cards and printer.',
        `${DTCYBER}. It has the 362x, 3447 and 3256 controllers. No controller's manual was read, and Fort Detrick's models are unknown`,
      ],
      [
        'tape',
        'inferred',
        'Each tape unit has its own modes and status. A release or a clear disconnects the unit and keeps its modes. With reverse read selected, a backspace goes forward. Status shows a file mark that was read or written.',
        DTCYBER,
      ],
      [
        'reader',
        'inferred',
        "A file card, with 7 and 8 in column 1, raises the reader's error interrupt. A release or a clear drops its interrupt selections and its binary mode.",
        DTCYBER,
      ],
      [
        'printer',
        'inferred',
        'A skip after printing holds for every line until the format is cleared or spacing before printing is chosen. Holding the paper overrides it for a line. A release keeps the format and the interrupt selections, and dismisses an interrupt.',
        DTCYBER,
      ],
      [
        'device-interrupts',
        'inferred',
        'A controller interrupts when it becomes ready, at the end of an operation, or on an error, if told to. The reader and the printer show which in their status. Selecting or releasing a cause dismisses it alone.',
        `${DTCYBER}. That a code dismisses an interrupt is also in the 3100 manual`,
      ],
      [
        'device-recall',
        'recalled',
        "One transfer is one record. Coded tape is external BCD in even parity. Reading a file mark, or passing the end marker, raises the tape's error interrupt. A card with 7 and 9 in column 1 is read as binary in either mode. The printer's busy, last-line and error bits.",
        `${UNSEEN}. DtCyber keeps coded tape as text, and raises that interrupt only for a bad record`,
      ],
      [
        'device-departures',
        'ours',
        'A code is rejected if it is unknown, or if the tape unit cannot obey it. A backward search stops at the load point. The tapes share one set of interrupt selections, and a new transfer dismisses no interrupt. The reader never shows end of file.',
        "DtCyber does otherwise: it ignores what a tape cannot obey or the reader does not know, unloads the reel, keeps selections by unit, lets a transfer dismiss the reader's and printer's interrupts, and adds a last card to each deck. We take these for its own shortcuts",
      ],
      [
        'pack',
        'inferred',
        'A pack has 203 cylinders of 10 tracks, each of 16 sectors of 256 characters.',
        "SIMH's 854 drive, on the CDC 1700",
      ],
      [
        'disk-codes',
        'recalled',
        'The codes and status of the disk and paper tape controllers, the typewriter, the modifiers of a transfer, and the speeds.',
        UNSEEN,
      ],
      [
        'transfers',
        'ours',
        'A record, search or move is done at once, and its unit then stays busy for the time it takes. PAUS waits without limit for the operator or the typewriter. The disks have no compare or search. The carriage return is FINISH, and there is no REPEAT.',
        'Simplifications that a program which waits for its channel cannot see',
      ],
    ]),
    ...factsAbout('Console', [
      [
        'face',
        'ours',
        'The whole arrangement of the desk console. It takes from the 3200 its octal displays, internal and external status displays and thumbwheels, and the brushed aluminium and blue glass of its cabinets.',
        'No picture was found. The 3200 feature list; Museums Victoria, item 382539',
      ],
      [
        'console',
        'recalled',
        "The lamps, switches and keys. The numerals are dark while it runs. Digits gather in C, which takes F's window, until TRANSFER copies them to a register. The thumbwheels give the address of the breakpoint, and of READ STO and WRITE STO. There is no AUTO DUMP, AUTO STEP or storage protection.",
        'Some are in the 3200 feature list, and the keyboard is in the 3100 manual',
      ],
      [
        'devices',
        'recalled',
        "The shapes and colours of the drives, the readers, the printer and the typewriter. The tape drive's lamps and keys are borrowed from the 160's, and the other devices' lamps are ours.",
        'No picture of them was seen',
      ],
      [
        'autoload',
        'ours',
        'AUTO LOAD starts a routine at 77640 that reads a card, or failing that the first record of tape 0. The card loader and its deck are ours too.',
        'That autoload is a routine at 77640, which reads tape 0 to address 0, is on page 3-4 of the manual',
      ],
      [
        'keyed-load',
        'ours',
        'To boot tape 1 or a paper tape, a few words are keyed in at 77640. They read a record, or the whole roll from its first frame at four frames to a word, to address 0 and enter it.',
        "The manual's own routine takes another unit's code from B2, and ours does not. No format for a paper tape that loads itself was seen",
      ],
    ]),
    ...factsAbout('Assembler', [
      [
        'compass-fields',
        'documented',
        'COMPASS has a label in columns 1 to 8, and an operation with its modifiers from column 10.',
        MANUAL,
      ],
      [
        'compass',
        'recalled',
        'Its address field, numbers, literals and pseudo-operations.',
        'No COMPASS manual was seen',
      ],
      [
        'macros',
        'ours',
        'Free fields, quoted text, TEXT, local labels, the form of macros, INCLUDE and ASSERT.',
        'To keep large programs readable',
      ],
    ]),
  ],
};
