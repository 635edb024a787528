/** One pass over the cards of an absolute FAP program: the location counter, and the pseudo-operations. */
import { grouped } from '../../../common/numbers.ts';
import { atPlace, type Diagnostic, MOST_DIAGNOSTICS } from '../../assembler/assemble.ts';
import type { Block, ListedLine, Place } from '../../assembler/dialect.ts';
import { MOST_SOURCE_LINES } from '../../assembler/macros.ts';
import { octal } from '../../notation.ts';
import { type Card, COUNT_COLUMN, isOperation, LISTING_ONLY } from './card.ts';
import { CardInstructions } from './card-instructions.ts';
import { CardSymbols } from './card-symbols.ts';
import { DataWords } from './data.ts';
import { arithmeticValue, booleanValue, type Elements } from './expression.ts';
import { ADDRESSES } from './operations.ts';

/** `card` is absent for a comment or a title. */
export interface SourceCard extends Place {
  readonly text: string;
  readonly card?: Card;
}

const MOST_TEXT_WORDS = 10;
const WIDEST_FIELD = 63;
const MASKS = 1n << 18n;
/** AXT 0,0 does nothing. */
const FILLER = 0o077400000000n;
const PASSED_OVER = ['REM', 'REF', 'PMC', 'INDEX', ...LISTING_ONLY];

export class CardPass {
  readonly symbols: CardSymbols;
  readonly words = new Map<number, bigint>();
  readonly blocks: (Block & { readonly words: bigint[] })[] = [];
  readonly listed: ListedLine[] = [];
  readonly diagnostics: Diagnostic[] = [];
  /** By kind. */
  readonly warnings = new Map<string, string>();
  start?: number;

  private readonly data = new DataWords((message) => this.fail(message));
  private readonly instructions = new CardInstructions({
    value: (expression) => this.value(expression, true),
    mask: (expression) => this.mask(expression, true),
    literal: (text) => this.literal(text),
    fail: (message) => this.fail(message),
    note: (message, kind) => this.note(message, kind),
  });
  /** Each literal's word, and once they are placed its address. */
  private readonly literals = new Map<bigint, number>();
  private place: Place = { file: '', line: 0 };
  /** Where the next word is loaded. */
  private loading: number;
  /** What LOC adds to that, to give `*`. */
  private displacement = 0;
  private highest = 0;
  private emitted = 0;
  private isFull = false;
  private isBlockOpen = false;
  private hasEnded = false;
  /** The subfields of a VFD whose card ended in a comma. */
  private continued = '';
  private duplicating?: { readonly last: number; readonly first: number; readonly times: number };

  constructor(
    private readonly cards: readonly SourceCard[],
    origin: number,
    private readonly earlier?: CardPass,
  ) {
    this.loading = origin;
    this.symbols = new CardSymbols((message) => this.fail(message), earlier?.symbols);
  }

  run(): this {
    for (const index of this.cards.keys()) {
      this.line(index, false);
      if (index === this.duplicating?.last) this.duplicate(this.duplicating);
    }
    if (!this.hasEnded && this.literals.size > 0) this.list('       END', 1, () => this.end(''));
    return this;
  }

  private duplicate({ first, last, times }: NonNullable<CardPass['duplicating']>): void {
    for (let time = 1; time < times; time++) for (let index = first; index <= last; index++) this.line(index, true);
    this.duplicating = undefined;
  }

  private line(index: number, isRepeat: boolean): void {
    const { file, line, text, card } = this.cards[index];
    this.place = { file, line };
    const operation = this.instructions.meaningOf(card?.operation ?? '');
    const losesLabel = isRepeat && card?.label && operation !== 'SET';
    const shown = losesLabel ? card.columns.replace(/^.{6}/, ' '.repeat(6)).trimEnd() : text;
    this.list(shown, isRepeat ? 1 : 0, () => {
      if (card && !this.hasEnded) this.statement({ ...card, operation, label: losesLabel ? '' : card.label }, index);
      else if (card?.columns.trim()) this.fail('this line follows END');
    });
  }

  private list(text: string, depth: number, assemble: () => void): void {
    const before = this.emitted;
    assemble();
    const length = this.emitted - before;
    this.listed.push({ ...this.place, text, depth, address: this.loading - length, length });
    if (this.emitted > MOST_SOURCE_LINES && before <= MOST_SOURCE_LINES)
      this.fail(`the program is longer than ${grouped(MOST_SOURCE_LINES)} words`);
  }

  private get location(): number {
    return (this.loading + this.displacement + ADDRESSES) % ADDRESSES;
  }

  private statement(card: Card, index: number): void {
    const { label, operation } = card;
    if (PASSED_OVER.includes(operation) || this.equate(card) || this.direct(card)) return;
    if (card.columns.trim() === '') this.note("a blank card makes a word of zero, as in IBM's FAP");
    this.define(label, this.location);
    if (operation === 'BSS') this.moveTo((this.loading + this.value(card.operand)) % ADDRESSES);
    else if (operation === 'DUP') this.beginDuplicating(card, index);
    else if (operation !== 'NULL') for (const word of this.wordsOf(card, index)) this.emit(word);
  }

  /** The pseudo-operations that give the label a value of their own. */
  private equate(card: Card): boolean {
    const { label, operation, operand } = card;
    const values = () => operand.split(',').map((each) => this.value(each));
    if (operation === 'EQU' || operation === 'SYN') this.define(label, this.value(operand));
    else if (operation === 'SET') this.symbols.define(label, this.value(operand), this.place, true);
    else if (operation === 'BOOL' || operation === 'DEFINE') this.define(label, this.mask(operand));
    else if (operation === 'MAX') this.define(label, Math.max(...values()));
    else if (operation === 'MIN') this.define(label, Math.min(...values()));
    else if (operation === 'TAPENO') this.symbols.define(label, this.instructions.addTape(card), this.place, true);
    else if (operation === 'ORG' || operation === 'LOC' || operation === 'BES') {
      const value = this.value(operand);
      if (operation === 'LOC') this.displacement = operand === '' ? 0 : value - this.loading;
      else if (operation === 'BES') this.moveTo((this.loading + value) % ADDRESSES);
      else {
        this.displacement = 0;
        this.moveTo(value);
      }
      this.define(label, this.location);
    } else return false;
    return true;
  }

  /** Those that direct the assembler or the punch. Their labels are no symbols. */
  private direct({ label, operation, operand }: Card): boolean {
    if (operation === 'HEAD') this.symbols.head(operand.split(','));
    else if (operation === 'HED') this.symbols.head([label.slice(0, 1)]);
    else if (operation === 'OPSYN') {
      const meaning = this.instructions.meaningOf(operand);
      if (label === '') this.fail('a label is missing');
      else if (isOperation(meaning)) this.instructions.addSynonym(label, operand);
      else this.fail(`${operand} is not an operation`);
    } else if (operation === 'ABS' || operation === 'FUL') {
      this.isFull = operation === 'FUL';
      this.isBlockOpen = false;
    } else if (operation === 'TCD') this.transfer(this.value(operand, true));
    else if (operation === 'END') this.end(operand);
    else return false;
    return true;
  }

  private beginDuplicating({ operand }: Card, index: number): void {
    const [count, times = 0] = operand.split(',').map((each) => this.value(each));
    const isSound = count > 0 && times > 0 && index + count < this.cards.length && !this.duplicating;
    if (!isSound || this.listed.length + count * times > MOST_SOURCE_LINES) this.fail('this DUP cannot be done');
    else this.duplicating = { first: index + 1, last: index + count, times };
  }

  private wordsOf(card: Card, index: number): bigint[] {
    const { operation, operand, columns } = card;
    if (operation === 'DEC') return this.data.numbers(operation, operand);
    if (operation === 'OCT') return this.data.numbers(operation, this.mendedOctal(operand));
    if (operation === 'BCI') return this.countedText(card);
    if (operation === 'VFD' || operation === 'ETC') return this.variableFields(card, index);
    if (operation === 'EVEN') return this.location % 2 === 1 ? [FILLER] : [];
    if (operation === 'BCD') {
      const count = columns[COUNT_COLUMN];
      if (!/[ \d]/.test(count)) this.fail('BCD needs its count, or a blank for ten words, in column 12');
      return this.data.text(columns.slice(COUNT_COLUMN + 1), Number(count) || MOST_TEXT_WORDS);
    }
    const word = this.instructions.assemble(operation, operand);
    if (word !== undefined) return [word];
    this.fail(`${operation} is not an operation`);
    return [0n];
  }

  /** IBM's diagnostics have two kinds of item that FAP refuses. */
  private mendedOctal(operand: string): string {
    const cut = operand.replace(/[0-7]{13,}/g, (digits) => digits.slice(-12));
    if (cut !== operand) this.note('an octal number was cut to its last twelve digits; FAP refuses it');
    return cut.replace(/(?<=^|,)\*\*(?=,|$)/g, '0');
  }

  private countedText({ columns, operandColumn, operand }: Card): bigint[] {
    const [, count, text = ''] = /^(\d?),(.*)$/s.exec(operand && columns.slice(operandColumn)) ?? [];
    if (count === undefined || (count === '' && operandColumn !== COUNT_COLUMN))
      this.fail('BCI needs a count of one digit, and a comma');
    return this.data.text(text, Number(count || MOST_TEXT_WORDS));
  }

  private variableFields({ operation, operand }: Card, index: number): bigint[] {
    if (operation === 'ETC' && this.continued === '') this.fail('ETC must follow a VFD or an ETC that ends in a comma');
    const subfields = this.continued + operand;
    const goesOn = operand.endsWith(',') && this.cards[index + 1]?.card?.operation === 'ETC';
    this.continued = goesOn ? subfields : '';
    if (goesOn) return [];
    const filled = subfields.split(',').filter(Boolean);
    if (filled.some((each) => Number(/\d+/.exec(each)) > WIDEST_FIELD))
      this.fail(`a field has at most ${WIDEST_FIELD} bits`);
    const words = this.data.variableFields(filled, (expression, isOctal, wordsFull) =>
      isOctal
        ? booleanValue(expression, this.elements(true, MASKS))
        : arithmeticValue(expression, { ...this.elements(true), here: this.location + wordsFull }),
    );
    return words.length > 0 ? words : [0n];
  }

  /** FAP sorts the literals, and puts them above everything else. */
  private end(operand: string): void {
    const inOrder = [...this.literals.keys()].sort((a, b) => (a < b ? -1 : 1));
    if (operand !== '') this.start = this.value(operand, true);
    if (inOrder.length > 0) this.moveTo(this.highest);
    for (const word of inOrder) {
      this.literals.set(word, this.loading);
      this.emit(word);
    }
    if (this.start !== undefined) this.transfer(this.start);
    this.hasEnded = true;
  }

  private literal(text: string): number {
    const word = this.data.literal(text);
    this.literals.set(word, 0);
    return (this.earlier?.literals.get(word) ?? 0) % ADDRESSES;
  }

  private elements(mayLieAhead: boolean, size = BigInt(ADDRESSES)): Elements {
    return {
      symbol: (name) => this.symbols.valueOf(name, this.place, mayLieAhead) % Number(size),
      here: this.location,
      fail: (message) => this.fail(message),
    };
  }

  private value(expression: string, mayLieAhead = false): number {
    return expression === '' ? 0 : Number(arithmeticValue(expression, this.elements(mayLieAhead)) % BigInt(ADDRESSES));
  }

  private mask(expression: string, mayLieAhead = false): number {
    return Number(booleanValue(expression, this.elements(mayLieAhead, MASKS)) % MASKS);
  }

  private define(label: string, value: number): void {
    this.symbols.define(label, value, this.place);
  }

  private moveTo(address: number): void {
    if (address !== this.loading) this.isBlockOpen = false;
    this.loading = address;
    this.highest = Math.max(this.highest, address);
  }

  private emit(word: bigint): void {
    const { loading, isFull, blocks } = this;
    if (loading >= ADDRESSES) this.fail('this line lies past the end of storage');
    else if (this.words.has(loading) && !isFull)
      this.note(`this line loads over an earlier one, at ${octal(loading, 5)}`, 'overlay');
    if (!this.isBlockOpen) blocks.push({ address: loading, words: [], isFull });
    this.isBlockOpen = true;
    blocks[blocks.length - 1].words.push(word);
    this.words.set(loading, word);
    this.emitted++;
    this.highest = Math.max(this.highest, ++this.loading);
  }

  private transfer(address: number): void {
    this.blocks.push({ address, words: [], isFull: this.isFull });
    this.isBlockOpen = false;
  }

  private note(message: string, kind = message): void {
    if (!this.warnings.has(kind)) this.warnings.set(kind, atPlace({ ...this.place, message }));
  }

  /** One fault of a line is enough. */
  private fail(message: string): void {
    const isNew = this.diagnostics.at(-1)?.line !== this.place.line;
    if (isNew && this.diagnostics.length < MOST_DIAGNOSTICS) this.diagnostics.push({ ...this.place, message });
  }
}
