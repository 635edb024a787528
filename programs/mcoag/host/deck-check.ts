/** What in a data deck will end the job early, or lose an entry. The program itself gives no warning. */
import type { CardWarning } from '../../system.ts';
import { FIXED_DICTIONARY_CARDS } from './dictionary.ts';
import { MOST_QUERIES } from './query-cards.ts';

const ORDER = ['DICTIONARY', 'MASTER', 'DELETE', 'ADD', 'QUERY', 'LIST', 'LOG', 'DESCRIPTOR'];
const MOST_CARDS: Readonly<Record<string, number>> = { DICTIONARY: 2007, DELETE: 18_071, QUERY: MOST_QUERIES };

const isBlank = (card: string, columns = 72) => card.slice(0, columns).trim() === '';

/** A control card is known by its first six characters. */
const placeOf = (card: string) => ORDER.findIndex((name) => name.padEnd(6).slice(0, 6) === card.slice(0, 6));

/** False if the card is a control card that may not come after the operation. */
export const canFollow = (operation: string, card: string) =>
  placeOf(card) < 0 || placeOf(card) > ORDER.indexOf(operation);

/** Where a query first departs from the report's rules, counted from 0, and what should be there. */
function queryFault(card: string): [number, string] | undefined {
  const text = card.slice(0, 72);
  let at = 0;
  const take = (pattern: RegExp) => {
    const [found] = pattern.exec(text.slice(at)) ?? [];
    at += found?.length ?? 0;
    return found;
  };
  const descriptor = () => take(/^[^ ()*+]{1,6}/);
  for (let sign: string | undefined = '+'; sign !== undefined; sign = take(sign === '+' ? /^[+-]/ : /^-/)) {
    if (!take(/^\(/)) return [at, 'a left parenthesis'];
    do {
      if (!take(/^0*(1[0-2]|[1-9])(?!\d)/))
        return [at, 'a field number from 1 to 12 (a numeric descriptor goes in parentheses)'];
      const isCompound = take(/^\(/);
      if (!descriptor()) return [at, 'a descriptor'];
      const joiner = text[at] === '*' ? /^\*/ : /^\+/;
      while (isCompound && take(joiner)) if (!descriptor()) return [at, 'a descriptor'];
      if (isCompound && !take(/^\)/)) return [at, 'a right parenthesis'];
    } while (take(/^\*/));
    if (!take(/^\)/)) return [at, 'a right parenthesis or *'];
  }
  return text[at] === ' ' ? undefined : [Math.min(at, 71), 'a blank or another item, with the plus items first'];
}

class DeckReading {
  readonly warnings: CardWarning[] = [];
  private read = 0;

  constructor(private readonly cards: readonly string[]) {}

  run(): this {
    for (let offered = 0; offered < ORDER.length; ) {
      const card = this.next();
      const index = placeOf(card);
      if (index < offered) {
        if (index >= 0)
          this.warn(`${ORDER[index]} is out of order, and the job will end here. The order is ${ORDER.join(', ')}.`);
        else if (!isBlank(card)) this.warn('this is no control card, and the job will end here.');
        else break;
        return this;
      }
      if (!this.operation(ORDER[index])) return this;
      offered = index + 1;
    }
    const unread = this.cards.findIndex((card, index) => index >= this.read && !isBlank(card));
    if (unread >= 0) this.warnings.push({ card: unread + 1, message: 'the job will have ended before this card.' });
    return this;
  }

  private next(): string {
    return (this.cards[this.read++] ?? '').padEnd(80);
  }

  private warn(message: string, column?: number): void {
    this.warnings.push({ card: this.read, column, message });
  }

  /** Reads an operation's cards. False if the job ends among them. */
  private operation(name: string): boolean {
    if (name === 'LIST' || name === 'DESCRIPTOR') {
      if (!/^\d{4} {2}/.test(this.next()))
        this.warn('the month card should begin with a month and year, such as 0765, and two blanks.');
      if (name === 'LIST' && !isBlank(this.next())) this.warn('LIST passes over this card, which should be blank.');
      return true;
    }
    let count = 0;
    for (let card = name === 'LOG' ? '' : this.next(); !isBlank(card, name === 'DELETE' ? 6 : 72); card = this.next()) {
      if (++count > MOST_CARDS[name])
        this.warn(`the program holds at most ${MOST_CARDS[name]} cards of ${name}, and the job will end.`);
      if (count > MOST_CARDS[name] || !this.item(name, card)) return false;
    }
    if (name === 'QUERY' && count === 0)
      this.warn('there is no query before this blank card, and the job will end here.');
    if (name === 'DICTIONARY' && count < FIXED_DICTIONARY_CARDS) {
      this.warn(
        `this blank card ends the dictionary within its ${FIXED_DICTIONARY_CARDS} fixed cards. Give each fallback card a name.`,
      );
    }
    return true;
  }

  private item(name: string, card: string): boolean {
    const [at, wanted] = (name === 'QUERY' && queryFault(card)) || [];
    if (at !== undefined)
      this.warn(`the query needs ${wanted} here. It may end the job with no answers, or be misread.`, at + 1);
    if ((name !== 'MASTER' && name !== 'ADD') || this.next()[0] === '*') return true;
    const result = name === 'ADD' ? 'ADD will drop the pair without a word' : 'the job will end here';
    this.warn(`this title card has no asterisk: ${result}.`, 1);
    return name === 'ADD';
  }
}

export const checkDataDeck = (cards: readonly string[]) => new DeckReading(cards).run().warnings;
