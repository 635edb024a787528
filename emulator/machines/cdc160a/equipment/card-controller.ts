/**
 * The card reader's controller, codes 45xx. A binary card is 80 words; a translated one is 40, in external BCD.
 * Departures: a card waits for its words to be taken, and there is one stacker.
 */

import { EXTERNAL_BCD } from '../../../../isa/cdc160a/characters.ts';
import { CDC_026 } from '../../../../isa/characters/keypunch.ts';
import type { Card } from '../../../../tapes/media.ts';
import type { Chassis } from '../../../core/device.ts';
import type { CardReader } from '../../../devices/card-reader.ts';
import { packPairs } from '../../../devices/character-pairs.ts';
import { atOnce, type Equipment, type Hindrance, hindered, type Transfer } from './equipment.ts';

const CODES = { clear: 0o4500, divert: 0o4510, status: 0o4540 } as const;
const READ_CODES = [0o4501, 0o4502, 0o4505, 0o4506];
const CONTINUOUS = 1;
const TRANSLATED = 4;
const STATUS = { hopperEmpty: 0o0001, motorOff: 0o0040, misread: 0o0100 } as const;
const NOTHING = new Uint16Array(0);

/** Holes that are no character read as a blank. */
function translate(card: Card): Uint16Array {
  const text = CDC_026.textOf(card, ' ');
  return packPairs(EXTERNAL_BCD.encode(text), card.length);
}

export class CardController implements Equipment {
  private readonly state;

  constructor(
    private readonly chassis: Chassis,
    readonly device: CardReader,
  ) {
    this.state = chassis.keeper.keep('card controller', {
      code: CODES.clear as number,
      /** What has not been taken of the card in the reading station. */
      unread: NOTHING as Uint16Array,
      misread: false,
    });
  }

  answers(code: number): boolean {
    return READ_CODES.includes(code) || Object.values<number>(CODES).includes(code);
  }

  select(code: number): undefined {
    Object.assign(this.state, { code, unread: NOTHING });
  }

  clear(): void {
    Object.assign(this.state, { code: CODES.clear, unread: NOTHING, misread: false });
  }

  input(most: number): Transfer | Hindrance | undefined {
    const { state, device } = this;
    const { now } = this.chassis.clock;
    if (state.code === CODES.status) return atOnce(now, this.status());
    if (!READ_CODES.includes(state.code)) return undefined;
    let span = { start: now, end: now };
    if (state.unread.length === 0) {
      const hindrance = hindered(device, device.hindrance());
      if (hindrance) return hindrance;
      const { card, misread, start, end } = device.read();
      Object.assign(state, { unread: state.code & TRANSLATED ? translate(card) : card, misread });
      span = { start, end };
    }
    const words = state.unread.subarray(0, most);
    state.unread = state.unread.subarray(most);
    const last = state.unread.length === 0 && !(state.code & CONTINUOUS);
    if (last) state.code = CODES.clear;
    return { ...span, words, last };
  }

  private status(): number {
    const { hopperEmpty, motorOn } = this.device;
    return (
      (hopperEmpty ? STATUS.hopperEmpty : 0) |
      (motorOn ? 0 : STATUS.motorOff) |
      (this.state.misread ? STATUS.misread : 0)
    );
  }
}
