/** What a machine gives the shared assembler, and what the assembler gives back. */
import type { ColumnKey } from '../column-key.ts';

/** One source line, cut into fields. Absent fields are empty. */
export interface Statement {
  readonly label: string;
  readonly operation: string;
  readonly operand: string;
}

/** Gives a source file's text by its path, or undefined if there is none. */
export type SourceReader = (path: string) => string | undefined;

export interface Place {
  readonly file: string;
  readonly line: number;
}

/** The assembler as a dialect sees it. Both passes make the same calls, so a statement's size must not change. */
export interface Assembly {
  /** Where the next word goes. */
  readonly location: number;
  /** False in the first pass, when symbols not yet defined count as zero. */
  readonly final: boolean;
  evaluate(expression: string): number;
  /** As `evaluate`, for a value that decides a size: every symbol in it must be defined above. */
  evaluateNow(expression: string): number;
  /** As `evaluate`, but with no complaint: undefined if it has no value. */
  tryToEvaluate(expression: string): number | undefined;
  /** `kind` is the dialect's own mark, such as "character address". */
  define(symbol: string, value: number, kind?: string): void;
  kindOf(symbol: string): string | undefined;
  emit(word: bigint | number): void;
  /** Replaces the word last emitted, for machines that pack several items into one. */
  amend(word: bigint | number): void;
  moveTo(location: number): void;
  /** Reports against the present line and carries on. */
  error(message: string): void;
  /** As `error`, for what assembles but may not be what was meant. */
  warn(message: string): void;
}

/** A dialect's state for one pass. */
export interface Encoder {
  /** Assembles a machine instruction or one of the dialect's pseudo-operations. False if the operation is unknown. */
  encode(statement: Statement): boolean;
  /** Gives a statement's label its value, in place of the present location. */
  label?(statement: Statement): void;
  /** The location that ORG's operand stands for, where that is not simply its value. */
  origin?(value: number): number;
  /** Completes a partly filled word, before ORG, BSS and END. */
  align?(): void;
  /** Emits what was held back, such as literals, at END. */
  finish?(): void;
}

export interface Dialect {
  readonly name: string;
  readonly wordBits: number;
  /** One more than the highest address. */
  readonly addressLimit: number;
  readonly origin: number;
  /** Cuts a line into fields. A line with nothing but a comment gives undefined. */
  split(line: string): Statement | undefined;
  /** Those fields, explained to a person. */
  readonly key: ColumnKey;
  /** The value of a token that starts with a digit, or undefined if it is no number. */
  parseNumber(token: string): number | undefined;
  formatAddress(address: number): string;
  formatWord(word: bigint): string;
  /** The value of `*`, when it is not simply the location. */
  here?(assembly: Assembly): number;
  /** For a statement whose label counts characters and not words: how many make a word. */
  charactersInLabel?(statement: Statement): number | undefined;
  /** Whether a word is where a call leaves its return address, so that the routine begins at the next. */
  holdsReturn?(statement: Statement, previous?: Statement): boolean;
  begin(assembly: Assembly): Encoder;
  /** For a dialect that also takes source as it was punched: it assembles the whole file, one way or the other. */
  assembleFile?(path: string, text: string, read: SourceReader): Program;
}

export interface ListedLine extends Place {
  readonly text: string;
  /** How many macro calls deep the line is. */
  readonly depth: number;
  /** Where its first word went. */
  readonly address: number;
  /** How many words it made. */
  readonly length: number;
}

export interface SymbolEntry {
  readonly value: number;
  readonly kind?: string;
  readonly defined: Place;
  readonly used: readonly Place[];
}

/** Words to be punched together. With no words, it is a transfer to the address. */
export interface Block {
  readonly address: number;
  readonly words: readonly bigint[];
  /** The words fill their cards, with no address and no check sum. */
  readonly isFull: boolean;
}

export interface Program {
  /** Address to word, in the order assembled. */
  readonly words: ReadonlyMap<number, bigint>;
  /** The operand of END, or else the first word assembled. */
  readonly start: number;
  readonly symbols: ReadonlyMap<string, SymbolEntry>;
  readonly lines: readonly ListedLine[];
  /** Where the source orders its own deck. A block may load over an earlier one, and `words` has the later. */
  readonly blocks?: readonly Block[];
  /** Each names its file and line. */
  readonly warnings: readonly string[];
}

/** One instruction read back from storage. */
export interface Disassembly {
  readonly text: string;
  /** In words. */
  readonly length: number;
}
