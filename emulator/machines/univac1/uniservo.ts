/**
 * A Uniservo. Departures: a ring permits writing, where theirs prevented it; an image longer than a reel is read to its
 * end; only a reel change in the middle of a file takes time, and setting a program up takes none.
 */
import { grouped } from '../../../common/numbers.ts';
import { BLOCK_CHARACTERS } from '../../../isa/univac1/word.ts';
import type { Tape } from '../../../tapes/media.ts';
import type { Chassis, DeviceIdentity, Labelled } from '../../core/device.ts';
import { MILLISECOND, type Nanoseconds, SECOND } from '../../core/time.ts';
import { TapeDrive, type TapeReading, type Transport } from '../../devices/tape-drive.ts';
import { REVISIONS } from './revisions.ts';

export const REEL_BLOCKS = 2000;
/** From the end of the rewind until the next reel is ready. */
export const REEL_CHANGE: Nanoseconds = 30 * SECOND;

const HIGH_DENSITY = 128;
const LOW_DENSITY = 20;
const REVERSAL: Nanoseconds = 600 * MILLISECOND;
const FIRST_BLOCK: Nanoseconds = 1500 * MILLISECOND;

const GAP_INCHES = 2.4;
const REEL_INCHES = REEL_BLOCKS * (GAP_INCHES + BLOCK_CHARACTERS / HIGH_DENSITY);

const TRANSPORT: Transport = {
  inchesPerSecond: 100,
  rewindInchesPerSecond: 100,
  density: HIGH_DENSITY,
  gapInches: GAP_INCHES,
  markGapInches: GAP_INCHES,
  startStop: 20 * MILLISECOND,
  // Rounded down, so that the end falls within the last block.
  reelFeet: Math.floor(REEL_INCHES / 12),
};
const LONG_REEL: Transport = { ...TRANSPORT, reelFeet: 20_100 };

export const FULL_REWIND: Nanoseconds = (REEL_INCHES / TRANSPORT.rewindInchesPerSecond) * SECOND;

export class Uniservo extends TapeDrive {
  private readonly heading;
  private readonly change;
  private readonly hasPeriodReels: boolean;
  private readonly changeTime: Nanoseconds;

  constructor(chassis: Chassis, identity: DeviceIdentity) {
    const hasPeriodReels = REVISIONS.inForce('reel-of-2000-blocks', chassis);
    super(chassis, identity, hasPeriodReels ? TRANSPORT : LONG_REEL);
    this.hasPeriodReels = hasPeriodReels;
    this.changeTime = REVISIONS.inForce('reel-change-time', chassis) ? REEL_CHANGE : 0;
    this.heading = chassis.keeper.keep(`${identity.id} heading`, { backward: false });
    this.change = chassis.keeper.keep(`${identity.id} reel change`, { isDue: false });
  }

  override hindrance(operation: 'read' | 'write' | 'move'): string | undefined {
    const hindrance = super.hindrance(operation);
    if (hindrance || operation !== 'write' || !this.hasPeriodReels || !this.pastEndMarker) return hindrance;
    return `${this.label} has come to the end of its reel, which holds ${grouped(REEL_BLOCKS)} blocks at most.`;
  }

  /** The next reel to be mounted takes the time of a change. */
  awaitChange(): void {
    this.change.isDue = true;
  }

  override rewindAndUnload() {
    this.awaitChange();
    return super.rewindAndUnload();
  }

  override press(): void {
    this.change.isDue = false;
    super.press();
  }

  override mount(reel: Labelled<Tape>, ring: boolean): void {
    super.mount(reel, ring);
    if (this.change.isDue && this.changeTime > 0) this.occupy(this.changeTime);
    this.change.isDue = false;
  }

  private turn(backward: boolean): void {
    if (this.atLoadPoint) this.occupy(FIRST_BLOCK);
    else if (backward !== this.heading.backward) this.occupy(REVERSAL);
    this.heading.backward = backward;
  }

  readBlock(backward: boolean): TapeReading | undefined {
    this.turn(backward);
    return backward ? this.readBackward('odd') : this.read('odd');
  }

  /** Gives the time at which it ends. */
  writeBlock(block: Uint8Array, lowDensity: boolean): Nanoseconds {
    this.turn(false);
    this.density = lowDensity ? LOW_DENSITY : HIGH_DENSITY;
    const { end } = this.write(block, 'odd');
    this.density = HIGH_DENSITY;
    return end;
  }
}
