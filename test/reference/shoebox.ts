// A plain model of SHOEBOX. An item is a list of its cards.
export const categoryOf = (card) => card.slice(73, 75).trim();
export const codeOf = ([first]) => first.slice(7, 18);

export function itemsOf(cards) {
  const items = [];
  for (const card of cards.map((each) => each.trimEnd())) {
    if (categoryOf(card) === 'IM') items.push([]);
    if (categoryOf(card) !== 'N') items.at(-1).push(card);
  }
  return items;
}

/** The runs of text that a phrase can lie within. */
function stretchesOf(item, categories) {
  const element = (card = '') => categoryOf(card).replace('IM', 'I');
  const piece = (card, at) =>
    (element(card) === element(item[at - 1]) ? '' : '   ') + card.slice(0, 72).trimEnd() + ' '.repeat(Number(card[72]));
  return item
    .map((card, at) => (!categories || categories.includes(categoryOf(card)) ? piece(card, at) : '   '))
    .join('')
    .split(/ {3,}/)
    .map((text) => text.replaceAll('  ', ' '));
}

function occurs(term, stretches) {
  const text = term.replace(/\*$/, '');
  const edge = (character) => (/\w/.test(character) ? '\\b' : '');
  const pattern = new RegExp(edge(text[0]) + text.replace(/\W/g, '\\$&') + (term === text ? edge(text.at(-1)) : ''));
  return stretches.some((stretch) => pattern.test(stretch));
}

/** `terms` are [operator, term]; the first operator is not used. */
export function find(items, terms, categories) {
  const holds = (stretches) =>
    terms.reduce((before, [operator, term], at) => {
      const found = occurs(term, stretches);
      if (at === 0 || operator === 'OR') return before || found;
      return before && found === (operator === 'AND');
    }, false);
  return items.filter((item) => holds(stretchesOf(item, categories))).map(codeOf);
}

export function sorted(items, length) {
  const ORDER = ' -+0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const key = (item) =>
    (/^\w/.test(codeOf(item)) ? 'a' : 'b') +
    [...codeOf(item).slice(0, length)].map((each) => 10 + ORDER.indexOf(each)).join('');
  return items.toSorted((one, other) => key(one).localeCompare(key(other)));
}

/** The codes in an item's element with this tag. */
export function codesUnder(item, tag) {
  const text = item
    .filter((card) => categoryOf(card) === { 'CITES:': 'C', 'CITED BY:': 'CB' }[tag])
    .map((card) => card.slice(0, 72))
    .join('   ');
  return text.split(tag)[1]?.trim().split(/ {3,}/).filter(Boolean) ?? [];
}
