/**
 * The two-pass assembler. It knows symbols, the location counter and the pseudo-operations that every dialect shares:
 * ORG, EQU, BSS, REM, END, and our ASSERT. All else is the dialect's.
 */
import { InputError } from '../../common/input-error.ts';
import type {
  Assembly,
  Dialect,
  Encoder,
  ListedLine,
  Place,
  Program,
  SourceReader,
  Statement,
  SymbolEntry,
} from './dialect.ts';
import { evaluateExpression, SYMBOL } from './expression.ts';
import { splitSubfields, unquote } from './fields.ts';
import { Expander, type SourceLine } from './macros.ts';

export interface Diagnostic extends Place {
  readonly message: string;
}

export const MOST_DIAGNOSTICS = 50;

export const atPlace = ({ file, line, message }: Diagnostic) => `${file}:${line}: ${message}`;

export class AssemblyError extends InputError {
  constructor(readonly diagnostics: readonly Diagnostic[]) {
    super(diagnostics.map(atPlace).join('\n'));
  }
}

type Symbols = Map<string, SymbolEntry & { readonly used: Place[] }>;

const COMPARISONS: Readonly<Record<string, (left: number, right: number) => boolean>> = {
  '<=': (left, right) => left <= right,
  '>=': (left, right) => left >= right,
  '<': (left, right) => left < right,
  '>': (left, right) => left > right,
  '=': (left, right) => left === right,
};

class Pass implements Assembly {
  location: number;
  readonly final: boolean;
  readonly words = new Map<number, bigint>();
  readonly symbols: Symbols = new Map();
  readonly listed: ListedLine[] = [];
  readonly diagnostics: Diagnostic[] = [];
  readonly warnings: string[] = [];
  start?: number;

  private readonly encoder: Encoder;
  /** By address. */
  private readonly owners: (Place | undefined)[];
  private place: Place = { file: '', line: 0 };
  /** The last ordinary label, to which labels that start with a period belong. */
  private scope = '';
  private emitted: number[] = [];
  private lastEmitted = 0;
  private ended = false;

  constructor(
    private readonly dialect: Dialect,
    private readonly earlier?: Symbols,
  ) {
    this.location = dialect.origin;
    this.owners = new Array(dialect.addressLimit);
    this.final = earlier !== undefined;
    this.encoder = dialect.begin(this);
  }

  run(lines: readonly SourceLine[]): this {
    for (const { file, line, text, depth, statement } of lines) {
      this.place = { file, line };
      this.emitted = [];
      if (statement && this.ended) this.error('this line follows END');
      else if (statement) this.statement(statement);
      const address = this.emitted[0] ?? this.location;
      if (this.final) this.listed.push({ file, line, text, depth, address, length: this.emitted.length });
    }
    if (!this.ended) this.end('');
    return this;
  }

  private statement(statement: Statement): void {
    const { label, operation, operand } = statement;
    if (operation === 'EQU') {
      this.define(label, this.evaluateNow(operand), this.kindOf(operand.split(/[-+]/)[0]));
      return;
    }
    if (operation === 'ORG' || operation === 'BSS' || operation === 'END') this.encoder.align?.();
    if (operation === 'ORG') {
      const value = this.evaluateNow(operand);
      this.moveTo(this.encoder.origin?.(value) ?? value);
    }
    if (label !== '') {
      if (!/^[.$]/.test(label)) this.scope = label;
      if (this.encoder.label) this.encoder.label(statement);
      else this.define(label, this.location);
    }
    if (operation === 'BSS') this.reserve(this.evaluateNow(operand));
    else if (operation === 'END') this.end(operand);
    else if (operation === 'ASSERT') this.assert(operand);
    else if (operation === 'ORG' || operation === 'REM' || (operation === '' && operand === '')) return;
    else if (!this.encoder.encode(statement)) this.error(`${operation} is not an operation`);
  }

  private reserve(count: number): void {
    if (count < 0 || this.location + count > this.dialect.addressLimit) {
      this.error(`there is no room here for ${count} words`);
    } else for (let word = 0; word < count; word++) this.claim();
  }

  private end(operand: string): void {
    this.encoder.align?.();
    this.encoder.finish?.();
    if (operand !== '') this.start = this.evaluate(operand);
    this.ended = true;
  }

  private assert(operand: string): void {
    const [condition = '', reason = ''] = splitSubfields(operand);
    const [, left, comparison, right] = /^(.+?)(<=|>=|<|>|=)(.+)$/.exec(condition) ?? [];
    if (comparison === undefined) this.error('ASSERT needs a comparison, such as *<=LIMIT');
    else if (!COMPARISONS[comparison](this.evaluate(left), this.evaluate(right))) {
      this.error(unquote(reason) ?? `${condition} does not hold`);
    }
  }

  /** Takes the word at the present location for this line, and moves on. */
  private claim(): void {
    const owner = this.owners[this.location];
    const { formatAddress, addressLimit } = this.dialect;
    if (this.location >= addressLimit) this.error('this line lies past the end of storage');
    else if (owner) {
      if (!this.alreadyReported()) {
        this.error(`overlaps ${owner.file}:${owner.line} at address ${formatAddress(this.location)}`);
      }
    } else this.owners[this.location] = this.place;
    this.location++;
  }

  private alreadyReported(): boolean {
    const last = this.diagnostics.at(-1);
    return last?.file === this.place.file && last.line === this.place.line;
  }

  private qualified(symbol: string): string {
    return symbol.startsWith('.') ? this.scope + symbol : symbol;
  }

  private valueOf(symbol: string, forwardAllowed: boolean, fail: (message: string) => void): number {
    const name = this.qualified(symbol);
    const entry = this.earlier?.get(name);
    entry?.used.push(this.place);
    const above = this.symbols.get(name);
    if (above) return above.value;
    if (entry && forwardAllowed) return entry.value;
    fail(entry ? `${symbol} must be defined above this line` : `${symbol} is not defined`);
    return 0;
  }

  private evaluateWith(
    expression: string,
    forwardAllowed: boolean,
    fail = (message: string) => this.error(message),
  ): number {
    return evaluateExpression(expression, {
      number: (token) => {
        const value = this.dialect.parseNumber(token);
        if (value === undefined) fail(`${token} is not a number`);
        return value ?? 0;
      },
      symbol: (name) => this.valueOf(name, forwardAllowed, fail),
      here: () => this.dialect.here?.(this) ?? this.location,
      fail,
    });
  }

  evaluate(expression: string): number {
    return this.evaluateWith(expression, true);
  }

  evaluateNow(expression: string): number {
    return this.evaluateWith(expression, false);
  }

  tryToEvaluate(expression: string): number | undefined {
    let hasValue = true;
    const value = this.evaluateWith(expression, true, () => {
      hasValue = false;
    });
    return hasValue ? value : undefined;
  }

  define(symbol: string, value: number, kind?: string): void {
    const name = this.qualified(symbol);
    const twin = this.symbols.get(name)?.defined;
    const first = this.earlier?.get(name);
    if (!SYMBOL.test(symbol)) this.error(symbol === '' ? 'a label is missing' : `${symbol} is not a symbol`);
    else if (twin) this.error(`${symbol} is already defined at ${twin.file}:${twin.line}`);
    else this.symbols.set(name, { value, kind, defined: this.place, used: first?.used ?? [] });
    if (first && !twin && first.value !== value && this.diagnostics.length === 0) {
      this.error(`${symbol} moved between the passes: a size above it depends on a later symbol`);
    }
  }

  kindOf(symbol: string): string | undefined {
    const name = this.qualified(symbol);
    return (this.symbols.get(name) ?? this.earlier?.get(name))?.kind;
  }

  emit(word: bigint | number): void {
    this.lastEmitted = this.location;
    this.amend(word);
    this.claim();
  }

  amend(word: bigint | number): void {
    const value = BigInt(word);
    const { wordBits } = this.dialect;
    if (value < 0n || value >> BigInt(wordBits)) this.error(`the value does not fit in ${wordBits} bits`);
    this.words.set(this.lastEmitted, value);
    if (this.emitted.at(-1) !== this.lastEmitted) this.emitted.push(this.lastEmitted);
  }

  moveTo(location: number): void {
    if (location < 0 || location > this.dialect.addressLimit) this.error('that address is outside storage');
    else this.location = location;
  }

  error(message: string): void {
    if (this.final && this.diagnostics.length < MOST_DIAGNOSTICS) this.diagnostics.push({ ...this.place, message });
  }

  warn(message: string): void {
    if (this.warnings.length < MOST_DIAGNOSTICS) this.warnings.push(atPlace({ ...this.place, message }));
  }
}

/** Assembles the file at `path`. Throws an AssemblyError that lists each fault by file and line. */
export function assemble(dialect: Dialect, path: string, read: SourceReader): Program {
  const text = read(path);
  if (text === undefined) throw new InputError(`There is no file ${path}.`);
  if (dialect.assembleFile) return dialect.assembleFile(path, text, read);
  const faults: Diagnostic[] = [];
  const expander = new Expander(dialect, read, (place, message) => faults.push({ ...place, message }));
  expander.file(path, text);
  if (faults.length > 0) throw new AssemblyError(faults.slice(0, MOST_DIAGNOSTICS));

  const first = new Pass(dialect).run(expander.lines);
  const { words, symbols, listed, diagnostics, warnings, start } = new Pass(dialect, first.symbols).run(expander.lines);
  if (diagnostics.length > 0) throw new AssemblyError(diagnostics);
  const [firstAddress] = words.keys();
  if (firstAddress === undefined) throw new AssemblyError([{ file: path, line: 1, message: 'nothing is assembled' }]);
  return { words, symbols, lines: listed, start: start ?? firstAddress, warnings };
}

/** Assembles a program that is a single text. */
export function assembleText(dialect: Dialect, text: string, name = 'source'): Program {
  return assemble(dialect, name, (path) => (path === name ? text : undefined));
}
