// A plain model of MCOAG's queries, from appendix C of the report, and seeded decks to try it on.

const COLUMNS = {
  1: [31, 1],
  2: [32, 6],
  3: [38, 2],
  4: [40, 2],
  5: [42, 8],
  6: [50, 2],
  7: [52, 8],
  8: [60, 2],
  9: [62, 2],
  10: [64, 2],
  11: [66, 2],
  12: [68, 4],
};
const CODES = { 1: ['U', 'S'], 2: ['CNA', 'BOEING', 'CNAX'], 3: ['61', '62'] };
const codesFor = (field) => CODES[field] ?? ['AC', 'HC', 'JE'];

/** Page by page, without blank lines, and with a run of blanks as one. */
export const pagesOf = (printout) =>
  printout
    .split('\f')
    .slice(1)
    .map((page) =>
      page
        .split('\n')
        .map((line) => line.trim().replace(/ +/g, ' '))
        .filter(Boolean),
    );

export function randomEntries(random, count) {
  return Array.from({ length: count }, (_, index) => {
    const fields = Object.entries(COLUMNS).map(([field, [, width]]) => {
      const slots = field > 3 ? width / 2 : 1;
      return Array.from({ length: slots }, () =>
        (random.chance(0.8) ? random.pick(codesFor(field)) : '').padEnd(width / slots),
      ).join('');
    });
    return [String(100_000 + index).padEnd(30) + fields.join(''), `*TITLE ${index}`];
  });
}

export function randomQuery(random) {
  const some = (least, most, make) => Array.from({ length: random.between(least, most) }, make);
  const condition = () => {
    const field = random.between(1, 12);
    return { field, all: random.chance(0.3), codes: some(1, 2, () => random.pick(codesFor(field))) };
  };
  const write = (item) =>
    `(${item.map(({ field, all, codes }) => field + (codes.length > 1 || field === 3 ? `(${codes.join(all ? '*' : '+')})` : codes[0])).join('*')})`;
  const [plus, minus] = [some(1, 2, () => some(1, 2, condition)), some(0, 2, () => some(2, 2, condition))];
  const text = [plus.map(write).join('+'), ...minus.map(write)].join('-');
  return text.length < 72 ? { plus, minus, text } : randomQuery(random);
}

function accepts({ plus, minus }, card) {
  const holds = ({ field, all, codes }) => {
    const [first, width] = COLUMNS[field];
    const text = card.slice(first - 1, first - 1 + width);
    const present = field > 3 ? text.match(/../g) : [text.trim()];
    return codes[all ? 'every' : 'some']((code) => present.includes(code));
  };
  return plus.some((item) => item.every(holds)) && !minus.some((item) => item.every(holds));
}

/** The pages of answers: query by query within each batch, which closes at 275 hits or 270 entries. */
export function answers(entries, queries) {
  const batches = [[]];
  for (const [card] of entries) {
    const batch = batches.at(-1);
    batch.push(...queries.filter((query) => accepts(query, card)).map((query) => [query, card.slice(0, 6)]));
    if (batch.length >= 275 || new Set(batch.map(([, number]) => number)).size >= 270) batches.push([]);
  }
  const pages = batches.flatMap((batch) =>
    queries.map((query) => [query.text, batch.filter(([asked]) => asked === query).map(([, number]) => number)]),
  );
  return pages.filter(([, numbers]) => numbers.length > 0);
}
