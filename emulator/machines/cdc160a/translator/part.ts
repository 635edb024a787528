/**
 * Makes one function of neighbouring blocks. A jump forward, or to its own block's head, is a branch; any other goes
 * through a table. Cycles and instructions are counted on the way out of a block.
 */
import { writeInstruction } from './instructions.ts';
import { blockNumberAt, byteOf, Handover, handoverCell } from './memory.ts';
import type { Block, Form, Plan } from './plan.ts';
import * as wasm from './wasm.ts';

/** Some of a plan's blocks, and the number of the first. */
export interface Part extends Plan {
  readonly firstNumber: number;
}

/** After a jump out, another part may go on. */
const [LEFT, JUMPED_OUT] = [0, 1];

/** What has been done since the head of a block. */
interface Tally {
  readonly cycles: number;
  readonly instructions: number;
}

const NOTHING: Tally = { cycles: 0, instructions: 0 };

const after = (tally: Tally, { cycles }: Form) => ({
  cycles: tally.cycles + cycles,
  instructions: tally.instructions + 1,
});

class PartWriter {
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
  private readonly jumpingOut: wasm.Label = Symbol();
  private readonly table: wasm.Label = Symbol();
  private readonly sameBlock: wasm.Label = Symbol();
  private readonly heads: ReadonlyMap<number, { readonly number: number; readonly label: wasm.Label }>;
  /** That of the block being written. */
  private head = 0;

  constructor(private readonly part: Part) {
    this.heads = new Map(part.blocks.map(({ head }, at) => [head, { number: part.firstNumber + at, label: Symbol() }]));
  }

  writeFunction(): void {
    const { code, p, cyclesLeft, obeyed, leaving, jumpingOut } = this;
    const { a, d, i } = this.variables;
    const handedOver = Object.entries({ p, a, d, i, cyclesLeft, obeyed }).map(([name, variable]) => ({
      variable,
      cell: handoverCell(Handover[name as keyof typeof Handover]),
    }));
    const labels = [...this.heads.values()].map(({ label }) => label);

    for (const { variable, cell } of handedOver) code.set(variable, cell);
    this.lookUpP();
    code.begin(leaving);
    code.begin(jumpingOut);
    code.loop(this.table, () => {
      for (const label of labels.toReversed()) code.begin(label);
      code.branchAmong([...labels, jumpingOut], wasm.subtract(this.blockNumber, this.part.firstNumber));
      for (const block of this.part.blocks) {
        code.end();
        code.loop(this.sameBlock, () => this.writeBlock(block));
      }
    });
    for (const outcome of [JUMPED_OUT, LEFT]) {
      code.end();
      for (const { variable, cell } of handedOver) code.set(cell, variable);
      code.return(outcome);
    }
  }

  private writeBlock({ head, fixed, end, changing }: Block): void {
    const { code } = this;
    const longest = fixed.reduce(after, NOTHING).cycles + Math.max(0, ...changing.map(({ cycles }) => cycles));
    this.head = head;
    code.if(wasm.less(this.cyclesLeft, longest + 1), () => this.leave(NOTHING, head));
    const tally = fixed.reduce((before, form) => this.writeForm(before, form), NOTHING);
    if (end === undefined) return;
    for (const form of changing) {
      code.if(wasm.equal(wasm.cell16(byteOf(this.part.bank, end)), form.word), () =>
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
    writeInstruction({ code: this.code, bank: this.part.bank, ...this.variables, giveUp, jump }, form);
    return done;
  }

  private count({ cycles, instructions }: Tally): void {
    const { code, cyclesLeft, obeyed } = this;
    if (instructions === 0) return;
    code.set(cyclesLeft, wasm.subtract(cyclesLeft, cycles));
    code.set(obeyed, wasm.add(obeyed, instructions));
  }

  private leave(tally: Tally, address: number, way = this.leaving): void {
    this.count(tally);
    this.code.set(this.p, address);
    this.code.branch(way);
  }

  private goTo(tally: Tally, address: number): void {
    const { code } = this;
    const block = this.heads.get(address);
    if (!block) {
      this.leave(tally, address, this.jumpingOut);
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
    this.code.set(this.blockNumber, blockNumberAt(this.part.bank, this.p));
  }
}

/** The function takes its registers from the handover, and leaves them there. It gives 1 if it has jumped out. */
export function functionOf(part: Part): wasm.FunctionBuilder {
  const writer = new PartWriter(part);
  writer.writeFunction();
  return writer.code;
}
