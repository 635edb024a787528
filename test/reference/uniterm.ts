// A plain model of the uniterm index. A posting is { term, serial }; a reference has the serial "".
const ORDER = " -0123456789'&(,.;ABCDEFGHI#)JKLMNOPQR$*:+/STUVWXYZ%";
const keyOf = ({ term, serial }) => term.padEnd(84) + serial.replace(/\d$/, '$& ').padStart(12, '0');

/** With `signed`, two words that both start with a hyphen compare the other way round. */
export function sorted(postings, signed) {
  return postings.toSorted((one, other) => {
    const [a, b] = [keyOf(one), keyOf(other)];
    const at = [...a].findIndex((character, index) => character !== b[index]);
    if (at < 0) return 0;
    const order = ORDER.indexOf(a[at]) - ORDER.indexOf(b[at]);
    return signed && at % 12 > 0 && a[at - (at % 12)] === '-' ? -order : order;
  });
}

/** [term, serials] in the order given. */
export function groupsOf(postings) {
  const groups = new Map();
  for (const { term, serial } of postings) groups.set(term, [...(groups.get(term) ?? []), ...(serial ? [serial] : [])]);
  return [...groups];
}

/** Each change is { kind, at, term }. */
export function changed(fileA, changes) {
  const terms = groupsOf(fileA).map(([term]) => term);
  const find = (kind, at) => changes.find((change) => change.kind === kind && change.at === at + 1);
  const kept = fileA.map(({ term, serial }, at) => ({
    serial,
    term: (find('A', at) ?? find('B', terms.indexOf(term)))?.term ?? term,
  }));
  const references = changes.filter(({ kind }) => kind === 'R').map(({ term }) => ({ term, serial: '' }));
  return [...kept, ...references].filter(({ term }) => term !== '');
}

function rowsOf(serials) {
  const columns = Array.from({ length: 10 }, (_, digit) =>
    serials.filter((serial) => Number.parseInt(serial, 10) % 10 === digit),
  );
  const cell = (serial = '') => serial.replace(/\d$/, '$& ').padStart(6);
  const height = Math.max(...columns.map(({ length }) => length));
  return Array.from(
    { length: height },
    (_, row) => ' '.repeat(8) + columns.map((column) => cell(column[row])).join(''),
  );
}

export function indexText(postings) {
  const pages = [];
  for (const [term, serials] of groupsOf(sorted(postings, false))) {
    const rows = rowsOf([...new Set(serials)]);
    do {
      const group = [term.slice(0, 73), ...rows.splice(0, 72)];
      if (pages.at(-1)?.length + 1 + group.length <= 74) pages.at(-1).push('', ...group);
      else pages.push([...rowsOf([...'0123456789']), ...group]);
    } while (rows.length > 0);
  }
  return pages.map((lines) => `\f${lines.map((line) => `${line.trimEnd()}\n`).join('')}`).join('');
}
