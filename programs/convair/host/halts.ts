/** What each halt means, and what the operator can do. The addresses are the report's, apart from those of `ours`. */
import type { Action } from '../../../emulator/core/actions.ts';
import type { HaltMeaning } from '../../../emulator/operator/run-book.ts';

type Replies = HaltMeaning['replies'];

const START: Action = { type: 'press', key: 'start' };
const answer = (say: string, value: string) => ({
  say,
  do: [{ type: 'register', name: 'a', value }, START] satisfies Action[],
});
const start = (say: string) => [{ say, do: [START] }];

/** `where` is P, or P and A with a blank between. Several may be given, with commas. */
function halts(
  program: string | undefined,
  rows: readonly (readonly [string, string, Replies?, string?])[],
): HaltMeaning[] {
  return rows.flatMap(([where, meaning, replies, fact = 'halts']) =>
    where.split(', ').map((each) => {
      const [p, a] = each.split(' ');
      return { program, when: { p, a }, meaning, replies, fact };
    }),
  );
}

const PARITY: Replies = [answer('Accept the block as it is', '0000'), answer('Try 16 times more', '0004')];
const parity = (unit: number) => `A block of TM-${unit} has a parity error after 16 tries.`;
const NEXT_OR_LAST: Replies = [answer('That was the last reel', '0002'), answer('There is another reel', '0001')];
const END_OF_REEL = 'The reel on TM-1 has been read to its end. A = 0001 asks for another, and 0002 finishes.';
const MOUNT_NEXT = ['It is ready for the next reel on TM-1.', start('The next reel is on')] as const;
const NOT_ISR = 'The tape is no IS&R file: a block is too long or not of whole buckets, or a record is too long.';
const damaged = (what: string) => `${what} The run cannot go on.`;
const SLJ_OFF: Replies = [
  { say: 'Turn SLJ-1 off, and go on', do: [{ type: 'switch', name: 'jump1', position: 'off' }, START] },
];
const newReel = (unit: number) => `TM-${unit} needs a new reel with a ring, at its load point, and SLJ-1 must be off.`;
const notReady = (unit: number) =>
  [`TM-${unit} has no reel at its load point. Mount one, or rewind it.`, start('It is ready')] as const;
const mountOrEnd = (unit: number) =>
  [
    `The reel on TM-${unit} has been read to its end. Mount the next, or set A = 0001 if there is none.`,
    [answer('There are no more', '0001'), answer('The next reel is on', '0000')],
  ] as const;
const REREAD: Replies = [
  {
    say: 'Put the card back, and go on',
    do: [{ type: 'press', device: 'reader', key: 'reread' }, ...answer('', '0000').do],
  },
];

export const HALTS: readonly HaltMeaning[] = [
  ...halts(undefined, [
    ['7314 0100', 'The loader misread a card of the program deck.', REREAD, 'our-halts'],
    [
      '7314 0001',
      "A program card's check sum is wrong. Put a sound copy first in the hopper.",
      start('Go on'),
      'our-halts',
    ],
    [
      '7314 0002',
      'A change card holds something other than octal numbers. Put a mended one first in the hopper.',
      start('Go on'),
      'our-halts',
    ],
  ]),
  ...halts('convert', [
    ['0151', END_OF_REEL, NEXT_OR_LAST],
    ['0164', ...MOUNT_NEXT],
    ['0202', ...notReady(1)],
    ['0220', 'The conversion is finished. With new reels on TM-1 and TM-2 it can go on, from the next SR number.'],
    ['0323', 'A parameter card was misread. Start the job over.'],
    [
      '0462',
      'Set A to the month, as two digits of six bits: March is 0003, and November 0101. It halts again for any other.',
    ],
    [
      '0470',
      'Set A to the day, as two digits of six bits: the 8th is 0010, and the 27th 0207. It halts again for any other.',
    ],
    ['1311', parity(1), PARITY],
    ['1335', damaged("TM-1's status, in A, is wrong after a read.")],
    ['2504', 'There is no A card with six digits. Mend the cards, and start the job over.'],
    [
      '2553, 2645, 2724, 2732, 3447, 5450',
      damaged('The program has found a fault in the record that it was building.'),
    ],
    ['3603', newReel(2), SLJ_OFF],
    ['3621', ...notReady(2)],
  ]),
  ...halts('merge', [
    [
      '0122',
      'Set A to the sum of the options: 1 list, 2 copy, 4 merge, 10 resequence. 0000, 0010 and 0011 are refused.',
      [answer('Merge and list', '0005'), answer('Copy and list', '0003'), answer('List only', '0001')],
    ],
    ['0211 7777', 'SLJ-1 is still on.', SLJ_OFF],
    ['0211 0002', 'TM-3 is busy, or has no reel ready.', start('It is ready now')],
    ['0211', newReel(3), SLJ_OFF],
    ['0341', 'The run is finished.'],
    ['0350', NOT_ISR, undefined, 'our-halts'],
    ['0431', damaged('The same accession number is on both the master and the activity.')],
    ['0525, 1266', damaged('A record has no 0KACCESS key.')],
    ['0572', damaged('An accession number is not of series A, N or X.')],
    ['0615, 1206', damaged('A record has no UA bucket to take its number.')],
    ['1305', damaged('The program chose an input that has no more records.')],
    ['1561', parity(1), PARITY],
    ['1741', parity(2), PARITY],
    ['1650', ...mountOrEnd(1)],
    ['1730', ...mountOrEnd(2)],
    ['2011', 'The SR card was misread.', REREAD],
    ['2030', damaged('Columns 1-6 of the SR card are not all digits.')],
  ]),
  ...halts('search', [
    ['0171', END_OF_REEL, NEXT_OR_LAST],
    ['0205', ...MOUNT_NEXT],
    ['0272, 0303', "An inquiry's number in the table is zero. The hit tape is good.", start('Print the other counts')],
    [
      '0320',
      'The search is finished. The counts are on the printer, and the hits on the reel of TM-3.',
      undefined,
      'our-halts',
    ],
    ['0330', NOT_ISR, undefined, 'our-halts'],
    ['3427', parity(1), PARITY],
    ['3570 7777', 'SLJ-1 is still on.', SLJ_OFF],
    ['3570 0200', 'TM-3 is busy. Wait for it.', start('It has stopped')],
    ['3570 0002', 'TM-3 has no reel ready.', start('It has now')],
    ['3570 0000', newReel(3), SLJ_OFF],
    ['3570', 'A was set to something other than zero at this halt.', start('Go on')],
    ['3672', damaged('A key in the record has no data after it.')],
    ['4302, 4442, 4566', 'A record has no 0KACCESS key.', start('Pass over this inquiry for this record')],
    ['4207', 'The spec table holds the code in A, which is no processor.', start('Show its address')],
    [
      '3732, 4010, 4013, 4020, 4074, 4117, 4120, 4211, 5342, 5565, 5602, 5622, 5701',
      damaged('The spec table is damaged.'),
    ],
    ['6552', 'The hopper is empty. Put the spec deck in the reader.', start('The specs are in'), 'enter-specs'],
    [
      '6557',
      'A counts the errors in the spec deck, which are on the printer. Those inquiries are dropped. Codes 0022 and 0023 are ours, as is the choice of code for a fault that the report does not list.',
      start('Search for the others'),
    ],
  ]),
  ...halts('exceptions', [
    ['0200', 'The exceptions have been printed.', undefined, 'exceptions'],
    ['0220', parity(1), PARITY, 'exceptions'],
    ['0230', 'This is no exception tape: a block is too long, or not of whole buckets.', undefined, 'exceptions'],
  ]),
  ...halts('update', [
    ['0200', 'The corrected file is on TM-3. The printout says which corrections were entered.', undefined, 'update'],
    ['0210', 'A card was misread.', REREAD, 'update'],
    ['0220', parity(1), PARITY, 'update'],
    ['0230', NOT_ISR, undefined, 'update'],
    ['0240', ...mountOrEnd(1), 'update'],
    ['0250', newReel(3), SLJ_OFF, 'update'],
  ]),
  ...halts('report', [
    ['0200', 'The report is finished. START reads more cards.', undefined, 'report'],
    ['0210', 'A card was misread.', REREAD, 'report'],
    ['0220', 'A block of the file, or of a scratch reel, has a parity error after 16 tries.', PARITY, 'report'],
    ['0230', NOT_ISR, undefined, 'report'],
    [
      '0240',
      'Report wants on TM-1 the reel of the file whose number is in A. If the file has no such reel, set A to 0000.',
      [answer('There is no such reel', '0000'), ...start('That reel is on')],
      'report',
    ],
    [
      '0250',
      'The index is too long for storage. It needs scratch reels, with rings, on TM-3 and TM-4.',
      start('They are on'),
      'report',
    ],
    ['0260', "The sort needs a third scratch reel, on TM-1 in place of the file's.", start('It is on'), 'report'],
    ['0270', "The film's reel is full. TM-2 needs another, with a ring.", start('It is on'), 'report'],
    [
      '0300',
      damaged('The index is too long for the sort, which has one scratch reel for all of it.'),
      undefined,
      'report',
    ],
  ]),
];
