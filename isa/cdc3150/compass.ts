/** COMPASS, for absolute programs. docs/writing-programs.md describes it. */
import type { Assembly, Dialect, Encoder, Statement } from '../assembler/dialect.ts';
import { splitFields, splitSubfields, unquote } from '../assembler/fields.ts';
import { octal } from '../notation.ts';
import { CHARACTER_INDEX, FLAG, type Form, INSTRUCTIONS, type Instruction, TRANSFER_BITS } from './instructions.ts';
import { COMPASS_KEY } from './key.ts';
import { CHARACTER, Operands, packed, WORD } from './operands.ts';
import { STORAGE_WORDS } from './word.ts';

const BY_MNEMONIC = new Map(INSTRUCTIONS.map((instruction) => [instruction.mnemonic, instruction]));
const UNHEEDED = ['IDENT', 'ENTRY', 'PRG', 'TITLE', 'SPACE', 'EJECT', 'LIST', 'NOLIST'];
const MODIFIERS: Partial<Record<Form, readonly string[]>> = {
  storage: ['I'],
  search: ['INT'],
  move: ['INT'],
  words: ['INT', 'B', 'N'],
  characters: ['INT', 'B', 'H'],
  single: ['INT'],
};

class CompassEncoder implements Encoder {
  private readonly operands: Operands;
  /** The characters so far in the last word, if BCD,C or BSS,C has left it partly filled. */
  private partial: number[] = [];

  constructor(private readonly assembly: Assembly) {
    this.operands = new Operands(assembly);
  }

  label({ label, operation, operand }: Statement): void {
    const { assembly, partial } = this;
    const next = assembly.location * 4 - ((4 - partial.length) % 4);
    if (operation === 'EQU,C') assembly.define(label, this.operands.value(operand, CHARACTER, true), CHARACTER);
    else if (operation.endsWith(',C')) assembly.define(label, next, CHARACTER);
    else assembly.define(label, assembly.location, WORD);
  }

  align(): void {
    this.partial = [];
  }

  finish(): void {
    this.operands.emitLiterals();
  }

  encode({ operation, operand }: Statement): boolean {
    if (operation === 'EQU,C' || UNHEEDED.includes(operation)) return true;
    if (!operation.endsWith(',C')) this.align();
    const [mnemonic, ...modifiers] = operation.split(',');
    const instruction = BY_MNEMONIC.get(operation) ?? BY_MNEMONIC.get(mnemonic);
    const fields = splitSubfields(operand);
    if (instruction) this.instruction(instruction, BY_MNEMONIC.has(operation) ? [] : modifiers, fields);
    else if (/^[0-7]{2}$/.test(mnemonic)) {
      this.instruction(
        { mnemonic, code: Number.parseInt(mnemonic, 8) << 18, form: 'storage', time: 0 },
        modifiers,
        fields,
      );
    } else return this.data(operation, operand, fields);
    return true;
  }

  private data(operation: string, operand: string, fields: string[]): boolean {
    const { assembly, operands } = this;
    if (operation === 'OCT') for (const each of fields) assembly.emit(operands.field(`${each}B`, 24));
    else if (operation === 'DEC') for (const each of fields) assembly.emit(operands.field(each, 24));
    else if (operation === 'VFD') for (const word of operands.bitFields(fields)) assembly.emit(word);
    else if (operation === 'BSS,C') this.characters(Array(this.count(operand)).fill(0));
    else if (/^(BCD|BCD,C|TEXT)$/.test(operation)) {
      const text = unquote(operand);
      if (text === undefined) assembly.error(`${operation} needs its text: a count and a comma, or double quotes`);
      const codes = operands.codes(text ?? '');
      if (operation === 'TEXT') assembly.emit(codes.length);
      this.characters(codes);
      if (operation !== 'BCD,C') this.align();
    } else return false;
    return true;
  }

  private count(expression: string): number {
    const count = this.assembly.evaluateNow(expression);
    if (count >= 0 && count <= 4 * STORAGE_WORDS) return count;
    this.assembly.error(`there is no room here for ${count} characters`);
    return 0;
  }

  private characters(codes: readonly number[]): void {
    for (const code of codes) {
      const fresh = this.partial.length % 4 === 0;
      this.partial = [...(fresh ? [] : this.partial), code];
      if (fresh) this.assembly.emit(packed(this.partial));
      else this.assembly.amend(packed(this.partial));
    }
  }

  private instruction(instruction: Instruction, modifiers: string[], fields: string[]): void {
    const { assembly } = this;
    const { mnemonic, code, form } = instruction;
    const stray = modifiers.find((each) => !MODIFIERS[form]?.includes(each));
    if (stray !== undefined) assembly.error(`${mnemonic} has no modifier ${stray}`);
    const [first, second] = this.fill(instruction, stray === undefined ? modifiers : [], fields);
    if (fields.length > 0 && form !== 'none') assembly.error(`${mnemonic} has too many operands`);
    assembly.emit(code | first);
    if (second !== undefined) assembly.emit(second);
  }

  /** The operand bits of each of the instruction's words. Uses up the fields that it takes. */
  private fill({ mnemonic, form }: Instruction, modifiers: string[], fields: string[]): [number, number?] {
    const { operands } = this;
    const address = () => operands.field(fields.shift() ?? '0', 15, WORD);
    const character = () => operands.field(fields.shift() ?? '0', 17, CHARACTER);
    const upTo = (most: number) => operands.upTo(fields.shift() ?? '0', most);
    const flag = modifiers.length > 0 ? FLAG : 0;
    const channel = () => modifiers.reduce((bits, each) => bits | TRANSFER_BITS[each], upTo(7) << 21);
    const limitFirst = (second: number, limit: number): [number, number] => [limit, second];
    switch (form) {
      case 'storage':
        return [flag | address() | ((/^M(EQ|TH)$/.test(mnemonic) ? upTo(8) & 7 : upTo(3)) << 15)];
      case 'indexed':
        return [address() | (upTo(3) << 15)];
      case 'address':
        return [address()];
      case 'character': {
        const [where, index] = [character(), upTo(3)];
        const usable = CHARACTER_INDEX[mnemonic];
        if (index !== 0 && index !== usable) this.assembly.error(`${mnemonic} can be indexed only by ${usable}`);
        return [where | (index ? FLAG : 0)];
      }
      case 'characterValue':
        return [character()];
      case 'index':
        return [upTo(3) << 15];
      case 'register':
        return [upTo(0o77)];
      case 'registerIndex':
        return [upTo(0o77) | (upTo(3) << 15)];
      case 'channelCode':
        return [upTo(0o7777) | (upTo(7) << 12)];
      case 'channel':
        return [upTo(7) << 12];
      case 'mask':
        return [upTo(0o7777)];
      case 'none':
        return [0];
      case 'search':
        return limitFirst((upTo(0o77) << 18) | (mnemonic === 'SRCN' ? FLAG : 0) | character(), flag | character());
      case 'move':
        return limitFirst(((upTo(128) & 127) << 17) | character(), flag | character());
      case 'words':
        return limitFirst(channel() | address(), address());
      case 'characters':
        return limitFirst(channel() | character(), character());
      case 'single':
        return [0, channel()];
    }
  }
}

/** Gives the period's other spellings in the terms of the shared assembler. */
function split(line: string): Statement | undefined {
  const fields = splitFields(line);
  if (!fields || fields.operation === 'FINIS') return undefined;
  const { label, operation, operand, rest } = fields;
  if (operation === 'ORGR') return { label, operation: 'ORG', operand };
  if (operation === 'EQU' && operand === '*') return { label, operation: 'BSS', operand: '0' };
  const [, count, text] = (operation.startsWith('BCD') && /^(\d{1,3}),(.*)$/s.exec(rest)) || [];
  if (count === undefined) return fields;
  const length = Number(count) * (operation === 'BCD' ? 4 : 1);
  return { label, operation, operand: `"${text.slice(0, length).padEnd(length).replaceAll('"', '""')}"` };
}

export const COMPASS: Dialect = {
  name: 'CDC 3150, COMPASS',
  wordBits: 24,
  addressLimit: STORAGE_WORDS,
  origin: 0o100,
  split,
  key: COMPASS_KEY,
  parseNumber(token) {
    if (/^[0-7]+B$/.test(token)) return Number.parseInt(token, 8);
    return /^\d+$/.test(token) ? Number(token) : undefined;
  },
  formatAddress: (address) => octal(address, 5),
  formatWord: (word) => octal(word, 8),
  charactersInLabel: ({ operation }) => (operation.endsWith(',C') ? 4 : undefined),
  holdsReturn: ({ operation, operand }) => operation === 'UJP' && operand === '**',
  begin: (assembly) => new CompassEncoder(assembly),
};
