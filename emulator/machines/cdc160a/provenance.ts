/** What is known of the 160-A, and how. */
import { factsAbout, type Provenance } from '../../core/provenance.ts';

const MANUAL = 'Control Data, 1960';
const EMULATORS = 'Later emulators and a digest of the 1965 reference manual; the manual itself was not seen';
const DTCYBER = "DtCyber's source, which was read and not run";
const CONVAIR = 'MacDonald and Sullivan, 1968';

export const PROVENANCE: Provenance = {
  sources: [
    'Control Data Corporation, 160 Computer Programming Manual, 1960',
    'Control Data Corporation, Characteristics of the Model 160-A, 1961',
    'W. F. MacDonald and G. E. Sullivan, Conversion of Large-Scale IS&R Systems for General-Purpose Operation, 1968',
    'The public emulators emintz/ControlData-160-A, Jraskind/CDC160A and paulscottrobson/cdc-160-replica',
    'The source of kej715/DtCyber, an emulator of the CDC 6000 series, for the 1612 printer',
  ],
  facts: [
    ...factsAbout('Processor', [
      [
        'model',
        'inferred',
        'Convair\'s "CDC 1600" was of the 160-A family, and probably a 160G.',
        `${CONVAIR}: 12-bit words, four banks, SLJ switches, and a scan that confuses G with 0`,
      ],
      [
        'arithmetic',
        'documented',
        "Ones' complement on a subtracting adder, which also counts addresses.",
        `${MANUAL}, pages 2 and 29 to 33`,
      ],
      [
        'instructions',
        'documented',
        'The effects and times of the instructions that the plain 160 has.',
        `${MANUAL}, table 1. It gives JPI two cycles there and one in its summary; we take two`,
      ],
      [
        'minus-zero',
        'inferred',
        '7777 + 7777 and 7777 - 0000 give minus zero, and no other sum or difference does.',
        'The emulator emintz/ControlData-160-A. The manual says that the adder never forms it',
      ],
      ['cycle', 'documented', 'A storage cycle of the 160-A takes 6.4 microseconds.', 'Control Data, 1961'],
      [
        'cycle-160g',
        'recalled',
        'A storage cycle of the 160G takes 1.35 microseconds. Its G mode is not modelled.',
        'No 160G manual was seen',
      ],
      [
        'banks',
        'inferred',
        'The bank controls, the memory, constant and specific modes, and the cycles of the instructions that the 160 lacks.',
        EMULATORS,
      ],
      [
        'faults',
        'ours',
        'An undefined instruction, or the selection of a bank that is not installed, stops with ERR lit.',
        'The sources are silent or disagree',
      ],
      [
        'interrupts',
        'inferred',
        'Lines 10, 20, 30 and 40, the lockout that every function code sets, and its release by CIL.',
        EMULATORS,
      ],
      [
        'interrupt-time',
        'ours',
        'Taking an interrupt costs two cycles. The printer is on line 30.',
        'No source gives either',
      ],
    ]),
    ...factsAbout('Console', [
      [
        'face',
        'documented',
        "The dark band and the pale one below it: STATUS, the three windows of numerals, which are dark while it runs, the set and clear buttons, the levers and the nameplate. They are the plain 160's.",
        `${MANUAL}, figure 10 and pages 36 to 39. The photograph has no colour`,
      ],
      [
        'arrangement',
        'ours',
        "The lowest band, which holds what the 160-A added; the paper tags; and the letter on the sign. A 160G is given the same panel. POWER, MARGIN and the paper tape's motor buttons are dimmed scenery. STATUS has no letter for the phase, and Z no colour for an instruction.",
        "No picture of a 160-A's or 160G's panel was found",
      ],
      [
        'console',
        'documented',
        'A set button only sets its bit, and the large button clears the register. ERR, SEL, IN and OUT. At ENTER a run or a step stores Z; at SWEEP a step shows the next word, and a run reads through storage.',
        `${MANUAL}, pages 36 to 39`,
      ],
      ['additions', 'inferred', 'The bank panel, IBA, OBA and the selective jump and stop switches.', EMULATORS],
      [
        'paper-load',
        'documented',
        'A load from paper tape skips the leader, takes two frames to a word from the address in P, and ends where a seventh hole is missing. The next block of the tape goes into the next addresses.',
        `${MANUAL}, pages 37 and 39`,
      ],
      [
        'paper-load-end',
        'inferred',
        'After a load P shows the last address loaded, and A the sum of the words.',
        'The emulator emintz/ControlData-160-A, which cites the 1965 reference manual',
      ],
      [
        'halt-address',
        'documented',
        'A stopped machine shows the address of the stop instruction, and A can be changed before it goes on.',
        `${MANUAL}; ${CONVAIR}, section 3.2`,
      ],
      [
        'master-clear',
        'inferred',
        'Master clear leaves three of the four bank controls, which are cleared separately.',
        `The emulators, and the operating steps in ${CONVAIR}`,
      ],
      [
        'keys',
        'ours',
        'The run lever springs back to its centre at a halt, where the real one had to be put back. LOAD springs back too, so it is pressed again for each block of a paper tape. STEP obeys a whole instruction. INTERRUPT stands for a jump and a stop switch held down together, and CLEAR BANKS for clearing each. The set buttons work only while it is stopped, so a sweep cannot be made to clear storage. The numerals stay lit in a paused or crawling room.',
        'So that a page can be worked with a mouse or a keyboard',
      ],
      [
        'selectors',
        'inferred',
        "Three selectors show F or S in P's window, BFR or A′ in A's, and BER or BXR in Z's. Our machine stops only between instructions, so S then agrees with P, and A′ with A.",
        'The emulator emintz/ControlData-160-A',
      ],
      [
        'devices',
        'recalled',
        "The shapes and colours of the drives, the card reader, the printer and the typewriter. The drive's lamps and keys are those of the 160's earlier drive, and the paper tape reader's head is the 160's. The other devices' lamps are ours.",
        `No picture of a 603, 405 or 1612 was seen; ${MANUAL}, figures 3 and 6`,
      ],
      [
        'card-load',
        'ours',
        'LOAD and START read one binary card into 0:0000 and enter it. The bootstrap, loader and change cards are ours too.',
        `${CONVAIR} give the steps, and no format`,
      ],
      [
        'keyed-load',
        'ours',
        'To boot a magnetic tape, six words are keyed in at 7770. They read a binary record, two characters to a word, into 0:0000 and enter it.',
        'LOAD reads no magnetic tape, and no period routine for it was seen',
      ],
    ]),
    ...factsAbout('Input and output', [
      [
        'normal',
        'documented',
        'Function codes, status by INA, and INP and OUT with A as the running address.',
        `${MANUAL}, pages 7 to 10`,
      ],
      ['buffer', 'inferred', 'The buffer channel, its busy exits and its interrupt.', EMULATORS],
      [
        'stolen',
        'ours',
        'A buffered word steals two cycles, charged when its record begins.',
        'No source gives the number',
      ],
      [
        'tape-codes',
        'documented',
        'What tape codes 111u to 116u, 1171 and 1172 do, with and without a transfer, and how soon the transfer must come. A write with no ring, or a backspace from the load point, waits in SEL.',
        `${MANUAL}, pages 20 to 22. They describe the 160's own controller; Convair's is not named. Unload is 115u on page 10 and 117u on page 21; we take the first`,
      ],
      [
        'tape-status',
        'documented',
        'What sets and clears status 0002 to 0040. A unit is not ready (0002) when it is unloaded, and while it rewinds, searches for or writes a mark, runs on to the gap after a short input, or has a write checked, which takes 5 ms.',
        `${MANUAL}, pages 22 and 23`,
      ],
      [
        'tape-even',
        'inferred',
        'Status 0001 shows that even parity is selected, and is no error.',
        `${MANUAL}, page 10, gives only its number and name`,
      ],
      [
        'tape-busy',
        'ours',
        "Status 0200 shows whenever a unit's tape is moving. So a unit that is rewinding shows both 0002 and 0200, and one with no reel 0002 alone.",
        `Convair's two programs disagree (${CONVAIR}). Merge's halt gives A = 0002 for a busy unit (section 3.5), as the manual would. Search's gives 0200 for busy and 0002 for not ready (section 3.8). Showing both bits lets both halts be right`,
      ],
      [
        'tape-shared',
        'documented',
        'At 15,000 characters a second, inputs or outputs in a row share one record.',
        `${MANUAL}, page 21`,
      ],
      [
        'tape-departures',
        'ours',
        'The next of those transfers must begin within the time that a word takes to pass the head, and at high density there can be none. Such a record is written to 20,000 characters at most. A search that finds no mark shows 0040, but stops after the last record. A record of one character is data, and character 00 is written in either parity.',
        'The manual gives no time, and leaves room for 20,000 characters past the end marker (page 28). Its controller searched to the end of the reel, took a record of one character for a file mark, and left a blank for 00 (pages 18 and 21)',
      ],
      [
        'tape-162',
        'recalled',
        'The 12-bit codes 21xu, the density codes, a gap of 3/4 inch, 3 ms to start or stop, and 80 s to rewind a reel.',
        'No manual of the 162 or 603 was seen',
      ],
      [
        'tape-speed',
        'inferred',
        'The drives run at 75 inches a second and 200 characters an inch.',
        `${CONVAIR}, section 4.6: 7 minutes and 7,500 citations a reel`,
      ],
      [
        'reader',
        'recalled',
        'The card reader: codes 45xx, its status bits, translation to external BCD, and 1,200 cards a minute.',
        `No manual was seen. ${CONVAIR}, section 3.2, have a halt with A = 0100 for a read comparison error`,
      ],
      [
        'printer',
        'inferred',
        "What the 1612 printer's codes 0600 to 0606 and 0610 to 0616 do, its characters, and its ready status.",
        `${DTCYBER}. Convair's printer is not named`,
      ],
      [
        'printer-interrupt',
        'recalled',
        'Code 0607 asks for an interrupt when the printer is ready, and status can be read after any of its codes.',
        'No manual was seen. In DtCyber, 0607 asks for the status',
      ],
      [
        'printer-speed',
        'recalled',
        'The printer has 120 columns and prints 1,000 lines a minute.',
        'No manual was seen',
      ],
      [
        'carriage',
        'ours',
        'The carriage tape gives a form of 66 lines, of which 60 are used. The paper moves a line in 9 ms.',
        'Each installation punched its own',
      ],
      [
        'slow-devices',
        'documented',
        "What the paper tape and typewriter codes select, the speeds of the reader and the typewriter, and the typewriter's characters. A carriage return ends its input, as with its switch at AUTOMATIC.",
        `${MANUAL}, pages 10 to 16. The typewriter's codes are 4210 and 4220 on page 10, and 4204 and 4202 on page 12; we take the first`,
      ],
      [
        'punch',
        'inferred',
        'Paper tape has eight levels, and is punched at 110 frames a second.',
        'The emulator emintz/ControlData-160-A. The plain 160 had seven levels and punched 60',
      ],
      [
        'typewriter-status',
        'recalled',
        'Typewriter status 0020 is a key waiting, and 0040 is typing.',
        'The manual has only 0010, for a typewriter that is switched away from the computer, which ours never is',
      ],
    ]),
    ...factsAbout('Assembler', [
      [
        'osas',
        'recalled',
        "OSAS-A's columns, its R mnemonics, and ORG, PRG, CON, BSS, BLR, EQU, BNK, BCD and FLX.",
        'No OSAS-A manual was seen',
      ],
      [
        'macros',
        'ours',
        'Free fields, expressions, quoted text, WORD, TEXT, local labels, macros, INCLUDE and ASSERT.',
        'To keep large programs readable',
      ],
    ]),
  ],
};
