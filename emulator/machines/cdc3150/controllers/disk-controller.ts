/** The disk controller. Departure: it has no compare, search or checkword functions, and rejects their codes. */

import type { Chassis } from '../../../core/device.ts';
import type { Nanoseconds } from '../../../core/time.ts';
import { packPairsInto, unpackPairs } from '../../../devices/character-pairs.ts';
import type { DiskDrive } from '../../../devices/disk-drive.ts';
import { transferBytes } from '../buffer.ts';
import { BUSY, type Controller, READY, when } from './controller.ts';

const CODE = { release: 0o00, restore: 0o01, clear: 0o05, load: 0o10, tell: 0o11, read: 0o40, write: 0o41 } as const;
const CODES: readonly number[] = Object.values(CODE);
const PACK_DRIVES = 0o10;
const CYLINDER_SECTORS = 160;
const SECTOR_BYTES = 128;
const SECTOR_CHARACTERS = 2 * SECTOR_BYTES;
const ADDRESS_ERROR = 0o0014;
const POSITIONER_READY = 0o0200;

export class DiskController implements Controller {
  readonly interruptCodes = 0o20;
  readonly interruptStatus = [0, 0o0400, 0o1000] as const;
  private readonly state;

  constructor(
    private readonly chassis: Chassis,
    private readonly drives: readonly DiskDrive[],
  ) {
    this.state = chassis.keeper.keep('disk controller', {
      unit: 0,
      code: CODE.release as number,
      cylinder: 0,
      /** Within the cylinder. */
      sector: 0,
      addressError: false,
    });
  }

  get device(): DiskDrive {
    return this.drives[this.state.unit];
  }

  get failed(): boolean {
    return this.state.addressError;
  }

  connect(code: number): boolean {
    const exists = this.drives[code - PACK_DRIVES] !== undefined;
    if (exists) this.state.unit = code - PACK_DRIVES;
    return exists;
  }

  select(code: number): boolean {
    if (!CODES.includes(code)) return false;
    this.state.code = code;
    if (code === CODE.clear) this.clear();
    if (code === CODE.restore) this.seek(0, 0);
    return true;
  }

  status(): number {
    const { device, state } = this;
    const ready = device.hindrance() === undefined;
    return when(ready, READY) | (device.busy ? BUSY : POSITIONER_READY) | when(state.addressError, ADDRESS_ERROR);
  }

  hindrance(): string | undefined {
    return this.device.hindrance();
  }

  private seek(cylinder: number, sector: number): void {
    const { state } = this;
    state.cylinder = cylinder;
    state.sector = sector;
    state.addressError = cylinder >= this.device.model.cylinders || sector >= CYLINDER_SECTORS;
    if (!state.addressError) this.device.seek(cylinder * CYLINDER_SECTORS);
  }

  /** The next sector of the pack. Running off the cylinder is an address error. */
  private advance(): number | undefined {
    const { state } = this;
    state.addressError ||= state.sector >= CYLINDER_SECTORS;
    return state.addressError ? undefined : state.cylinder * CYLINDER_SECTORS + state.sector++;
  }

  input(most: number): Uint16Array {
    const { state } = this;
    if (state.code === CODE.tell) return Uint16Array.of(state.cylinder, state.sector);
    const bytes = transferBytes(Math.ceil(most / SECTOR_BYTES) * SECTOR_BYTES);
    let length = 0;
    for (; state.code === CODE.read && length < most; length += SECTOR_BYTES) {
      const sector = this.advance();
      if (sector === undefined) break;
      packPairsInto(bytes, length, this.device.read(sector).characters);
    }
    return length < bytes.length ? bytes.subarray(0, length) : bytes;
  }

  output(bytes: Uint16Array): Nanoseconds | undefined {
    const { code } = this.state;
    if (code === CODE.load) {
      this.seek(bytes[0], bytes[1] ?? 0);
      return this.chassis.clock.now;
    }
    if (code !== CODE.write) return undefined;
    // The sectors of one transfer share their memory, which makes a full pack smaller.
    const characters = unpackPairs(bytes, Math.ceil(bytes.length / SECTOR_BYTES) * SECTOR_CHARACTERS);
    for (let at = 0; at < characters.length; at += SECTOR_CHARACTERS) {
      const sector = this.advance();
      if (sector === undefined) break;
      this.device.write(sector, characters.subarray(at, at + SECTOR_CHARACTERS));
    }
    return undefined;
  }

  clear(): void {
    Object.assign(this.state, { code: CODE.release, addressError: false });
  }
}
