/** One bank's translation, and the sightings from which its next will be made. */
import { BANK_WORDS } from '../../../../isa/cdc160a/word.ts';
import type { Registers } from '../registers.ts';
import { compile } from './compile.ts';
import { BANK_BYTES, Handover, type SharedMemory } from './memory.ts';
import { type Form, planOf } from './plan.ts';
import { Sightings } from './sightings.ts';

/** If more words than this change at once, another program has been loaded. */
const MOST_PATCHED = 8;

/** How far a burst has got. */
export interface Progress {
  cyclesLeft: number;
  obeyed: number;
}

export class Bank {
  /** The interpreter's steps, since the last translation, that a new one might have saved. */
  misses = 0;
  private seen = new Sightings();
  private run?: () => number;
  private fixed: readonly Form[] = [];
  private readonly base: number;

  constructor(
    private readonly shared: SharedMemory,
    private readonly number: number,
  ) {
    this.base = number * BANK_WORDS;
  }

  /** Obeys what it can from P on, which may be nothing. Some cycles are always left. */
  enter(registers: Registers, progress: Progress): void {
    const { handover, blocks } = this.shared;
    if (!this.run || blocks[this.base + registers.p] === 0) return;
    handover[Handover.p] = registers.p;
    handover[Handover.a] = registers.a;
    handover[Handover.d] = registers.d * BANK_BYTES;
    handover[Handover.i] = registers.i * BANK_BYTES;
    handover[Handover.cyclesLeft] = progress.cyclesLeft;
    handover[Handover.obeyed] = progress.obeyed;
    if (!this.run()) {
      this.forget();
      return;
    }
    registers.p = handover[Handover.p];
    registers.a = handover[Handover.a];
    registers.d = (handover[Handover.d] / BANK_BYTES) | 0;
    registers.i = (handover[Handover.i] / BANK_BYTES) | 0;
    progress.cyclesLeft = handover[Handover.cyclesLeft];
    progress.obeyed = handover[Handover.obeyed];
    this.seen.leftAt(registers.p);
  }

  /** Notes an instruction that the interpreter has obeyed. */
  obeyed(address: number, word: number, next: number): void {
    this.seen.obeyed(address, word, next);
    if (this.seen.news.has(address)) this.misses++;
  }

  /** Makes room for what runs now, if what was seen first has filled the translation and it does not pay. */
  forgetIfFull(): void {
    if (this.seen.isFull) this.forget();
  }

  translate(formsInAPart: number): void {
    const { core, fixed, blocks, memory } = this.shared;
    const plan = planOf(this.seen, core, this.number);
    this.discard();
    this.run = compile(plan, formsInAPart, memory);
    this.fixed = plan.blocks.flatMap((block) => block.fixed);
    this.seen.news.clear();
    for (const { address } of this.fixed) fixed[this.base + address] = 1;
    for (const [at, { head }] of plan.blocks.entries()) blocks[this.base + head] = at + 1;
  }

  /** Only which words have been patched is worth remembering. */
  private forget(): void {
    const changed = this.fixed.filter(({ address, word }) => this.shared.core[this.base + address] !== word);
    const patched = [...this.seen.unsteady, ...changed.map(({ address }) => address)];
    this.seen = new Sightings(new Set(changed.length <= MOST_PATCHED ? patched : []));
    this.discard();
  }

  private discard(): void {
    const { fixed, blocks } = this.shared;
    for (const table of [fixed, blocks]) table.fill(0, this.base, this.base + BANK_WORDS);
    [this.run, this.fixed, this.misses] = [undefined, [], 0];
  }
}
