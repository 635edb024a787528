/** What is known of the UNIVAC I, and how. */
import { factsAbout, type Provenance } from '../../core/provenance.ts';

const PAPER = 'Anzalone and Cohn, 1962';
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
        'reels',
        'ours',
        'A reel holds 30,000 blocks, fifteen times the real one. A ring permits writing, where theirs prevented it. Blocks need no subdividing for the printer.',
        'The files then need no changes of reel, and rings mean one thing on every machine',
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
      [
        'console',
        'ours',
        'A selection of the controls. Registers are shown as characters and set directly, INITIAL READ takes servo 1, and the carriage return is WORD RELEASE.',
        "A modern emulator's notes describe the whole panel",
      ],
    ]),
  ],
};
