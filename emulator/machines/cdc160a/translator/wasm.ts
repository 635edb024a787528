/**
 * Builds a WebAssembly module of functions that each give a 32-bit integer, and work on a memory that they are given.
 * The numbers are those of the WebAssembly Core Specification 1.0, chapter 5.
 */

type Bytes = readonly number[];

/** Code that gives an integer. */
export interface Expression {
  readonly bytes: Bytes;
}
export type Value = Expression | number;

export interface Variable extends Expression {
  readonly index: number;
}

/** A place to branch to: the end of a block, or the top of a loop. */
export type Label = symbol;

// biome-ignore format: a line to a family
enum Code {
  block = 0x02, loop, if, end = 0x0b, branch, branchTable = 0x0e, return, call, select = 0x1b,
  get = 0x20, set, load32 = 0x28, load16 = 0x2f, store32 = 0x36, store16 = 0x3b, constant = 0x41,
  equal = 0x46, unequal, less,
  add = 0x6a, subtract, multiply, remainder = 0x70, and, or, xor, shiftLeft, shiftRight,
}

// biome-ignore format: one line
enum Section { type = 1, import, function, export = 7, code = 10 }

const HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
const [INTEGER, NO_RESULT, SIGNATURE] = [0x7f, 0x40, 0x60];
const [A_FUNCTION, A_MEMORY] = [0, 2];

/** Seven bits a byte, lowest first. The top bit says that more follow. */
function unsigned(value: number): Bytes {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...unsigned(value >>> 7)];
}

function signed(value: number): Bytes {
  return value >= -0x40 && value < 0x40 ? [value & 0x7f] : [(value & 0x7f) | 0x80, ...signed(value >> 7)];
}

const sized = (bytes: Bytes) => unsigned(bytes.length).concat(bytes);
const name = (text: string) => sized([...new TextEncoder().encode(text)]);
const section = (id: Section, items: readonly Bytes[]) =>
  [id as number].concat(sized(unsigned(items.length).concat(...items)));

const bytesOf = (value: Value) => (typeof value === 'number' ? [Code.constant, ...signed(value)] : value.bytes);

const operator =
  (code: Code) =>
  (left: Value, right: Value): Expression => ({ bytes: bytesOf(left).concat(bytesOf(right), code) });

export const add = operator(Code.add);
export const subtract = operator(Code.subtract);
export const multiply = operator(Code.multiply);
export const remainder = operator(Code.remainder);
export const and = operator(Code.and);
export const or = operator(Code.or);
export const xor = operator(Code.xor);
export const shiftLeft = operator(Code.shiftLeft);
/** The sign is copied in. */
export const shiftRight = operator(Code.shiftRight);
export const equal = operator(Code.equal);
export const unequal = operator(Code.unequal);
export const less = operator(Code.less);

/** Works out both values, and gives one. */
export function choose(condition: Value, ifSo: Value, ifNot: Value): Expression {
  return { bytes: bytesOf(ifSo).concat(bytesOf(ifNot), bytesOf(condition), Code.select) };
}

/** What a function gives, by its place among those that are linked. */
export const call = (index: number): Expression => ({ bytes: [Code.call, ...unsigned(index)] });

/** An integer in memory, at byte `base + offset`. */
export interface Cell extends Expression {
  readonly base: Value;
  readonly storing: Bytes;
}

const cell =
  (load: Code, store: Code) =>
  (base: Value, offset = 0): Cell => {
    const place = [0, ...unsigned(offset)];
    return { base, bytes: bytesOf(base).concat(load, place), storing: [store, ...place] };
  };

export const cell16 = cell(Code.load16, Code.store16);
export const cell32 = cell(Code.load32, Code.store32);

export class FunctionBuilder {
  private readonly code: number[] = [];
  /** The labels in reach, innermost last. */
  private readonly labels: Label[] = [];
  private variables = 0;

  variable(): Variable {
    const index = this.variables++;
    return { index, bytes: [Code.get, ...unsigned(index)] };
  }

  set(target: Variable | Cell, value: Value): void {
    if ('index' in target) this.emit(bytesOf(value), [Code.set], unsigned(target.index));
    else this.emit(bytesOf(target.base), bytesOf(value), target.storing);
  }

  /** Opens a block, whose label stands at its `end`. */
  begin(label: Label): void {
    this.open(Code.block, label);
  }

  end(): void {
    this.labels.pop();
    this.emit([Code.end]);
  }

  /** The body is done again only if it branches to the label. */
  loop(label: Label, body: () => void): void {
    this.open(Code.loop, label);
    body();
    this.end();
  }

  /** Any value but zero is true. */
  if(condition: Value, body: () => void): void {
    this.emit(bytesOf(condition));
    this.open(Code.if, Symbol());
    body();
    this.end();
  }

  branch(label: Label): void {
    this.emit([Code.branch], this.depthOf(label));
  }

  /** To the label at `index`, or to the last if there is none. */
  branchAmong(labels: readonly Label[], index: Value): void {
    const depths = labels.flatMap((label) => this.depthOf(label));
    this.emit(bytesOf(index), [Code.branchTable], unsigned(labels.length - 1), depths);
  }

  return(value: Value): void {
    this.emit(bytesOf(value), [Code.return]);
  }

  /** Every way through the function must end in a `return`. */
  get body(): Bytes {
    return sized([1, ...unsigned(this.variables), INTEGER].concat(this.code, Code.end));
  }

  private open(code: Code, label: Label): void {
    this.labels.push(label);
    this.emit([code, NO_RESULT]);
  }

  private depthOf(label: Label): Bytes {
    const at = this.labels.lastIndexOf(label);
    if (at < 0) throw new Error('A branch goes to a label that is out of reach.');
    return unsigned(this.labels.length - 1 - at);
  }

  private emit(...parts: Bytes[]): void {
    for (const part of parts) for (const byte of part) this.code.push(byte);
  }
}

/** Gives the first of the functions. */
export function link(functions: readonly FunctionBuilder[], memory: WebAssembly.Memory): () => number {
  const bytes = HEADER.concat(
    section(Section.type, [[SIGNATURE, 0, 1, INTEGER]]),
    section(Section.import, [[...name('host'), ...name('memory'), A_MEMORY, 0, 0]]),
    section(
      Section.function,
      functions.map(() => [0]),
    ),
    section(Section.export, [[...name('run'), A_FUNCTION, 0]]),
    section(
      Section.code,
      functions.map(({ body }) => body),
    ),
  );
  const module = new WebAssembly.Module(Uint8Array.from(bytes));
  return new WebAssembly.Instance(module, { host: { memory } }).exports.run as () => number;
}

/** Undefined where there is no WebAssembly, where a page's policy forbids it, or where no memory is to be had. */
export function usableMemory(bytes: number): WebAssembly.Memory | undefined {
  try {
    new WebAssembly.Module(Uint8Array.from(HEADER));
    const pages = Math.ceil(bytes / 0x10000);
    return new WebAssembly.Memory({ initial: pages, maximum: pages });
  } catch {
    return undefined;
  }
}
