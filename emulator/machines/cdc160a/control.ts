/** The instructions that touch the channels, the interrupt lockout or the console's switches. */
import { DECODED } from '../../../isa/cdc160a/instructions.ts';
import { add, BANK_WORDS } from '../../../isa/cdc160a/word.ts';
import { octal } from '../../../isa/notation.ts';
import type { HaltCause, Machine } from '../../core/machine.ts';
import type { BufferChannel } from './buffer-channel.ts';
import type { Interrupts } from './interrupts.ts';
import type { NormalChannel } from './normal-channel.ts';
import type { Registers } from './registers.ts';

/** What it needs of its machine. */
interface Wiring extends Pick<Machine, 'wait'> {
  readonly core: Uint16Array;
  readonly registers: Registers;
  readonly normal: NormalChannel;
  readonly buffer: BufferChannel;
  readonly interrupts: Pick<Interrupts, 'lock' | 'unlockAfterNext'>;
  spend(instructions: number, cycles: number): void;
  stopAt(restartAt: number, cause: HaltCause, reason: string): void;
  switchMask(kind: 'jump' | 'stop'): number;
}

export class Control {
  constructor(private readonly machine: Wiring) {}

  /**
   * Obeys the instruction at P, unless it must wait. A jump to itself while the buffer is busy is obeyed as many
   * times over as `mostCycles` and `most` allow, which is all that a burst would do.
   */
  obey(mostCycles: number, most: number): void {
    const { machine } = this;
    const { registers, core, normal, buffer } = machine;
    const { p, a } = registers;
    const relative = (offset: number) => core[registers.r * BANK_WORDS + add(p, offset)];
    const word = core[registers.r * BANK_WORDS + p];
    const e = word & 0o77;
    const instruction = DECODED[word];
    const following = add(p, instruction?.words ?? 1);
    const done = (next = following, extraCycles = 0) => {
      registers.p = next;
      machine.spend(1, (instruction?.cycles ?? 1) + extraCycles);
    };
    const doneIf = (finished: boolean) => finished && done();
    const directCell = registers.d * BANK_WORDS + e;

    switch (instruction?.mnemonic) {
      case undefined:
        machine.stopAt(following, 'fault', `The word ${octal(word, 4)} is no instruction.`);
        break;
      case 'ERR':
        machine.stopAt(following, 'fault', 'It met the word 0000, which is the error stop.');
        break;
      case 'CTA':
        registers.a = (registers.b << 9) | (registers.d << 6) | (registers.i << 3) | registers.r;
        done();
        break;
      case 'STP':
        core[directCell] = p;
        done();
        break;
      case 'CIL':
        done();
        machine.interrupts.unlockAfterNext();
        break;
      case 'CBC':
        buffer.abandon();
        done();
        break;
      case 'ETA':
        registers.a = buffer.entrance;
        done();
        break;
      case 'STE':
        core[directCell] = buffer.entrance;
        buffer.entrance = a;
        done();
        break;
      case 'BLS':
      case 'ATE':
      case 'ATX':
      case 'IBI':
      case 'IBO':
        if (!buffer.busy) done(following, this.commandBuffer(instruction.mnemonic));
        else if (relative(1) !== p) done(relative(1), 1);
        else if (buffer.hindrance) machine.wait(buffer.hindrance.reason, buffer.hindrance.device);
        else {
          const times = Math.min(most, Math.ceil(mostCycles / 2));
          machine.spend(times, 2 * times);
        }
        break;
      case 'EXC':
      case 'EXF':
        registers.a = relative(e || 1);
        machine.interrupts.lock();
        doneIf(normal.select(registers.a));
        break;
      case 'INP':
        doneIf(normal.moveBlock('in', relative(e), relative(1)));
        break;
      case 'OUT':
        doneIf(normal.moveBlock('out', relative(e), relative(1)));
        break;
      case 'INA':
        doneIf(normal.receiveWord());
        break;
      case 'OTN':
      case 'OTA':
        doneIf(normal.sendWord(instruction.mnemonic === 'OTA' ? a : e));
        break;
      case 'HLT':
        machine.stopAt(following, 'program', 'It obeyed a halt instruction.');
        break;
      case 'SLS':
      case 'SLJ':
      case 'SJS': {
        const jumps = (e >> 3) & machine.switchMask('jump');
        const next = jumps ? relative(1) : following;
        if (jumps) machine.spend(0, 1);
        if (e & machine.switchMask('stop')) machine.stopAt(next, 'program', 'It obeyed a selective stop.');
        else done(next);
        break;
      }
      default: {
        // SBU, or any bank instruction that names a bank which is not there.
        const bank = word & 7;
        if (bank * BANK_WORDS >= core.length) machine.stopAt(following, 'fault', `Bank ${bank} is not installed.`);
        else {
          registers.b = bank;
          done();
        }
      }
    }
  }

  /** Gives the cycles that it takes beyond the first. */
  private commandBuffer(mnemonic: string): number {
    const { buffer, registers } = this.machine;
    if (mnemonic === 'BLS') return buffer.fill(registers.a);
    if (mnemonic === 'ATE') buffer.entrance = registers.a;
    else if (mnemonic === 'ATX') buffer.exit = registers.a;
    else buffer.begin(mnemonic === 'IBI' ? 'in' : 'out');
    return 0;
  }
}
