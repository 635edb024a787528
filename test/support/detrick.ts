// Made-up material for Fort Detrick's programs, and their printouts read back in the terms of the reference model.
import { Random } from '../../common/random.ts';
import { NAME_ITEMS, termsOf } from '../reference/detrick.ts';

export const five = (number) => String(number).padStart(5, '0');

/** Each search is a list of [word, codes]. */
export const cardsOf = (searches) =>
  searches.flatMap((cards, at) =>
    cards.map(([word, codes]) => `${String(at + 1).padStart(2, '0')} ${word.padEnd(8)}${codes.join(' ')}`),
  );

export const typingOf = (changes) =>
  changes.flatMap(({ action, number, to, items: { 1: mark, ...rest } }) => [
    `//01 ${mark}//92${action}//02 ${number}${to ? `//02${to}` : ''}`,
    ...Object.entries(rest).map(([item, text]) => `//${item.padStart(2, '0')} ${text}`),
  ]);

/** Makes documents and changes of one shape. The first `common` codes are on every document. */
export class Cataloguer {
  random = new Random(1969);
  taken = new Set();

  constructor(readonly shape) {}

  words(length) {
    const word = () => this.random.pick(['SOIL', 'AIR', 'GLASS', 'FILTERS', 'OF', 'WATER', 'SURVEY']);
    let text = word();
    while (text.length < length) text += ` ${word()}`;
    return text.slice(0, length).trim();
  }

  number() {
    const number = five(this.random.between(1, 99999));
    return this.taken.has(number) || !this.taken.add(number) ? this.number() : number;
  }

  items() {
    const { descriptors, common, codes, authors, isLong } = this.shape;
    const terms = new Set(Array.from({ length: common }, (_, at) => at + 1));
    while (terms.size < descriptors) terms.add(Math.ceil(this.random.fraction() ** 2 * codes) || 1);
    const items = {
      1: 'U',
      3: this.words(isLong ? 240 : 70),
      6: '1969',
      30: [...terms].map(five).join(' '),
      90: this.words(isLong ? 980 : (this.shape.abstract ?? 400)),
    };
    if (isLong) Object.assign(items, { 8: this.words(120), 9: this.words(144) });
    for (const [kind, width] of Object.entries({ AUTHOR: 32, CORPORATE: 68, CONTRACT: 24, SERIES: 24 })) {
      for (const item of NAME_ITEMS[kind].slice(0, kind === 'AUTHOR' ? authors : isLong ? 3 : 1)) {
        items[item] = `${this.words(isLong ? width - 5 : 3)} ${this.random.between(1000, 2999)}`;
      }
    }
    return items;
  }

  additions(count) {
    return Array.from({ length: count }, () => ({ action: 'ADD', number: this.number(), items: this.items() }));
  }

  /** Changes to documents of the library, in no order, with each of the actions in turn. */
  changes(library, count, actions) {
    const present = [...library.records.keys()];
    return Array.from({ length: count }, (_, at) => {
      const action = actions[at % actions.length];
      if (action === 'ADD') return this.additions(1)[0];
      const [number] = present.splice(this.random.between(0, present.length - 1), 1);
      const items = { REP: this.items(), CHG: { 1: 'U', 6: '1970' } }[action] ?? { 1: 'U' };
      return { action, number, to: action === 'CHA' ? this.number() : undefined, items };
    });
  }
}

/** The lines of the pages whose heading holds these words. A page with no heading goes on from the one before. */
export function pagesOf(printed, heading) {
  let isWanted = false;
  return printed.split('\f').flatMap((page) => {
    const lines = page.split('\n').filter((line) => line !== '');
    if (/PAGE \d+$/.test(lines[0])) isWanted = lines.shift().includes(heading);
    return isWanted ? lines : [];
  });
}

/** The numbers printed before each "DOCUMENTS FOUND". */
export const answersIn = (printed) =>
  printed
    .split('DOCUMENTS FOUND')
    .slice(0, -1)
    .map((part) => part.match(/^\d{5}$/gm) ?? []);

/** The six catalogs, as they were printed. */
export function catalogsIn(printed) {
  const groups = (heading) =>
    pagesOf(printed, heading)
      .join('\n')
      .split(/\n(?=\S)/);
  const byName = (kind) =>
    groups(kind === 'AUTHOR' ? 'BY PERSONAL' : `BY ${kind}`).flatMap((group) =>
      [...group.matchAll(/^ {4}(\d{5})/gm)].map(([, number]) => [group.split('\n', 1)[0], number]),
    );
  return {
    ...Object.fromEntries(Object.keys(NAME_ITEMS).map((kind) => [kind, byName(kind)])),
    descriptors: groups('BY DESCRIPTOR').map((group) => [group.slice(0, 5), group.match(/(?<= {2})\d{5}/g)]),
    records: groups('UNIT RECORD BY')
      .slice(0, -1)
      .map((body) => body.replace(/^.{20}/gm, '').replace(/\s+/g, ' ')),
  };
}

/** The same, from the model. */
export function catalogsOf(library, meaningOf = (_code) => '(NOT IN THE THESAURUS)') {
  const ORDER = [1, 3, 4, 5, 11, 12, 13, 14, 15, 16, 21, 22, 23, 24, 25, 26, 27, 28, 6, 7, 8, 9];
  const bodyOf = (number, record) => [
    number,
    ...ORDER.map((item) => record[item]),
    ...termsOf(record).map((code) => `${code} ${meaningOf(code)}`),
    record[90],
    record[91],
  ];
  return {
    ...Object.fromEntries(Object.keys(NAME_ITEMS).map((kind) => [kind, library.catalog(kind)])),
    descriptors: library.byDescriptor(),
    records: library
      .where(() => true)
      .map((number) => bodyOf(number, library.records.get(number)).filter(Boolean).join(' ')),
  };
}

/** The numbers in the monthly accession lists. */
export const listedIn = (printed) =>
  pagesOf(printed, 'MONTHLY ACCESSION').flatMap((line) => /^ACCESSION +(\d+)/.exec(line)?.[1] ?? []);
