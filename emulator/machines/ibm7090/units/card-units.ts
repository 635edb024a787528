/** The 711 reader and the 721 punch. Departure: a card's 24 words are evenly spaced, and there is no start-up time. */
import { columnsOfImage, IMAGE_WORDS, imageOfColumns } from '../../../../isa/ibm7090/row-binary.ts';
import type { Chassis } from '../../../core/device.ts';
import type { Nanoseconds } from '../../../core/time.ts';
import type { CardPunch } from '../../../devices/card-punch.ts';
import type { CardReader } from '../../../devices/card-reader.ts';
import type { Passage, Unit } from './unit.ts';

/** The words take the middle of the cycle, which leaves a program time to select the next card. */
export function cardCycle(beganAt: Nanoseconds, cycle: Nanoseconds, length = IMAGE_WORDS): Passage {
  return { beganAt, firstAt: beganAt + Math.round(cycle / 5), wordTime: (cycle * 0.7) / length, length };
}

export class ReaderUnit implements Unit {
  readonly wordByWord = true;
  private readonly state;

  constructor(
    chassis: Chassis,
    readonly device: CardReader,
  ) {
    /** Running out of cards is one end of file. After that, a select waits for more. */
    this.state = chassis.keeper.keep('reader unit', { endOfFileOwed: false });
  }

  hindrance(writing: boolean): string | undefined {
    if (writing) return `The ${this.device.label} cannot be written to.`;
    return this.device.motorOn && this.state.endOfFileOwed ? undefined : this.device.hindrance();
  }

  begin(): Passage {
    const { device, state } = this;
    const passage = cardCycle(device.freeAt, device.cardTime);
    state.endOfFileOwed = !device.hopperEmpty;
    if (device.hopperEmpty) return { ...passage, length: 0, incoming: new Int32Array(0), endOfFile: true };
    return { ...passage, incoming: imageOfColumns(device.read().card) };
  }
}

export function punchUnit(device: CardPunch): Unit {
  return {
    device,
    wordByWord: true,
    hindrance: (writing) => (writing ? device.hindrance() : `The ${device.label} cannot be read.`),
    begin: () => cardCycle(device.freeAt, device.cardTime),
    end({ beganAt }, outgoing) {
      device.punch(columnsOfImage(outgoing), Math.max(beganAt + device.cardTime - device.freeAt, 0));
      return false;
    },
  };
}
