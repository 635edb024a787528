/**
 * Makes one function of a bank's blocks. A jump forward, or to its own block's head, is a branch; any other goes
 * through a table. Cycles and instructions are counted on the way out of a block.
 *
 * It will not start if a word that it takes to be unchanging has changed, whoever changed it. Once started, it leaves
 * between two instructions, with cycles to spare, when:
 * - the next block might use up the burst;
 * - the next word was not translated, or has taken a form that was not;
 * - a jump goes where no block begins;
 * - the next instruction would store into an unchanging word.
 */
import { BANK_WORDS } from '../../../../isa/cdc160a/word.ts';
import { writeInstruction } from './instructions.ts';
import { BLOCKS_AT, HANDOVER_AT, Handover, WORD_BYTES } from './memory.ts';
import type { Block, Form, Plan } from './plan.ts';
import * as wasm from './wasm.ts';

/** What has been done since the head of a block. */
interface Tally {
  readonly cycles: number;
  readonly instructions: number;
}

const NOTHING: Tally = { cycles: 0, instructions: 0 };
const [REFUSED, RAN] = [0, 1];

const after = (tally: Tally, { cycles }: Form) => ({
  cycles: tally.cycles + cycles,
  instructions: tally.instructions + 1,
});

class Writer {
  readonly code = new wasm.FunctionBuilder();
  private readonly p = this.code.variable();
  private readonly cyclesLeft = this.code.variable();
  private readonly obeyed = this.code.variable();
  private readonly blockNumber = this.code.variable();
  private readonly variables = {
    a: this.code.variable(),
    d: this.code.variable(),
    i: this.code.variable(),
    place: this.code.variable(),
    sum: this.code.variable(),
  };
  private readonly leaving: wasm.Label = Symbol();
  private readonly table: wasm.Label = Symbol();
  private readonly sameBlock: wasm.Label = Symbol();
  private readonly heads: ReadonlyMap<number, { readonly number: number; readonly label: wasm.Label }>;
  /** That of the block being written. */
  private head = 0;

  constructor(private readonly plan: Plan) {
    this.heads = new Map(plan.blocks.map(({ head }, at) => [head, { number: at + 1, label: Symbol() }]));
  }

  writeFunction(): void {
    const { code, p, cyclesLeft, obeyed, leaving } = this;
    const { a, d, i } = this.variables;
    const handedOver = Object.entries({ p, a, d, i, cyclesLeft, obeyed }).map(([name, variable]) => ({
      variable,
      cell: wasm.cell32(HANDOVER_AT + 4 * Handover[name as keyof typeof Handover]),
    }));
    const labels = [...this.heads.values()].map(({ label }) => label);

    this.refuseIfChanged();
    for (const { variable, cell } of handedOver) code.set(variable, cell);
    this.lookUpP();
    code.begin(leaving);
    code.loop(this.table, () => {
      for (const label of labels.toReversed()) code.begin(label);
      code.branchAmong([leaving, ...labels], this.blockNumber);
      for (const block of this.plan.blocks) {
        code.end();
        code.loop(this.sameBlock, () => this.writeBlock(block));
      }
    });
    code.end();
    for (const { variable, cell } of handedOver) code.set(cell, variable);
    code.return(RAN);
  }

  private byteOf(address: number): number {
    return (this.plan.bank * BANK_WORDS + address) * WORD_BYTES;
  }

  /** Compares two words at a time, where it can. */
  private refuseIfChanged(): void {
    const { code } = this;
    const differences = code.variable();
    const words = new Map(this.plan.blocks.flatMap(({ fixed }) => fixed.map(({ address, word }) => [address, word])));
    for (const [address, word] of words) {
      const next = words.get(address + 1);
      words.delete(address + 1);
      const cell = (next === undefined ? wasm.cell16 : wasm.cell32)(this.byteOf(address));
      code.set(differences, wasm.or(differences, wasm.xor(cell, word | ((next ?? 0) << 16))));
    }
    code.if(differences, () => code.return(REFUSED));
  }

  private writeBlock({ head, fixed, end, changing }: Block): void {
    const { code } = this;
    const longest = fixed.reduce(after, NOTHING).cycles + Math.max(0, ...changing.map(({ cycles }) => cycles));
    this.head = head;
    code.if(wasm.less(this.cyclesLeft, longest + 1), () => this.leave(NOTHING, head));
    const tally = fixed.reduce((before, form) => this.writeForm(before, form), NOTHING);
    if (end === undefined) return;
    for (const form of changing) {
      code.if(wasm.equal(wasm.cell16(this.byteOf(end)), form.word), () =>
        this.goTo(this.writeForm(tally, form), form.following),
      );
    }
    if (changing.length > 0) this.leave(tally, end);
    else this.goTo(tally, end);
  }

  private writeForm(before: Tally, form: Form): Tally {
    const done = after(before, form);
    const giveUp = () => this.leave(before, form.address);
    const jump = (target: wasm.Value) =>
      typeof target === 'number' ? this.goTo(done, target) : this.goThrough(done, target, form.targets);
    writeInstruction({ code: this.code, bank: this.plan.bank, ...this.variables, giveUp, jump }, form);
    return done;
  }

  private count({ cycles, instructions }: Tally): void {
    const { code, cyclesLeft, obeyed } = this;
    if (instructions === 0) return;
    code.set(cyclesLeft, wasm.subtract(cyclesLeft, cycles));
    code.set(obeyed, wasm.add(obeyed, instructions));
  }

  private leave(tally: Tally, address: number): void {
    this.count(tally);
    this.code.set(this.p, address);
    this.code.branch(this.leaving);
  }

  private goTo(tally: Tally, address: number): void {
    const { code } = this;
    const block = this.heads.get(address);
    if (!block) {
      this.leave(tally, address);
      return;
    }
    this.count(tally);
    if (address < this.head) code.set(this.blockNumber, block.number);
    code.branch(address < this.head ? this.table : address === this.head ? this.sameBlock : block.label);
  }

  /** To an address that is found only as the program runs. */
  private goThrough(tally: Tally, target: wasm.Value, likely: readonly number[]): void {
    const { code, p } = this;
    this.count(tally);
    code.set(p, target);
    for (const address of likely) code.if(wasm.equal(p, address), () => this.goTo(NOTHING, address));
    this.lookUpP();
    code.branch(this.table);
  }

  private lookUpP(): void {
    this.code.set(this.blockNumber, wasm.cell16(wasm.shiftLeft(this.p, 1), BLOCKS_AT + this.byteOf(0)));
  }
}

/** The function takes its registers from the handover and leaves them there. It gives 0 if it would not start. */
export function compile(plan: Plan, memory: WebAssembly.Memory): () => number {
  const writer = new Writer(plan);
  writer.writeFunction();
  return writer.code.compile(memory);
}
