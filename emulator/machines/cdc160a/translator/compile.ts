/**
 * Makes a bank's translation: a check of storage, then a loop that calls whichever part has the block at P.
 *
 * It will not start if a word that it takes to be unchanging has changed, whoever changed it. Once started, it leaves
 * between two instructions, with cycles to spare, when:
 * - the next block might use up the burst;
 * - the next word was not translated, or has taken a form that was not;
 * - a jump goes where no block begins;
 * - the next instruction would store into an unchanging word.
 */
import { blockNumberAt, byteOf, Handover, handoverCell } from './memory.ts';
import { functionOf, type Part } from './part.ts';
import type { Block, Plan } from './plan.ts';
import * as wasm from './wasm.ts';

const [REFUSED, RAN] = [0, 1];

function partsOf({ bank, blocks }: Plan, mostForms: number): Part[] {
  const parts: (Part & { readonly blocks: Block[] })[] = [];
  let forms = mostForms;
  for (const [at, block] of blocks.entries()) {
    if (forms >= mostForms) {
      parts.push({ bank, blocks: [], firstNumber: at + 1 });
      forms = 0;
    }
    parts[parts.length - 1].blocks.push(block);
    forms += block.fixed.length + block.changing.length;
  }
  return parts;
}

/** Compares two words at a time, where it can. */
function refuseIfChanged(code: wasm.FunctionBuilder, { bank, blocks }: Plan): void {
  const differences = code.variable();
  const words = new Map(blocks.flatMap(({ fixed }) => fixed.map(({ address, word }) => [address, word])));
  for (const [address, word] of words) {
    const next = words.get(address + 1);
    words.delete(address + 1);
    const cell = (next === undefined ? wasm.cell16 : wasm.cell32)(byteOf(bank, address));
    code.set(differences, wasm.or(differences, wasm.xor(cell, word | ((next ?? 0) << 16))));
  }
  code.if(differences, () => code.return(REFUSED));
}

/** The result works on the handover's registers. It gives 0 if it would not start. */
export function compile(plan: Plan, formsInAPart: number, memory: WebAssembly.Memory): () => number {
  const parts = partsOf(plan, formsInAPart);
  const code = new wasm.FunctionBuilder();
  const [blockNumber, again] = [code.variable(), Symbol()];
  refuseIfChanged(code, plan);
  code.loop(again, () => {
    code.set(blockNumber, blockNumberAt(plan.bank, handoverCell(Handover.p)));
    for (const [at, { firstNumber }] of [...parts.entries()].reverse()) {
      code.if(wasm.less(firstNumber - 1, blockNumber), () => {
        code.if(wasm.call(at + 1), () => code.branch(again));
        code.return(RAN);
      });
    }
  });
  code.return(RAN);
  return wasm.link([code, ...parts.map(functionOf)], memory);
}
