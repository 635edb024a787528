/** Divides what has run in a bank into blocks, and settles which of its words are taken to be unchanging. */
import { add, BANK_WORDS, WORD_MASK } from '../../../../isa/cdc160a/word.ts';
import { Mode, Op, predecoded } from '../processor.ts';
import type { Sightings } from './sightings.ts';

/** One word, as an instruction at one address. Addresses are within the bank. */
export interface Form extends ReturnType<typeof predecoded> {
  readonly word: number;
  readonly address: number;
  /** The address after it, and after its second word if it has one. */
  readonly following: number;
  /** Where it may jump: for certain if it is a test, and otherwise so far as has been seen. */
  readonly targets: readonly number[];
}

/** A run of instructions that is entered only at its head. Any of its tests may jump out of it. */
export interface Block {
  readonly head: number;
  /** Those that are unchanging. */
  readonly fixed: readonly Form[];
  /** Where it goes on after them, unless the last always jumps. */
  readonly end?: number;
  /** If the word at `end` may change, the forms that it has been seen to take. */
  readonly changing: readonly Form[];
}

export interface Plan {
  readonly bank: number;
  /** In order of address. */
  readonly blocks: readonly Block[];
}

const TESTS = [Op.ZJ, Op.NZ, Op.PJ, Op.NJ];
const STORES = [Op.ST, Op.SR, Op.RA, Op.AO];
const SETS_RELATIVE_BANK = 0o10;
/** A burst that begins or ends within a block does that part by slow steps. */
const LONGEST_BLOCK = 24;

const alwaysJumps = ({ op }: Form) => op === Op.jump || op === Op.JPR;

function formOf(word: number, address: number, seenTargets: readonly number[]): Form {
  const decoded = predecoded(word);
  const second = add(address, 1);
  const following = decoded.mode >= Mode.constant ? add(second, 1) : second;
  const form = { ...decoded, word, address, following, targets: [] };
  if (TESTS.includes(form.op)) return { ...form, targets: [add(address, form.operand)] };
  return alwaysJumps(form) ? { ...form, targets: seenTargets } : form;
}

/**
 * The word of its own bank that an instruction may store into, if that is known before it runs. The direct bank and
 * bank 0, which holds the specific cell, may be its own.
 */
function knownStore({ op, mode, operand, address }: Form): number | undefined {
  if (!STORES.includes(op)) return undefined;
  if (mode === Mode.direct) return operand;
  if (mode === Mode.relative) return add(address, operand);
  if (mode === Mode.constant) return add(address, 1);
  return mode === Mode.specific ? WORD_MASK : undefined;
}

/** A block begins wherever the way in is not simply from one unchanging instruction before. */
function headsOf(forms: readonly Form[], isFixed: (address: number) => boolean, exits: Iterable<number>): Set<number> {
  const heads = new Set([...exits, ...forms.flatMap(({ targets }) => targets)]);
  const fallenInto = new Set<number>();
  for (const { address, following } of forms.filter((form) => !alwaysJumps(form))) {
    if (!isFixed(address) || fallenInto.has(following)) heads.add(following);
    fallenInto.add(following);
  }
  for (const { address } of forms) if (!fallenInto.has(address)) heads.add(address);
  return heads;
}

export function planOf(seen: Sightings, core: Uint16Array, bank: number): Plan {
  const formsAt = new Map<number, Form[]>();
  for (const [address, words] of seen.forms) {
    const forms = words
      .map((word) => formOf(word, address, seen.targets.get(address) ?? []))
      .filter(({ op, word }) => op !== Op.setBanks || !(word & SETS_RELATIVE_BANK));
    if (forms.length > 0) formsAt.set(address, forms);
  }
  const forms = [...formsAt.values()].flat();
  const storedInto = new Set(forms.map(knownStore));
  const isFixed = (address: number) =>
    seen.forms.get(address)?.every((word) => word === core[bank * BANK_WORDS + address]) === true &&
    !storedInto.has(address) &&
    !seen.unsteady.has(address);
  const heads = headsOf(forms, isFixed, seen.exits);

  function blockAt(head: number): Block {
    const fixed: Form[] = [];
    let end = head;
    do {
      const here = formsAt.get(end) ?? [];
      if (here.length === 0 || !isFixed(end)) return { head, fixed, end, changing: here };
      fixed.push(here[0]);
      if (alwaysJumps(here[0])) return { head, fixed, changing: [] };
      end = here[0].following;
    } while (!heads.has(end) && fixed.length < LONGEST_BLOCK);
    heads.add(end);
    return { head, fixed, end, changing: [] };
  }

  const blocks: Block[] = [];
  for (const head of heads) if (formsAt.has(head)) blocks.push(blockAt(head));
  return { bank, blocks: blocks.sort((one, other) => one.head - other.head) };
}
