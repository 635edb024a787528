// Plain models of Convair's programs, written from the report. They share no code with the product's samples.
import { CDC_BCD, recodeBcd } from '../../isa/characters/bcd.ts';
import { TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';

export const twoCharacters = (word) => CDC_BCD.graphics[word >> 6] + CDC_BCD.graphics[word & 63];
const sixes = (text) => (text.trimEnd().match(/.{1,6}/g) ?? []).map((piece) => `3C${piece.padEnd(6)}`);
const keyed = (key, text = '') => (text.trim() === '' ? [] : [`0K${key.padEnd(6)}`, ...sixes(text)]);

/** A tape's records, each as one string of buckets. */
export function recordsOf(...tapes) {
  const text = tapes.flatMap((tape) => tape.records.map(({ frames }) => CDC_BCD.decode(frames))).join('');
  const records = [];
  for (const bucket of text.match(/.{8}/g) ?? []) {
    if (bucket.startsWith('SS')) records.push('');
    records[records.length - 1] += bucket;
  }
  return records;
}

export function isrTape(records, bucketsABlock = 320) {
  const blocks = records.join('').match(new RegExp(`.{1,${bucketsABlock * 8}}`, 'g')) ?? [];
  return tapeOf([...blocks.map((block) => ({ frames: withParity(CDC_BCD.encode(block), 'odd') })), TAPE_MARK]);
}

export const accessionIn = (record) => /0KACCESS3C(.{6})3C(..)/.exec(record)?.slice(1).join('');

const sixDigits = (number) => String(number).padStart(6, '0');

export function withHeading(number, buckets) {
  return `SS${twoCharacters((buckets.length + 2) * 4)}0000UA${sixDigits(number)}${buckets.join('')}`;
}

/** Section 3.3. `item.fixed` is positions 1 to 79. */
export function convertItem(item, number, { dateIn = [], last = [] } = {}) {
  const at = (...positions) => positions.map((position) => item.fixed[position - 1]).join('');
  const opening = ['0KACCESS', ...sixes(`${item.fixed.slice(2, 10)}`), ...dateIn];
  const terms = item.terms.flatMap(({ text, published }) => [
    `${published ? 3 : 1}K${text.slice(0, 6).padEnd(6)}`,
    ...sixes(text),
  ]);
  const subfieldKey = (code) => {
    if (code === 7) return 'CATDAT';
    if (code >= 8 && code <= 18) return code <= 11 ? 'CORPSU' : 'AUTHAF';
    return `DESC${String(code).padStart(2, '0')}`;
  };
  const subfields = item.subfields ?? [];
  const date = (key, first) => {
    const text = item.fixed.slice(first - 1, first + 5);
    return text.trim() === '' ? [] : [`0K${key}`, `0C${text.slice(4)}${text.slice(0, 4)}`];
  };
  const first = 3 + opening.length;
  return withHeading(number, [
    `0KTL${twoCharacters(first * 4)}${twoCharacters((first + terms.length) * 4)}`,
    ...opening,
    ...terms,
    ...keyed('TITLE', item.title),
    ...keyed('TITLN', item.titleNote),
    ...keyed('HISTN', item.history),
    ...subfields.filter(({ code }) => code < 40).flatMap(({ code, text }) => keyed(subfieldKey(code), text)),
    ...keyed(
      'IMPR01',
      subfields
        .filter(({ code }) => code >= 40)
        .map(({ text }) => text)
        .join(' '),
    ),
    ...item.authors.flatMap((author) => keyed('AUTHOR', author)),
    ...keyed('CORPOR', item.corporate && `${item.corporate.slice(0, 8)} ${item.corporate.slice(8)}`),
    ...item.reports.flatMap((report) => keyed('RPTNUM', report)),
    ...item.contracts.flatMap((contract) => keyed('CONTRU', contract)),
    `0KXA${at(1, 2, 15, 16)}`,
    `0KXB${at(17, 18, 19, 20)}`,
    `0KXC${at(21, 22, 23, 24)}`,
    `0KXD${at(25, 26, 44, 45)}`,
    `0KXE${at(46, 47, 48, 49)}`,
    `0KXF${at(50, 51, 52, 53)}`,
    `0KXG${at(54, 55, 56, 57)}`,
    `0KXH${at(58, 59, 60, 61)}`,
    `0KXI${at(70, 71, 72, 73)}`,
    `0KXJ${at(74, 75, 76, 77)}`,
    ...(at(78, 79) === '  ' ? [] : [`0KXK${at(78, 79)}  `]),
    ...date('RECPT ', 31),
    ...date('DATPUB', 37),
    ...last,
  ]);
}

/** The linear record, with _ before each character that has a word mark. `spoil` is the address of a field that lacks its $. */
export function linearItem(item, spoil = 0) {
  const marked = (texts) =>
    texts
      .filter(Boolean)
      .map((text) => `${text.slice(0, -1)}_${text.at(-1)}`)
      .join('');
  const fields = {
    80: marked([item.title]),
    84: marked([item.titleNote]),
    92: marked([item.history]),
    96: marked((item.subfields ?? []).map(({ code, text }) => String(code).padStart(2, '0') + text)),
    100: marked(item.authors),
    104: marked([item.corporate]),
    108: marked(item.reports),
    112: marked(item.contracts),
    116: item.terms.map(({ text, published, code = published ? 3 : 1 }) => `_${code}${text.padEnd(18)}`).join(''),
  };
  let addresses = '';
  let body = '';
  const length = () => body.replaceAll('_', '').length;
  for (let position = 80; position <= 120; position += 4) {
    addresses += fields[position] ? String(45 + length() + (position === spoil ? 1 : 0)).padStart(4, '0') : '    ';
    if (fields[position]) body += `$${fields[position]}`;
  }
  return `${item.fixed.slice(0, 10)}${String(124 + length()).padStart(4, '0')}${item.fixed.slice(14)}${addresses}${body}$`;
}

export function linearReel(blocks, header = ['HEADER']) {
  const framed = (text) => ({ frames: withParity(CDC_BCD.encode(text).map(recodeBcd), 'even') });
  return tapeOf([...[...header, ...blocks.map((block) => `0000${block}`)].map(framed), TAPE_MARK]);
}

/** Left to right, with no precedence. */
function evaluate(equation, has) {
  const tokens = equation.match(/[A-Z]+|./g);
  const expression = () => {
    let value = true;
    while (tokens.length > 0 && tokens[0] !== ')') {
      const operator = '+.-'.includes(tokens[0]) ? tokens.shift() : '.';
      const token = tokens.shift();
      const operand = token === '(' ? expression() : has(token);
      value = { '+': value || operand, '.': value && operand, '-': value && !operand }[operator];
    }
    tokens.shift();
    return value;
  };
  return expression();
}

/** The weight that the inquiry gives an item, or undefined if the item is no hit. */
export function judge(inquiry, item, number, record) {
  const accession = item.fixed.slice(2, 10);
  const inRange = ([low, high]) => accession[2] === low[2] && low <= accession && accession <= high;
  const any = (wanted = [], test) => wanted.length === 0 || wanted.some(test);
  const numbered = (texts) => (wanted) =>
    texts.some((text) => (wanted.endsWith('$') ? text === wanted.slice(0, -1) : text.startsWith(wanted)));
  const fits = (key) =>
    record
      .match(/.{8}/g)
      .slice(1)
      .some((bucket) => [...key].every((each, at) => each === '*' || each === bucket[at]));
  const fields = (inquiry.fields ?? []).reduce((value, { operator, not, key }, index) => {
    const answer = fits(key) !== not;
    if (index === 0) return answer;
    return operator === '+' ? value || answer : value && answer;
  }, true);
  const found = (inquiry.terms ?? []).filter((wanted) =>
    item.terms.some((term) => term.text === wanted.text && (term.published || !wanted.published)),
  );
  const weight = found.reduce((sum, term) => sum + (term.weight ?? 0), 0);
  const passes =
    any(inquiry.within, inRange) &&
    !inquiry.outside?.some(inRange) &&
    any(inquiry.series, (letter) => letter === accession[2]) &&
    any(inquiry.numbers, ([low, high]) => low <= number && number <= high) &&
    fields &&
    any(inquiry.corporates, (code) => item.corporate.startsWith(code)) &&
    any(inquiry.contracts, numbered(item.contracts)) &&
    any(inquiry.reports, numbered(item.reports)) &&
    any(inquiry.authors, (name) => item.authors.some((author) => author.startsWith(name))) &&
    weight >= (inquiry.minimum ?? 0) &&
    (!inquiry.equation || evaluate(inquiry.equation, (label) => found.some((term) => term.label === label)));
  return passes ? weight : undefined;
}

/** The hit tape's records, and each inquiry's count. Items are numbered down from `first`. */
export function search(inquiries, items, first) {
  const counts = inquiries.map(() => 0);
  const hits = items.flatMap((item, index) => {
    const record = convertItem(item, first - index);
    let bits = 0;
    let weights = '';
    for (const [each, inquiry] of inquiries.entries()) {
      const weight = counts[each] === inquiry.limit ? undefined : judge(inquiry, item, first - index, record);
      if (weight === undefined) continue;
      counts[each]++;
      const bit = 2 ** (inquiry.number - 1);
      bits |= bit;
      if (inquiry.terms?.some((term) => term.weight !== undefined))
        weights += `0W${twoCharacters(bit)}${String(weight).padStart(4, '0')}`;
    }
    return bits
      ? [`SS${twoCharacters((record.length + weights.length) / 2)}00${twoCharacters(bits)}${record.slice(8)}${weights}`]
      : [];
  });
  return { hits, counts };
}

export const card = (code, text = '', label = '', weight = '') =>
  `      ${String(code).padStart(2, '0')}${label.padEnd(2)}${String(weight).padStart(2)}${text}`;

export function specDeck(inquiries) {
  const grouped = (code, texts = [], most = 1) =>
    Array.from({ length: Math.ceil(texts.length / most) }, (_, at) =>
      card(code, texts.slice(at * most, (at + 1) * most).join(',')),
    );
  const ranges = (pairs) => pairs?.map((pair) => pair.map(sixDigits).join('-'));
  const cards = inquiries.flatMap((inquiry) => [
    `$ SEARCH ${String(inquiry.number).padStart(2, '0')}`,
    card(0, 'ACC,CIT'),
    ...grouped(1, ranges(inquiry.within), 2),
    ...grouped(2, ranges(inquiry.outside), 2),
    ...grouped(3, inquiry.series, 3),
    ...grouped(4, ranges(inquiry.numbers), 3),
    ...grouped(
      5,
      inquiry.fields?.map(({ operator, not, key }) => operator + (not ? '-' : ' ') + key),
      2,
    ),
    ...grouped(8, inquiry.corporates, 5),
    ...grouped(9, inquiry.contracts),
    ...grouped(10, inquiry.reports),
    ...grouped(11, inquiry.authors),
    card(15, 'ACC'),
    ...(inquiry.limit === undefined ? [] : [card(16, String(inquiry.limit).padStart(4, '0'))]),
    ...(inquiry.terms ?? []).map(({ text, label, weight, published }) =>
      card(40, text.padEnd(48) + (published ? 'P' : ''), label, weight),
    ),
    ...(inquiry.minimum === undefined ? [] : [card(49, String(inquiry.minimum))]),
    ...(inquiry.equation ? `${inquiry.equation}$`.match(/.{1,47}/g).map((piece, at) => card(50 + at, piece)) : []),
    '$ END OF SEARCH',
  ]);
  return [...cards, '$ EOJ'];
}

/** Section 3.5: the output's records and the listed ranges. */
export function merge(master, activity, firstNumber?) {
  const merged = [...master, ...activity].sort((a, b) => (accessionIn(a) < accessionIn(b) ? -1 : 1));
  const ranges = [];
  for (const accession of merged.map(accessionIn)) {
    const last = ranges.at(-1);
    if (last?.[1].slice(0, 3) === accession.slice(0, 3) && Number(last[1].slice(3)) + 1 === Number(accession.slice(3)))
      last[1] = accession;
    else ranges.push([accession, accession]);
  }
  const renumbered = (record, index) => record.slice(0, 10) + sixDigits(firstNumber - index) + record.slice(16);
  return {
    records: firstNumber === undefined ? merged : merged.map(renumbered),
    ranges: ranges.map((range) => range.join(' - ')),
  };
}

/** A record as the cards of a correction, which is also how an exception is printed. */
export function correctionCards(record) {
  return Array.from(record.slice(8).matchAll(/(.{8})((?:3C.{6})*)/g)).flatMap(([, key, buckets]) => {
    if (key.startsWith('0KTL')) return [];
    const lines = buckets.replace(/3C(.{6})/g, '$1').match(/.{1,60}/g) ?? [''];
    const shown = /^[13]K/.test(key) ? key.slice(0, 2) : key;
    return lines.map((line, at) => ((at === 0 ? shown : '').padEnd(10) + line).trimEnd());
  });
}
