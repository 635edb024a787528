/** The 711 reader and the 721 punch. Departure: a card's 24 words are evenly spaced, and there is no start-up time. */
import { columnsOfImage, IMAGE_WORDS, imageOfColumns } from '../../../../isa/ibm7090/row-binary.ts';
import type { Card } from '../../../../tapes/media.ts';
import type { Chassis, DeviceIdentity } from '../../../core/device.ts';
import type { Nanoseconds } from '../../../core/time.ts';
import type { CardPunch } from '../../../devices/card-punch.ts';
import { CardReader, READER_KEYS } from '../../../devices/card-reader.ts';
import { correctionsOf } from '../revisions.ts';
import type { Passage, Unit } from './unit.ts';

/** The words take the middle of the cycle, which leaves a program time to select the next card. */
export function cardCycle(beganAt: Nanoseconds, cycle: Nanoseconds, length = IMAGE_WORDS): Passage {
  return { beganAt, firstAt: beganAt + Math.round(cycle / 5), wordTime: (cycle * 0.7) / length, length };
}

/** Running out of cards is one end of file. After that, a select waits for more cards, or for the key that gives another. */
export class Reader711 extends CardReader {
  override readonly keys = [...READER_KEYS, 'end-of-file'];
  private readonly file;

  constructor(chassis: Chassis, identity: DeviceIdentity) {
    super(chassis, identity, 250);
    this.file = chassis.keeper.keep('reader unit', { endOwed: correctionsOf(chassis)['empty-reader-ends-file'] });
  }

  override press(key: string): void {
    if (key === 'end-of-file') this.file.endOwed = true;
    else super.press(key);
  }

  get owesEndOfFile(): boolean {
    return this.motorOn && this.file.endOwed;
  }

  /** Undefined for the end of the file. */
  feed(): Card | undefined {
    this.file.endOwed = !this.hopperEmpty;
    return this.hopperEmpty ? undefined : this.read().card;
  }
}

export function readerUnit(device: Reader711): Unit {
  return {
    device,
    wordByWord: true,
    hindrance(writing) {
      if (writing) return `The ${device.label} cannot be written to.`;
      return device.owesEndOfFile ? undefined : device.hindrance();
    },
    begin() {
      const passage = cardCycle(device.freeAt, device.cardTime);
      const card = device.feed();
      if (!card) return { ...passage, length: 0, incoming: new Int32Array(0), endOfFile: true };
      return { ...passage, incoming: imageOfColumns(card) };
    },
  };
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
