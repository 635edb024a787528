/** The report's dictionary, and the cards that put it on tape. */
import { assetLines } from '../../assets.ts';

export interface Term {
  /** The field's number in a query. */
  readonly field: number;
  readonly code: string;
  readonly meaning: string;
  /** The scan does not show the code beside its meaning. */
  readonly isInferred?: boolean;
}

export const SOURCE_FIELD = 2;
export const YEAR_FIELD = 3;
/** The classifications and the two sets of categories, which come before the descriptors. */
export const FIXED_DICTIONARY_CARDS = 23;

/** The first column of each field from 4 on, and how many codes it holds. */
export const DESCRIPTOR_FIELDS: ReadonlyMap<number, readonly [number, number]> = new Map([
  [4, [40, 1]],
  [5, [42, 4]],
  [6, [50, 1]],
  [7, [52, 4]],
  [8, [60, 1]],
  [9, [62, 1]],
  [10, [64, 1]],
  [11, [66, 1]],
  [12, [68, 2]],
]);

export const CLASSIFICATIONS = {
  U: 'UNCLASSIFIED',
  O: 'OFFICIAL USE ONLY',
  C: 'CONFIDENTIAL',
  S: 'SECRET',
  T: 'TOP SECRET',
};
export const HQMC_CATEGORIES = {
  A: 'AVIATION',
  P: 'PERSONNEL',
  I: 'INTELLIGENCE',
  G: 'GROUND COMBAT',
  L: 'LOGISTICS',
  N: 'NAVAL',
  M: 'MISCELLANEOUS R+D',
};
export const MCLFDC_CATEGORIES = {
  A: 'AVIATION',
  G: 'GROUND COMBAT + INTELLIGENCE',
  S: 'LOGISTICS',
  O: 'ARTILLERY + NAVAL GUNFIRE',
  V: 'AMPHIBIAN VEHICLES',
  C: 'COMMUNICATIONS + ELECTRONICS',
  W: 'WAR GAMES',
  P: 'MISCELLANEOUS R+D',
};

const dictionaryLines = () => assetLines('tapes/library/mcoag-dictionary.txt');

export const meaningsWithLostCodes = () =>
  new Set(dictionaryLines().flatMap((line) => (line[0] === '?' ? line.slice(6) : [])));

export function readTerms(): Term[] {
  let [field, isInferred] = [0, false];
  return dictionaryLines().flatMap((line) => {
    if (line[0] === '=') [field, isInferred] = [Number.parseInt(line.slice(1), 10), line.endsWith('inferred')];
    if ('*=?'.includes(line[0])) return [];
    return [{ field, code: line.slice(0, 6).trimEnd(), meaning: line.slice(6), isInferred }];
  });
}

/** Each of the first three groups ends with a card for any other code. It has a name, or it would end the deck. */
export function dictionaryCards(): string[] {
  const groups = [CLASSIFICATIONS, HQMC_CATEGORIES, MCLFDC_CATEGORIES].flatMap((group) => [
    ...Object.entries(group),
    ['', 'NOT STATED'],
  ]);
  const terms = readTerms().map(({ code, meaning }) => [code, meaning]);
  return [...groups, ...terms].map(([code, meaning]) => code.padEnd(6) + meaning);
}
