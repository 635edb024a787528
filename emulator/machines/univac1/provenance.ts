/** What is known of the UNIVAC I, and how. */
import { factsAbout, type Provenance } from '../../core/provenance.ts';

const PAPER = 'Anzalone and Cohn, 1962';
const EMULATOR = 'The notes and panel of the emulator rileym65/UnivacI';
const NO_MANUAL = 'No complete period manual was seen';

export const PROVENANCE: Provenance = {
  sources: [
    'A. M. Anzalone and G. Cohn, An Index to Ordnance Reports, 1962',
    'J. P. Eckert, J. R. Weiner, H. F. Welsh and H. F. Mitchell, The UNIVAC System, 1951 (fragments)',
    'Remington Rand, FLOW-MATIC Programming System, 1958, and fragments of the programming and printer manuals',
    'The notes of the public emulator rileym65/UnivacI',
  ],
  facts: [
    ...factsAbout('Processor', [
      [
        'model',
        'recalled',
        "The Franklin Institute's machine was a UNIVAC I.",
        'The paper says only Univac, with 12-character words',
      ],
      [
        'orders',
        'documented',
        'The characters and their order; the orders and the control cycle; overflow through word 000.',
        "The printer manual's table, and a modern emulator's notes",
      ],
      [
        'comparison',
        'recalled',
        'T compares twelve characters from the left, and reverses the outcome if both words start with a hyphen.',
        `${PAPER} is the only evidence, so showing its anomaly confirms nothing`,
      ],
      [
        'rounding',
        'recalled',
        'Rounding in multiply and divide; signs in unlike addition; V and W at odd addresses.',
        NO_MANUAL,
      ],
      [
        'corners',
        'ours',
        'Any character that is no digit adds as a letter. A zero difference is plus. M and N leave zero in rX. Letters stop a multiply or divide.',
        NO_MANUAL,
      ],
      [
        'latency',
        'inferred',
        'A word comes round its delay line every ten minor cycles of 40.4 microseconds, and an order waits for it.',
        'The pulse rate and the published average times. The true phase of the words is unknown',
      ],
    ]),
    ...factsAbout('Input and output', [
      [
        'servos',
        'documented',
        'Ten Uniservos with blocks of 60 words, at 128 characters an inch and 100 inches a second, read both ways through rI.',
        'The programming manual of 1953, and secondary accounts',
      ],
      [
        'interlocks',
        'recalled',
        'One read and one write overlap computing. The gaps, and the times to reverse, start and rewind.',
        NO_MANUAL,
      ],
      [
        'reel-length',
        'inferred',
        'A reel holds 2,000 blocks. In revision 1 it holds 30,000.',
        "A service routine in Remington Rand's Advanced Programming course allows for 2,000. Secondary accounts give 1.5 million characters, or 1,200 feet",
      ],
      [
        'reel-change',
        'documented',
        'After a rewind with interlock, a reel change takes half a minute. In revision 1 it takes no time.',
        'The 1954 Manual of Operation, section IV.7, through second-hand notes',
      ],
      [
        'reels',
        'ours',
        "A servo waits at the end of its reel, but reads a longer image whole. A change on the printer's servo takes half a minute too, and setting a program up takes no time. A ring permits writing, where theirs prevented it. Blocks need no subdividing for the printer or the converter, so their reels hold 2,000 as well, where about half that is recalled.",
        'Tapes that revision 1 wrote can still be read, and rings mean one thing on every machine',
      ],
      [
        'printer',
        'documented',
        'The off-line printer has 51 symbols and prints 600 lines a minute. The fast feed and stop symbols do not print.',
        `${PAPER}, and the printer manual. The form of 78 lines is ours; multiline and the other fast feeds are not modelled`,
      ],
      [
        'converter',
        'recalled',
        'The converter makes 120 characters of each card, through a plugboard, at 240 cards a minute. The holes of & # % ; and : are ours.',
        NO_MANUAL,
      ],
    ]),
    ...factsAbout('Supervisory Control', [
      [
        'face',
        'inferred',
        "The middle section's order: the error lamps over their switches, the static register's lamps and switches, the matrix that decodes the order, and the selectors and levers on either side of it.",
        `${EMULATOR}, which is second hand. No photograph was seen`,
      ],
      [
        'console',
        'inferred',
        'A switch of the static register is lifted to clear its bit, and pressed to set it. The initial tape and output selectors, the skip and output breakpoint lever, the conditional breakpoints, and the cycle lamps.',
        EMULATOR,
      ],
      [
        'arrangement',
        'ours',
        "The colours, the two wings and the printer's box, whose PRINT stands for the printer's own START. Dimmed parts are scenery, and many more are left out. GENERAL CLEAR stands for CLEAR C and CLEAR I AND O. The five-way lever has two ways. One conditional breakpoint is chosen at a time. INPUT ERROR is lit for a bad block too. The static register's switches change the order in CR, and the carriage return is WORD RELEASE.",
        'So that the console fits a page. Our machine stops only between orders',
      ],
      [
        'devices',
        'recalled',
        "The shapes and colours of the Uniservo, the printer and the typewriter. A servo's reel goes on the left, and its seven lamps say what it is doing. The printer's lamps are ours.",
        'The reel and the lamps are from second-hand notes on the 1954 Manual of Operation, section IV.7',
      ],
    ]),
  ],
};
