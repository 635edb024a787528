// A plain model of Fort Detrick's file. A record maps item numbers to their texts.
export const NAME_ITEMS = {
  AUTHOR: [11, 12, 13, 14, 15, 16],
  CORPORATE: [21, 22],
  CONTRACT: [26, 27, 28],
  SERIES: [23, 24, 25],
};
const ORDER = ' ,.-/0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const keyOf = (name) => [...name].map((character) => String.fromCharCode(48 + ORDER.indexOf(character))).join('');
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

const CAPACITY = 14_000;

export const termsOf = (record) => [...new Set(record[30]?.split(' ') ?? [])];
export const isWithheld = (record) =>
  record[5] !== undefined || [1, 4, 91].some((item) => (record[item] ?? 'U') !== 'U');

export class Library {
  records = new Map();
  addressesUsed = 0;
  freed = 0;

  /** Gives the accession numbers of the month's list. An addition to a full file is left out. */
  update(changes) {
    const listed = [];
    let released = 0;
    for (const { action, number, to = number, items } of changes) {
      const old = this.records.get(number);
      if (this.records.delete(number)) released++;
      if (action === 'DEL') continue;
      if (this.freed > 0) this.freed--;
      else if (this.addressesUsed < CAPACITY) this.addressesUsed++;
      else if (released > 0) released--;
      else continue;
      this.records.set(to, action === 'CHG' || action === 'CHA' ? { ...old, ...items } : items);
      listed.push(to);
    }
    this.freed += released;
    return listed.sort();
  }

  where(holds) {
    return [...this.records.keys()].filter((number) => holds(this.records.get(number))).sort();
  }

  /** Each card is [word, codes]. */
  search(cards) {
    return this.where((record) =>
      cards.every(([word, codes]) => {
        const has = (code) => record[30]?.includes(code) ?? false;
        return word === 'AND' ? codes.every(has) : codes.some(has) === (word === 'OR');
      }),
    );
  }

  named(kind, name) {
    return this.where((record) => NAME_ITEMS[kind].some((item) => record[item] === name));
  }

  /** [name, accession number] pairs. */
  catalog(kind) {
    return [...this.records]
      .flatMap(([number, record]) =>
        NAME_ITEMS[kind].filter((item) => record[item]).map((item) => [record[item], number, keyOf(record[item])]),
      )
      .sort(([, m, a], [, n, b]) => compare(a, b) || compare(m, n))
      .map(([name, number]) => [name, number]);
  }

  /** [code, accession numbers] pairs. */
  byDescriptor() {
    const lists = new Map();
    for (const number of this.where(() => true)) {
      for (const code of termsOf(this.records.get(number))) {
        if (!lists.has(code)) lists.set(code, []);
        lists.get(code).push(number);
      }
    }
    return [...lists].sort(([a], [b]) => compare(a, b));
  }
}
