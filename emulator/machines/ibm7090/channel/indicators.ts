/** What a channel remembers for the program to test, or to be trapped by. */
import type { Chassis } from '../../../core/device.ts';
import { correctionsOf } from '../revisions.ts';

/** The first three are as a trap stores them. */
const BITS = { commandEnd: 1, tapeCheck: 2, endOfFile: 4, beginningOfTape: 8, endOfTape: 16 };

export type Indicator = keyof typeof BITS;

export class Indicators {
  private readonly outlastSelects: boolean;
  private readonly state;

  /** `enabled` gives the bits of those that may trap. */
  constructor(
    chassis: Chassis,
    channel: string,
    private readonly enabled: () => number,
  ) {
    this.outlastSelects = correctionsOf(chassis)['traps-outlast-selects'];
    /** `ripe` may trap: those of an operation that is still in hand must wait for its end. */
    this.state = chassis.keeper.keep(`${channel} indicators`, { on: 0, ripe: 0 });
  }

  get trapping(): number {
    const { ripe } = this.state;
    return ripe === 0 ? 0 : ripe & this.enabled();
  }

  takeTrapping(): number {
    const { trapping } = this;
    this.turnOff(trapping);
    return trapping;
  }

  shows(indicator: Indicator): boolean {
    return (this.state.on & BITS[indicator]) !== 0;
  }

  mayTrap(indicator: Indicator): boolean {
    return (this.enabled() & BITS[indicator]) !== 0;
  }

  /** Tests an indicator and turns it off. One that may trap is not seen. */
  test(indicator: Indicator): boolean {
    if (!this.shows(indicator) || this.mayTrap(indicator)) return false;
    this.turnOff(BITS[indicator]);
    return true;
  }

  turnOn(indicator: Indicator): void {
    this.state.on |= BITS[indicator];
  }

  /** A read or a write forgets that the last command ended unfollowed, unless that is waiting to trap. */
  operationBegins(movesData: boolean): void {
    if (!this.outlastSelects) this.state.ripe = 0;
    if (movesData && !(this.outlastSelects && this.mayTrap('commandEnd'))) this.turnOff(BITS.commandEnd);
  }

  operationEnds(): void {
    this.state.ripe = this.state.on;
  }

  reset(): void {
    this.turnOff(this.state.on);
  }

  private turnOff(bits: number): void {
    this.state.on &= ~bits;
    this.state.ripe &= ~bits;
  }
}
