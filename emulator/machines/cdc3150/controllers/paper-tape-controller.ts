/** The paper tape reader's controller. Running out of tape ends the record. */

import type { Chassis } from '../../../core/device.ts';
import { packPairs } from '../../../devices/character-pairs.ts';
import type { PaperTapeReader } from '../../../devices/paper-tape.ts';
import { BUSY, type Controller, READY, when } from './controller.ts';

const CODE = { release: 0, assembly: 1, character: 2, clear: 5 } as const;

export class PaperTapeController implements Controller {
  readonly interruptCodes = 0o20;
  private readonly state;

  constructor(
    chassis: Chassis,
    readonly device: PaperTapeReader,
  ) {
    this.state = chassis.keeper.keep('paper tape controller', { assembly: false });
  }

  connect(): boolean {
    return true;
  }

  select(code: number): boolean {
    if (!Object.values<number>(CODE).includes(code)) return false;
    this.state.assembly = code === CODE.assembly;
    return true;
  }

  status(): number {
    return when(this.device.hindrance() === undefined, READY) | when(this.device.busy, BUSY);
  }

  hindrance(): string | undefined {
    return this.device.hindrance();
  }

  input(most: number): ArrayLike<number> {
    return this.state.assembly ? packPairs(this.device.read(2 * most).frames) : this.device.read(most).frames;
  }

  clear(): void {
    this.state.assembly = false;
  }
}
