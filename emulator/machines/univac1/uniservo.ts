/** A Uniservo. Departures: a ring permits writing, where theirs prevented it; a reel holds 30,000 blocks, not 2,000. */
import type { Chassis, DeviceIdentity } from '../../core/device.ts';
import { MILLISECOND, type Nanoseconds } from '../../core/time.ts';
import { TapeDrive, type TapeReading, type Transport } from '../../devices/tape-drive.ts';

const HIGH_DENSITY = 128;
const LOW_DENSITY = 20;
const REVERSAL: Nanoseconds = 600 * MILLISECOND;
const FIRST_BLOCK: Nanoseconds = 1500 * MILLISECOND;

const TRANSPORT: Transport = {
  inchesPerSecond: 100,
  rewindInchesPerSecond: 100,
  density: HIGH_DENSITY,
  gapInches: 2.4,
  markGapInches: 2.4,
  startStop: 20 * MILLISECOND,
  reelFeet: 20_100,
};

export class Uniservo extends TapeDrive {
  private readonly heading;

  constructor(chassis: Chassis, identity: DeviceIdentity) {
    super(chassis, identity, TRANSPORT);
    this.heading = chassis.keeper.keep(`${identity.id} heading`, { backward: false });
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
