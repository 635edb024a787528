/** The paper tape reader and punch. A frame is up to eight holes, level 1 lowest. */
import { InputError } from '../../common/input-error.ts';
import type { PaperTape } from '../../tapes/media.ts';
import type { Chassis, Device, DeviceIdentity, Labelled } from '../core/device.ts';
import type { PaperTapeView } from '../core/device-views.ts';
import { SECOND } from '../core/time.ts';
import { Mechanism, type Span } from './mechanism.ts';

const WINDOW_FRAMES = 48;
/** Ten frames an inch on a roll of 1,000 feet. */
const FRAMES_ON_A_ROLL = 120_000;

function windowAround(frames: Uint8Array | readonly number[], position: number) {
  const windowStart = Math.max(0, position - WINDOW_FRAMES / 2);
  const window = [...frames.slice(windowStart, windowStart + WINDOW_FRAMES)];
  return { position, frames: frames.length, window, windowStart };
}

export class PaperTapeReader extends Mechanism implements Device {
  readonly takes = 'paper-tape';
  readonly keys = ['rewind'];
  private readonly state;

  constructor(
    chassis: Chassis,
    identity: DeviceIdentity,
    private readonly framesPerSecond: number,
  ) {
    super(chassis, identity);
    this.state = chassis.keeper.keep(this.id, { roll: undefined as Labelled<PaperTape> | undefined, position: 0 });
  }

  private get frames(): Uint8Array {
    return this.state.roll?.medium.frames ?? new Uint8Array(0);
  }

  get framesLeft(): number {
    return this.frames.length - this.state.position;
  }

  /** Why no frame can be read, as a sentence. Undefined if one can. */
  hindrance(): string | undefined {
    if (!this.state.roll) return `The ${this.label} has no tape.`;
    return this.framesLeft === 0 ? `The tape has run out of the ${this.label}.` : undefined;
  }

  /** Reads `count` frames, or as many as are left. */
  read(count = 1): Span & { readonly frames: Uint8Array } {
    const frames = this.frames.subarray(this.state.position, this.state.position + count);
    this.state.position += frames.length;
    const { start, end } = this.occupy((frames.length * SECOND) / this.framesPerSecond);
    return { start, end, frames };
  }

  mount(roll: Labelled<PaperTape>): void {
    if (this.state.roll) throw new InputError(`The ${this.label} already holds ${this.state.roll.name}.`);
    this.state.roll = roll;
  }

  unmount(): Labelled | undefined {
    const { roll } = this.state;
    Object.assign(this.state, { roll: undefined, position: 0 });
    return roll;
  }

  contents(): Labelled | undefined {
    return this.state.roll;
  }

  press(): void {
    this.state.position = 0;
  }

  view(): PaperTapeView {
    const { roll, position } = this.state;
    return { kind: 'paper-tape-reader', roll: roll?.name, ...windowAround(this.frames, position), moving: this.busy };
  }
}

export class PaperTapePunch extends Mechanism implements Device {
  readonly takes = 'paper-tape';
  private readonly state;

  constructor(
    chassis: Chassis,
    identity: DeviceIdentity,
    private readonly framesPerSecond: number,
  ) {
    super(chassis, identity);
    this.state = chassis.keeper.keep(this.id, { frames: [] as number[] });
  }

  hindrance(): string | undefined {
    return this.state.frames.length >= FRAMES_ON_A_ROLL ? `The ${this.label} has used up its roll.` : undefined;
  }

  punch(frame: number): Span {
    this.state.frames.push(frame & 0o377);
    return this.occupy(SECOND / this.framesPerSecond);
  }

  unmount(): Labelled {
    const roll = this.contents();
    this.state.frames = [];
    return roll;
  }

  contents(): Labelled {
    return { name: this.id, medium: { kind: 'paper-tape', frames: Uint8Array.from(this.state.frames) } };
  }

  view(): PaperTapeView {
    const { frames } = this.state;
    return { kind: 'paper-tape-punch', ...windowAround(frames, frames.length), moving: this.busy };
  }
}
