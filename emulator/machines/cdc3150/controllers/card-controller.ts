/** The card reader's controller. Departure: there is one stacker, so gating a card aside does nothing. */

import { CDC_BCD } from '../../../../isa/characters/bcd.ts';
import { CDC_026 } from '../../../../isa/characters/keypunch.ts';
import type { Chassis } from '../../../core/device.ts';
import type { CardReader } from '../../../devices/card-reader.ts';
import { packPairs } from '../../../devices/character-pairs.ts';
import { REVISIONS } from '../revisions.ts';
import { BUSY, type Controller, READY, when } from './controller.ts';

const CODE = { release: 0, binary: 1, convert: 2, gate: 4, clear: 5 } as const;
const SEVEN_NINE = 0o5;
const SEVEN_EIGHT = 0o6;
const FILE_CARD = 0o0010;

export class CardController implements Controller {
  readonly interruptCodes = 0o20;
  readonly interruptStatus = [0o0200, 0o0400, 0o1000] as const;
  private readonly fileCardFails: boolean;
  private readonly state;

  constructor(
    chassis: Chassis,
    readonly device: CardReader,
  ) {
    this.fileCardFails = REVISIONS.inForce('file-card-is-abnormal', chassis);
    this.state = chassis.keeper.keep('card controller', { binary: false, lastCard: 0, misread: false });
  }

  get failed(): boolean {
    return this.state.misread || (this.fileCardFails && (this.state.lastCard & FILE_CARD) !== 0);
  }

  connect(): boolean {
    return true;
  }

  select(code: number): boolean {
    if (!Object.values<number>(CODE).includes(code)) return false;
    if (code !== CODE.gate) this.state.binary = code === CODE.binary;
    return true;
  }

  effectOf(code: number): 'clear' | undefined {
    return code === CODE.release || code === CODE.clear ? 'clear' : undefined;
  }

  status(): number {
    const { device, state } = this;
    const hopper = when(device.hindrance() === undefined, READY) | when(device.hopperEmpty, 0o0040);
    return hopper | when(device.busy, BUSY) | state.lastCard | when(state.misread, 0o2000);
  }

  hindrance(): string | undefined {
    return this.device.hindrance();
  }

  /** A card with 7 and 9 in column 1 is always read as binary. Holes that are no character read as a blank. */
  input(): Uint16Array {
    const { state } = this;
    const { card, misread } = this.device.read();
    const isBinary = (card[0] & SEVEN_NINE) === SEVEN_NINE;
    const isFileCard = !state.binary && card[0] === SEVEN_EIGHT;
    Object.assign(state, { misread, lastCard: when(isBinary, 0o0004) | when(isFileCard, FILE_CARD) });
    if (state.binary || isBinary) return card;
    return packPairs(CDC_BCD.encode(CDC_026.textOf(card, ' ')));
  }

  clear(): void {
    Object.assign(this.state, { binary: false, lastCard: 0, misread: false });
  }
}
