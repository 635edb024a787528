/** What is known of the 7090, and how. */
import { factsAbout, type Provenance } from '../../core/provenance.ts';

const PEERS = "Supnik's and Cornwell's simulators";

export const PROVENANCE: Provenance = {
  sources: [
    "Robert Supnik's IBM 7094 simulator in SIMH, and Richard Cornwell's IBM 7090 simulator",
    "IBM's 709 diagnostics and their write-ups, in the repository rcornwell/ibm709diags",
    'IBM, 7090 Instruction-Reference maintenance manual',
    "Roberto Sancho's control panels for SIMH, in the repository rsanchovilla/SimH_cpanel",
  ],
  facts: [
    ...factsAbout('Processor', [
      [
        'instructions',
        'inferred',
        'Every instruction, the floating, transfer and store traps, and indirect addressing.',
        `${PEERS}, where they agree; IBM's diagnostics`,
      ],
      [
        'round',
        'documented',
        'RND raises the magnitude of a negative accumulator, where both simulators lower it.',
        "IBM's maintenance manual",
      ],
      [
        'open-cases',
        'ours',
        'Several tags at once are written back by SXA, SXD, PXA and PXD, and not by a test. EFTM clears MQ overflow. An undefined operation, or 64 XECs in a row, stops the machine.',
        'The simulators disagree, and the diagnostics do not decide',
      ],
      [
        'cycles',
        'recalled',
        "A cycle of 2.18 microseconds, and each instruction's cycles.",
        "No timing table was seen, apart from the maintenance manual's figures for shifts and some multiplies and divides",
      ],
      [
        'variable-cycles',
        'ours',
        'A multiply takes 12 cycles, a divide 14, a floating add 6, a floating multiply 11 and a floating divide 13, whatever the data.',
        'Typical values within the recalled ranges',
      ],
      [
        'compatibility',
        'inferred',
        'The 704 modes: storage nullification, which also hides the top bit of an index register; the select trap, which takes the sense instructions too; and the copy trap, without which a copy is an I-O check. The interval timer is not installed.',
        `${PEERS}; the diagnostic 9COM`,
      ],
    ]),
    ...factsAbout('Channels and units', [
      [
        'commands',
        'inferred',
        'The selects, the eight commands, the indicators and the channel traps; row binary; the echo from the printer; the BCD tape code.',
        `${PEERS}; IBSYS runs on them`,
      ],
      [
        'channel-timing',
        'inferred',
        'A write fetches each word one ahead, and the first at once. A select clears the registers. An LCH with no RCH before it is an I-O check. The end of a card ends an IORP that writes it. A count that ends with its record leaves the end of the record for the next command.',
        "The diagnostics 9T01, 9B01 and 9P01, which were written for the 709; IBM's SORT",
      ],
      [
        'trap-timing',
        'inferred',
        'No trap parts a select from the next instruction. A select does not cancel a trap that is enabled. A tape check that is enabled ends its read at once.',
        'The diagnostic 9IOT, which was written for the 709',
      ],
      [
        'enable',
        'inferred',
        'One more instruction is obeyed after every ENB. 9IOT expects that only while a trap is being served, and so reports errors.',
        `${PEERS}, which give that rule to the 7090`,
      ],
      [
        'tape-faults',
        'inferred',
        'Reading in the wrong mode is a tape check. So is a BCD record that begins 17 17, as a tape mark does, and those two characters are read as zeros. A select at the load point waits longer for its RCH.',
        'The diagnostic 9T01',
      ],
      [
        'channel-departures',
        'ours',
        "A channel holds no second select and steals no cycles. An LCH is in time for 100 microseconds. The first gap on a tape is as long as a tape mark's. A tape's words reach storage, or leave it, when their command ends or SCH looks. A TCO to itself waits, and counts as one instruction.",
        'Only a program that counts on exact times can tell',
      ],
      [
        'speeds',
        'recalled',
        'The 729 IV at 112.5 inches a second and 556 characters an inch; the 711 at 250 cards a minute, the 721 at 100, and the 716 at 150 lines.',
        'No manual was seen',
      ],
      [
        'plugboard',
        'ours',
        "The printer's exits: 1 a new page, 2 an extra line after, 3 and 4 one and two before, 9 columns 73 to 120. Nothing is wired to skip the folds, so a printout has a form feed only where the program asks for a page. Nor is the foot of the form sensed: SPT never skips.",
        "Each installation wired its own. These follow Cornwell's simulator",
      ],
      [
        'hopper',
        'ours',
        "An empty hopper is one end of file, and the next select waits for more cards, or for the reader's key that gives another. Reading past the last record of a tape waits too, except that a blank reel lets by a read that wants no word.",
        'So that the console can say what is missing. LISP 1.5 needs that end of file, and 9COM that read',
      ],
    ]),
    ...factsAbout('Console and assembler', [
      [
        'face',
        'inferred',
        "The 7151's layout, legends and colours: the striped lamps, the four square lamps, the channels, the block of keys and the piano keys. So too the 729 drive, the 711 reader, the 721 punch and the 716 printer.",
        "The artwork of the emulator SimH_cpanel, less the 7094's top box. No photograph was seen",
      ],
      [
        'arrangement',
        'ours',
        "The legends are larger, the blank panel at the right is left off, and the desk is seen from above. PULL and the power keys are dimmed scenery, and READY is always lit. A key that needs AUTO or MANUAL throws the lever there itself. INSTRUCTION shows the word's left half as it is stored.",
        'So that the console fits a page, and no key seems dead',
      ],
      [
        'console',
        'recalled',
        'What lights each lamp. After HTR the counter shows the halt itself, and after HPR the next word. A sense switch is on when it is down.',
        "No operator's guide was seen",
      ],
      [
        'manual-keys',
        'inferred',
        'ENTER INSTRUCTION obeys the entry keys, and moves the counter only by a transfer or a skip. MULTIPLE STEP steps for as long as it is held, at a pace that is ours. The three display keys show a word, the indicators or an effective address in STORAGE. SIM is lit in any 704 mode.',
        "The emulator SimH_cpanel, whose comments quote IBM's manual; the manual's own pages were not seen",
      ],
      [
        'load',
        'inferred',
        'A load key reads three words into 0-2; the channel takes word 0 and the processor word 1.',
        `${PEERS}; the diagnostics' loaders`,
      ],
      [
        'keyed-load',
        'ours',
        'To boot a drive other than A1, five words are keyed in at 77773: RDS, RCH on an IOCT of three words to 0, LCH 0, and TRA 1.',
        "They do what the load keys do, after Supnik's simulator and the diagnostics' loaders; no operator's guide was seen",
      ],
      [
        'fap',
        'inferred',
        "FAP's cards, expressions, numbers, literals and pseudo-operations, and what ABS, FUL and TCD punch.",
        "IBM's FAP, run under IBSYS, punches the same words; the diagnostics' sources and decks. No FAP manual was seen",
      ],
      [
        'next-job',
        'recalled',
        "IBSYS's words 00103 and 00132, and the name IBSNXT, by which the operator goes on to the next job. Using them after a FORTRAN STOP is ours.",
        'No IBSYS manual was seen. They work on the system tape ASYS1',
      ],
      [
        'loader',
        'ours',
        'The loader; the free format, with its macros, INCLUDE, ASSERT, local labels, long symbols and quoted BCI; and the rule that tells it from cards.',
        "The absolute cards' form is the diagnostics'",
      ],
    ]),
  ],
};
