/** What START does after LOAD. */
import { add, BANK_WORDS } from '../../../isa/cdc160a/word.ts';
import type { Chassis } from '../../core/device.ts';
import type { Machine } from '../../core/machine.ts';
import type { Installation } from './installation.ts';
import type { Registers } from './registers.ts';
import { REVISIONS } from './revisions.ts';

export const SEVENTH_HOLE = 0o100;

/** What it needs of its machine. */
interface Wiring extends Chassis, Pick<Machine, 'switchPosition' | 'wait' | 'halt'> {
  readonly core: Uint16Array;
  readonly registers: Registers;
}

export class Loader {
  private readonly state;

  constructor(
    private readonly machine: Wiring,
    private readonly devices: Installation,
  ) {
    this.state = machine.keeper.keep('load', {
      armed: false,
      words: 0,
      /** P shows the last word loaded, so the next goes after it. */
      goesOn: false,
    });
  }

  get armed(): boolean {
    return this.state.armed;
  }

  set armed(armed: boolean) {
    Object.assign(this.state, { armed, words: 0 });
  }

  /** P has been set or used for something else, so the next load begins there. */
  beginAfresh(): void {
    this.state.goesOn = false;
  }

  /** Does the next part of the load, or waits. */
  proceed(): void {
    const fromCards = this.machine.switchPosition('load-from') === 'cards';
    const device = fromCards ? this.devices.reader : this.devices.paperTape;
    if (device.busy) this.machine.wait(`It is loading from the ${device.label}.`, device.id);
    else if (fromCards) this.loadCard();
    else this.loadFrames();
  }

  /** One binary card goes to 0:0000, and the machine starts there. */
  private loadCard(): void {
    const { machine, state } = this;
    const { reader } = this.devices;
    const hindrance = reader.hindrance();
    if (state.words > 0) {
      Object.assign(machine.registers, { p: 0, r: 0 });
      this.beginAfresh();
      this.armed = false;
    } else if (hindrance) machine.wait(hindrance, reader.id);
    else {
      const { card, misread } = reader.read();
      machine.core.set(card);
      state.words = misread ? 0 : card.length;
      if (misread) machine.halt('fault', 'The bootstrap card was misread. Put it back in the hopper and start.');
    }
  }

  /** Two frames make a word, the first with the seventh hole. The machine stops with the words' sum in A. */
  private loadFrames(): void {
    const { machine, state } = this;
    const { registers } = machine;
    const { paperTape } = this.devices;
    const hindrance = paperTape.hindrance();
    if (hindrance && state.words === 0) {
      machine.wait(hindrance, paperTape.id);
      return;
    }
    const [high = 0] = paperTape.read().frames;
    if (high & SEVENTH_HOLE) {
      const [low = 0] = paperTape.read().frames;
      if (state.words++ > 0 || state.goesOn) registers.p = add(registers.p, 1);
      state.goesOn = REVISIONS.inForce('load-goes-on', machine);
      registers.z = ((high & 0o77) << 6) | (low & 0o77);
      registers.a = add(registers.a, registers.z);
      machine.core[registers.r * BANK_WORDS + registers.p] = registers.z;
    } else if (state.words > 0) {
      this.armed = false;
      machine.halt('program', 'The paper tape is loaded. A holds the sum of its words.');
    }
  }
}
