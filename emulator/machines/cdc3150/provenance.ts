/** What is known of the 3150, and how. */
import { factsAbout, type Provenance } from '../../core/provenance.ts';

const MANUAL = 'Nine pages of the 3100 reference manual, and part of the 1964 instruction index';
const UNSEEN = 'No page that states it was seen';

export const PROVENANCE: Provenance = {
  sources: [
    'Control Data Corporation, 3100 Computer System Reference Manual, revision B (nine pages)',
    'Control Data Corporation, 3100 Preliminary Reference Manual, 1964 (part of the instruction index)',
    'Control Data Corporation, 3200 and 3300 reference manuals (the feature lists)',
    'J. D. Mahle, Jr. and others, Information Retrieval System, Volume I, 1969',
    'The public emulators DtCyber and SIMH, for controller codes, characters and disk geometry',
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
        "A word is 24 bits or four characters, in ones' complement. A storage cycle takes 1.75 microseconds.",
        'The feature lists',
      ],
      [
        'opcodes',
        'documented',
        '47 of the 64 two-digit operation codes; indexing and indirection; the double shifts; MOVE; INS; the order of interrupts.',
        MANUAL,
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
        'devices',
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
        'documented',
        'The characters, and the function and status codes of tape, cards and printer. The geometry of a pack.',
        'DtCyber and SIMH',
      ],
      [
        'disk-codes',
        'recalled',
        'The codes of the disk and paper tape controllers, the typewriter, the modifiers of a transfer, and the speeds.',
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
  ],
};
