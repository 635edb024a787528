/** Update's correction cards, as update/corrections.asm reads them: their key, and what it will refuse. */
import { type ColumnKey, columns, layout } from '../../../isa/column-key.ts';
import type { CardWarning } from '../../system.ts';
import { FIELD_KEYS } from './field-keys.ts';
import { END } from './lettered-card.ts';

const TEXT = columns(11, 70, 'text', 'It goes on from a full card with no break, and otherwise after one blank.');

export const UPDATE_KEY: ColumnKey = {
  about:
    'Each correction is a UA card and then its fields, as the exceptions are printed, and they come in the order of ' +
    'that printout. An E card ends the deck.',
  basis: 'Ours: the report says only that exceptions were printed, edited and keypunched.',
  layouts: [
    layout(
      'Record',
      /^UA/,
      'UA339996',
      columns(1, 2, 'flag', 'UA begins a correction.'),
      columns(3, 8, 'SR number', 'The six digits that Convert gave the searchable record (SR).'),
    ),
    layout(
      'Field',
      /^0[KC]/,
      '0KACCESS  68N30002',
      columns(1, 8, 'key', 'A zero, K and the name of the field. 0KACCESS comes first. 0C and six digits is a date.'),
      TEXT,
    ),
    layout('Term', /^[13]K/, '3K        LUNAR FLOW', columns(1, 2, 'class', '3K for a published term, or 1K.'), TEXT),
    layout('More text', /^ {10}.*\S/, '          AND SOLAR HEAT', TEXT),
    END,
  ],
};

const FAULTS: readonly (readonly [RegExp, string])[] = [
  [/^(?!UA|[013]K|0C| {8})/, 'columns 1-2 are not UA, 0K, 0C, 1K or 3K'],
  [/^UA(?!\d{6} *$)/, 'a UA card holds six digits and no more'],
  [/^0KFAUL/, 'this is still the faulty text: give it its key, such as 0KIMPR01'],
  [/(?<=^.{8,9})\S/, 'the text begins in column 11'],
  [/(?<=^[13]K.{8}) *$/, 'the term is missing'],
  [/(?<=^.{70,})\S/, 'the text ends by column 70, and may go on in column 11 of another card'],
];

const UNKNOWN_KEY = new RegExp(`^0K(?!(${FIELD_KEYS}|ZZ) |X[A-K])`);
const UNKNOWN_KEY_MESSAGE =
  'Convert writes no field of this name unless its own cards add one. It will be entered, but may never be printed.';

export function faultsInCorrections(cards: readonly string[]): CardWarning[] {
  const first = cards.findIndex((card) => card.trim() !== '');
  return cards.flatMap((card, index): CardWarning[] => {
    if (card.startsWith('E,')) return [];
    if (index === first && !card.startsWith('UA'))
      return [
        { card: index + 1, column: 1, message: 'a correction begins with a UA card. Update will pass over this.' },
      ];
    const [form, fault] = FAULTS.find(([each]) => each.test(card)) ?? [];
    if (!form) return UNKNOWN_KEY.test(card) ? [{ card: index + 1, column: 3, message: UNKNOWN_KEY_MESSAGE }] : [];
    return [{ card: index + 1, column: card.search(form) + 1, message: `${fault}. The correction will be refused.` }];
  });
}
