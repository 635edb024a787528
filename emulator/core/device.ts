/** What the operator's side sees of any device. Controllers use the mechanisms in emulator/devices directly. */
import type { Medium, MediumKind } from '../../tapes/media.ts';
import type { Clock } from './clock.ts';
import type { DeviceView, PaperLine } from './device-views.ts';
import type { StateKeeper } from './state-keeper.ts';

/** What a device needs from the machine it stands beside. */
export interface Chassis {
  readonly clock: Clock;
  readonly keeper: StateKeeper;
  /** Which corrections are in force: see revisions.ts. */
  readonly revision: number;
}

export interface DeviceIdentity {
  /** As actions and run books name it: "tm1". */
  readonly id: string;
  /** As the room labels it: "TM-1". */
  readonly label: string;
}

/** A medium with the name on its label. */
export interface Labelled<Kind extends Medium = Medium> {
  readonly name: string;
  readonly medium: Kind;
}

export const FAULTS = ['parity', 'misread'] as const;
export type Fault = (typeof FAULTS)[number];

/** A device has the methods that make sense for it. Each throws an InputError, having changed nothing, if it must refuse. */
export interface Device extends DeviceIdentity {
  /** The kind of medium it takes or makes. */
  readonly takes: MediumKind;
  /** Its own keys, such as "rewind". */
  readonly keys?: readonly string[];
  /** The fault that the operator can cause in it. */
  readonly fault?: Fault;
  /** `item` is of the kind it takes. */
  mount?(item: Labelled, ring: boolean): void;
  /** Gives up what it holds or has made. */
  unmount(): Labelled | undefined;
  /** What `unmount` would give, left in place. */
  contents(): Labelled | undefined;
  press?(key: string): void;
  type?(text: string): void;
  /** Spoils the next reading, and as many tries at it as `times` allows. */
  causeFault?(times: number): void;
  /** Every line on its paper. */
  lines?(): readonly PaperLine[];
  view(): DeviceView;
}
