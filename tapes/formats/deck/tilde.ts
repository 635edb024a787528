/** The lines by which the text decks of SIMH (sim_card.c) and DtCyber (cr405.c, cr3447.c) give holes that are no character. */
import { InputError } from '../../../common/input-error.ts';
import { CDC_026, holes, type Keypunch } from '../../../isa/characters/keypunch.ts';
import { CARD_COLUMNS, type Deck } from '../../media.ts';
import { punchDeck } from '../text-deck.ts';
import { FILE_CARD, settleSignals } from './end-of-file.ts';
import { type DeckSource, someCards } from './source.ts';

const COLUMN_DIGITS = 4;

/** The holes in column 1 of a card that has no others. */
const SEPARATORS: ReadonlyMap<string, number> = new Map([
  ['~eor', holes(7, 8, 9)],
  ['~eof', holes(6, 7, 9)],
  ['~eoi', holes(6, 7, 8, 9)],
  ['~78', FILE_CARD],
]);

/** DtCyber's short forms, which hold on CDC's machines. */
const SHORT_FORMS: ReadonlyMap<string, string> = new Map([
  ['~', '~eor'],
  ['}', '~eoi'],
]);

/** "~bin" stands for a 7-9 in column 1. SIMH writes "~eoraw" for a card that has only that column punched. */
const OCTAL_CARD = /^~(raw|eoraw|bin)(?=\s*\d|$)/;
const NEAR_MISS = /^~(raw|eo[rfi])/;

function octalColumns(line: string, name: string, place: string): number[] {
  const columns = name === '~bin' ? [holes(7, 9)] : [];
  for (let at = name.length; at < line.length; at += COLUMN_DIGITS) {
    const digits = line.slice(at, at + COLUMN_DIGITS);
    const fault = (what: string) => new InputError(`${place}, column ${columns.length + 1}: ${what}.`);
    if (columns.length === CARD_COLUMNS) throw fault(`a card ends at column 80, and this ${name} line goes on`);
    if (!/^[0-7]{4}$/.test(digits)) throw fault(`${name} takes four octal digits to a column, not "${digits}"`);
    columns.push(Number.parseInt(digits, 8));
  }
  return columns;
}

/** As `punchDeck`, but a line such as "~eor" or "~raw0005" gives the holes that it names. */
export function punchWithTildes(lines: readonly string[], keypunch: Keypunch, source: DeckSource): Deck {
  const { file, note } = source;
  const given = new Map<number, number[]>();
  const [signals, shortened, capitals, nearMisses]: number[][] = [[], [], [], []];
  const typed = lines.map((line, card) => {
    if (line[0] !== '~' && line[0] !== '}') return line;
    const lower = line.trimEnd().toLowerCase();
    const spelt = (keypunch === CDC_026 && SHORT_FORMS.get(lower)) || lower;
    const separator = SEPARATORS.get(spelt);
    const [name] = OCTAL_CARD.exec(spelt) ?? [];
    if (separator) given.set(card, [separator]);
    else if (name) given.set(card, octalColumns(spelt, name, `${file}: card ${card + 1}`));
    else if (spelt === '~') signals.push(card);
    else {
      if (NEAR_MISS.test(spelt)) nearMisses.push(card);
      return line;
    }
    if (spelt !== lower) shortened.push(card);
    if (lower !== line.trimEnd() && keypunch.holesOf('~') !== undefined) capitals.push(card);
    return '';
  });
  const deck = punchDeck(typed, keypunch, file);
  for (const [card, columns] of given) deck.cards[card].set(columns);
  const doubts: [number[], string][] = [
    [shortened, 'as in DtCyber, a lone ~ was punched 7-8-9 and a lone } 6-7-8-9. For an end-of-file card, write ~78'],
    [capitals, 'a ~ line in capitals was read as SIMH reads it. --deck-format plain punches its characters instead'],
    [nearMisses, "a line that only begins like SIMH's ~raw, ~eor, ~eof or ~eoi was punched as its characters"],
  ];
  for (const [cards, what] of doubts) if (cards.length > 0) note(`${someCards(cards)}: ${what}.`);
  return signals.length > 0 ? settleSignals(deck, signals, 'a lone ~', source) : deck;
}
