/**
 * The processor's instructions again, as WebAssembly. ../processor.ts is their definition, and this must agree with it.
 * Z is not kept, since the interpreter always has the last word of a burst.
 */
import { add as addWords, SIGN, WORD_MASK } from '../../../../isa/cdc160a/word.ts';
import { Mode, Op } from '../processor.ts';
import { BANK_BYTES, byteOf, FIXED_AT, WORD_BYTES } from './memory.ts';
import type { Form } from './plan.ts';
import * as wasm from './wasm.ts';

/** What an instruction is written with. */
export interface Setting {
  readonly code: wasm.FunctionBuilder;
  readonly bank: number;
  readonly a: wasm.Variable;
  /** The direct and indirect bank controls, each as the byte at which its bank begins. */
  readonly d: wasm.Variable;
  readonly i: wasm.Variable;
  readonly place: wasm.Variable;
  readonly sum: wasm.Variable;
  /** Gives the instruction to the interpreter. Nothing of it may have been done. */
  giveUp(): void;
  /** Completes the instruction with a jump. */
  jump(target: wasm.Value): void;
}

const inBytes = (address: wasm.Value) => wasm.shiftLeft(address, 1);
const complement = (word: wasm.Value) => wasm.xor(word, WORD_MASK);

function rotated(word: wasm.Value, places: number): wasm.Value {
  return wasm.and(wasm.or(wasm.shiftLeft(word, places), wasm.shiftRight(word, 12 - places)), WORD_MASK);
}

function added({ code, sum }: Setting, x: wasm.Value, y: wasm.Value): wasm.Value {
  code.set(sum, wasm.add(x, y));
  return wasm.choose(wasm.less(sum, WORD_MASK), sum, wasm.subtract(sum, WORD_MASK));
}

/** A cell whose place is found only as the program runs. The interpreter does any store into an unchanging word. */
function cellToStoreIn({ code, place, giveUp }: Setting, at: wasm.Value): wasm.Cell {
  code.set(place, at);
  code.if(wasm.cell16(place, FIXED_AT), giveUp);
  return wasm.cell16(place);
}

function operandCell(setting: Setting, { mode, operand, address }: Form, isStored = false): wasm.Cell {
  const { bank, d, i } = setting;
  const relative = (offset: number) => wasm.cell16(byteOf(bank, addWords(address, offset)));
  const direct = () => wasm.cell16(d, operand * WORD_BYTES);
  if (mode === Mode.direct) return direct();
  if (mode === Mode.relative) return relative(operand);
  if (mode === Mode.constant) return relative(1);
  if (mode === Mode.specific) return wasm.cell16(WORD_MASK * WORD_BYTES);
  const at = wasm.add(i, inBytes(mode === Mode.indirect ? direct() : relative(1)));
  return isStored ? cellToStoreIn(setting, at) : wasm.cell16(at);
}

export function writeInstruction(setting: Setting, form: Form): void {
  const { code, bank, a, d, i, jump } = setting;
  const { op, mode, word, address, following, targets } = form;
  const operand = () => (mode === Mode.none ? form.operand : operandCell(setting, form));
  const load = (value: wasm.Value) => code.set(a, value);
  const jumpIf = (condition: wasm.Value) => code.if(condition, () => jump(targets[0]));
  const store = (value: (old: wasm.Cell) => wasm.Value) => {
    const cell = operandCell(setting, form, true);
    code.set(cell, value(cell));
  };
  const replace = (value: (old: wasm.Cell) => wasm.Value) =>
    store((old) => {
      load(value(old));
      return a;
    });

  // biome-ignore format: a line to an instruction
  switch (op) {
    case Op.LP: load(wasm.and(a, operand())); break;
    case Op.SC: load(wasm.xor(a, operand())); break;
    case Op.LD: load(operand()); break;
    case Op.LC: load(complement(operand())); break;
    case Op.AD: load(added(setting, a, operand())); break;
    case Op.SB: load(added(setting, a, complement(operand()))); break;
    case Op.ST: store(() => a); break;
    case Op.SR: replace((old) => rotated(old, 1)); break;
    case Op.RA: replace((old) => added(setting, a, old)); break;
    case Op.AO: replace((old) => added(setting, old, 1)); break;
    case Op.HW: store((old) => wasm.or(wasm.and(old, 0o7700), wasm.and(a, 0o77))); break;

    case Op.ZJ: jumpIf(wasm.equal(a, 0)); break;
    case Op.NZ: jumpIf(a); break;
    case Op.PJ: jumpIf(wasm.less(a, SIGN)); break;
    case Op.NJ: jumpIf(wasm.and(a, SIGN)); break;
    case Op.jump: jump(operand()); break;
    case Op.JPR: {
      // The return address may be stored over the very word that names the routine.
      const entry = added(setting, operand(), 1);
      code.set(cellToStoreIn(setting, wasm.add(bank * BANK_BYTES, inBytes(operand()))), following);
      jump(entry);
      break;
    }

    case Op.LS: load(rotated(a, form.operand)); break;
    case Op.RS: load(wasm.and(wasm.shiftRight(wasm.shiftLeft(a, 20), 20 + form.operand), WORD_MASK)); break;
    case Op.MU: code.if(wasm.unequal(a, WORD_MASK), () => load(wasm.remainder(wasm.multiply(a, form.operand), WORD_MASK))); break;
    case Op.PTA: load(address); break;
    case Op.setBanks:
      if (word & 0o20) code.set(i, form.operand * BANK_BYTES);
      if (word & 0o40) code.set(d, form.operand * BANK_BYTES);
      break;
    case Op.NOP: break;
    default: throw new Error(`The word ${word} has no translation.`);
  }
}
