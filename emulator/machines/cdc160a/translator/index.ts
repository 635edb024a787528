/**
 * Runs the 160-A's busiest code as WebAssembly. The interpreter in ../processor.ts stays the definition, and nothing
 * here changes a result, a count or a time. To do without this folder, give the machine `interpreter` in its place.
 *
 * A burst goes to and fro: translated code obeys what it can, and the interpreter obeys the next instruction, which is
 * noted for the next translation. Noting is slow, so the translator rests at first, and whenever it has not paid.
 *
 *   sightings.ts     what has run           plan.ts    its blocks
 *   compile.ts       the whole translation  part.ts    a function of blocks
 *   instructions.ts  each instruction       wasm.ts    the builder
 *   bank.ts          entering and leaving   memory.ts  what translated code and the machine share
 */
import { BANK_WORDS } from '../../../../isa/cdc160a/word.ts';
import type { Burst, RunBurst } from '../../../core/burst.ts';
import { createProcessor, type Engine, interpreter } from '../processor.ts';
import type { Registers } from '../registers.ts';
import { Bank } from './bank.ts';
import { type SharedMemory, sharedMemory } from './memory.ts';

/** When translating is worth its cost. Rests are in instructions. A step is one instruction that is noted. */
export interface Policy {
  readonly firstRest: number;
  /** Each rest in a row is twice the last. */
  readonly shortestRest: number;
  readonly longestRest: number;
  readonly stepsAReview: number;
  /** A bank is translated again at a review if it has had this many steps that the new translation would save. */
  readonly mostMisses: number;
  /** V8 gives a much larger function to a simpler compiler, whose code is slower than the interpreter. */
  readonly formsInAPart: number;
  /** It has paid if it has obeyed this many instructions for each step. */
  readonly worthwhile: number;
  /** In cycles. Less is left to the interpreter, as are all the debugger's single steps. */
  readonly shortestBurst: number;
}

const USUAL_POLICY: Policy = {
  firstRest: 10_000_000,
  shortestRest: 500_000,
  longestRest: 200_000_000,
  stepsAReview: 100_000,
  mostMisses: 20_000,
  formsInAPart: 550,
  worthwhile: 30,
  shortestBurst: 64,
};

class Translator {
  private readonly interpret: RunBurst;
  private readonly banks: readonly Bank[];
  private readonly progress = { cyclesLeft: 0, obeyed: 0 };
  private resting: number;
  private nextRest: number;
  /** Since the last review. */
  private steps = 0;
  private translated = 0;

  constructor(
    private readonly shared: SharedMemory,
    private readonly policy: Policy,
    private readonly registers: Registers,
    private readonly burst: Burst,
  ) {
    this.interpret = createProcessor(shared.core, registers, burst);
    this.banks = Array.from({ length: shared.core.length / BANK_WORDS }, (_, number) => new Bank(shared, number));
    [this.resting, this.nextRest] = [policy.firstRest, policy.shortestRest];
  }

  runBurst(mostCycles: number): void {
    const { progress, burst } = this;
    progress.cyclesLeft = mostCycles;
    progress.obeyed = 0;
    let goesOn = true;
    while (goesOn && progress.cyclesLeft > 0) {
      if (this.resting === 0 && progress.cyclesLeft >= this.policy.shortestBurst) {
        this.enterThenStep();
        goesOn = burst.instructions > 0;
      } else {
        this.interpret(progress.cyclesLeft);
        this.resting = Math.max(this.resting - burst.instructions, 0);
        goesOn = false;
      }
      progress.cyclesLeft -= burst.time;
      progress.obeyed += burst.instructions;
    }
    burst.time = mostCycles - progress.cyclesLeft;
    burst.instructions = progress.obeyed;
  }

  private enterThenStep(): void {
    const { registers, progress } = this;
    const { r } = registers;
    const before = progress.obeyed;
    this.banks[r].enter(registers, progress);
    this.translated += progress.obeyed - before;
    const { p } = registers;
    const word = this.shared.core[r * BANK_WORDS + p];
    this.interpret(1);
    if (this.burst.instructions > 0) this.banks[r].obeyed(p, word, registers.p);
    if (++this.steps >= this.policy.stepsAReview) this.review();
  }

  private review(): void {
    const { mostMisses, formsInAPart, worthwhile, shortestRest, longestRest } = this.policy;
    const hasPaid = this.translated >= worthwhile * this.steps;
    for (const bank of this.banks) {
      if (bank.misses >= mostMisses) bank.translate(formsInAPart);
      else if (!hasPaid) bank.forgetIfFull();
    }
    this.resting = hasPaid ? 0 : this.nextRest;
    this.nextRest = hasPaid ? shortestRest : Math.min(2 * this.nextRest, longestRest);
    [this.steps, this.translated] = [0, 0];
  }
}

/** Where WebAssembly cannot be used, this is the interpreter. */
export function translator(words: number, policy = USUAL_POLICY): Engine {
  const shared = sharedMemory(words);
  if (!shared) return interpreter(words);
  return {
    core: shared.core,
    start(registers, burst) {
      const running = new Translator(shared, policy, registers, burst);
      return (mostCycles) => running.runBurst(mostCycles);
    },
  };
}
