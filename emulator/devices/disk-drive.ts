/**
 * A moving-arm disk drive with a removable pack. Sectors are numbered through the pack: along a track, down a
 * cylinder, then inward. Departures: a seek's time grows with the square root of its distance; a sector never written
 * reads as zeros; the pack needs no time to spin up.
 */
import { InputError } from '../../common/input-error.ts';
import type { DiskPack } from '../../tapes/media.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { DiskDriveView } from '../core/device-views.ts';
import type { Nanoseconds } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

export interface DiskModel {
  readonly cylinders: number;
  readonly tracksPerCylinder: number;
  readonly sectorsPerTrack: number;
  readonly sectorCharacters: number;
  readonly revolution: Nanoseconds;
  /** To the next cylinder, and across them all. */
  readonly shortestSeek: Nanoseconds;
  readonly longestSeek: Nanoseconds;
}

export class DiskDrive extends Mechanism implements Device {
  readonly takes = 'pack';
  readonly sectorCount: number;
  private readonly unwritten: Uint8Array;
  private readonly state;

  constructor(
    chassis: Chassis,
    identity: DeviceIdentity,
    readonly model: DiskModel,
  ) {
    super(chassis, identity);
    this.sectorCount = model.cylinders * model.tracksPerCylinder * model.sectorsPerTrack;
    this.unwritten = new Uint8Array(model.sectorCharacters);
    this.state = chassis.keeper.keep(this.id, {
      pack: undefined as string | undefined,
      sectors: new Map<number, Uint8Array>(),
      cylinder: 0,
    });
  }

  hindrance(): string | undefined {
    return this.state.pack === undefined ? `${this.label} has no pack.` : undefined;
  }

  /** Moves the arm to the cylinder that holds a sector. */
  seek(sector: number): Span {
    return this.occupy(this.moveArm(sector));
  }

  /** Gives the time that it takes. */
  private moveArm(sector: number): Nanoseconds {
    const { tracksPerCylinder, sectorsPerTrack, cylinders, shortestSeek, longestSeek } = this.model;
    const cylinder = Math.floor(sector / (tracksPerCylinder * sectorsPerTrack));
    const distance = Math.abs(cylinder - this.state.cylinder);
    this.state.cylinder = cylinder;
    if (distance === 0) return 0;
    return Math.round(shortestSeek + (longestSeek - shortestSeek) * Math.sqrt((distance - 1) / (cylinders - 2)));
  }

  /** Seeks if need be, waits for the sector to come round, and reads it. The characters must not be changed. */
  read(sector: number): Span & { readonly characters: Uint8Array } {
    const { start, end } = this.pass(sector);
    return { start, end, characters: this.state.sectors.get(sector) ?? this.unwritten };
  }

  /** Takes a whole sector's characters for its own. */
  write(sector: number, characters: Uint8Array): Span {
    if (characters.some((character) => character !== 0)) this.state.sectors.set(sector, characters);
    else this.state.sectors.delete(sector);
    return this.pass(sector);
  }

  private pass(sector: number): Span {
    const { sectorsPerTrack } = this.model;
    const sectorTime = Math.round(this.model.revolution / sectorsPerTrack);
    const revolution = sectorTime * sectorsPerTrack;
    const seek = this.moveArm(sector);
    const onCylinder = this.freeAt + seek;
    const latency = ((sector % sectorsPerTrack) * sectorTime - (onCylinder % revolution) + revolution) % revolution;
    return this.occupy(seek + latency + sectorTime);
  }

  mount({ name, medium }: Labelled<DiskPack>): void {
    const { state, label } = this;
    if (state.pack !== undefined) throw new InputError(`${label} already holds ${state.pack}. Take that off first.`);
    for (const [sector, characters] of medium.sectors) {
      if (sector >= this.sectorCount || characters.length !== this.model.sectorCharacters) {
        throw new InputError(`Sector ${sector} of ${name} does not fit ${label}: the pack is for another drive.`);
      }
    }
    state.pack = name;
    state.sectors = new Map(medium.sectors);
  }

  unmount(): Labelled | undefined {
    const pack = this.contents();
    Object.assign(this.state, { pack: undefined, sectors: new Map() });
    return pack;
  }

  contents(): Labelled | undefined {
    const { pack, sectors } = this.state;
    return pack === undefined ? undefined : { name: pack, medium: { kind: 'pack', sectors: new Map(sectors) } };
  }

  view(): DiskDriveView {
    const { pack, cylinder, sectors } = this.state;
    const { cylinders } = this.model;
    return { kind: 'disk-drive', pack, cylinder, cylinders, sectorsUsed: sectors.size, moving: this.busy };
  }
}
