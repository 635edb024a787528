/** What passes between the page and a room. */
import * as z from 'zod';
import { type Action, actionSchema, nameSchema } from '../../emulator/core/actions.ts';
import type { Fault } from '../../emulator/core/device.ts';
import type { DeviceView } from '../../emulator/core/device-views.ts';
import type { Status } from '../../emulator/core/machine.ts';
import type { Panel } from '../../emulator/core/panel.ts';
import type { Nanoseconds } from '../../emulator/core/time.ts';
import type { Exhibit } from '../../programs/system.ts';
import type { MediumKind } from '../../tapes/media.ts';
import type { Verdict } from '../boot/wording.ts';
import type { Brief } from '../brief.ts';

/** The person works the panel; the run book works it; or there is no guide. */
export const modeSchema = z.enum(['operate', 'watch', 'free']);
export const speedSchema = z.enum(['crawl', 'period', 'tenfold', 'full']);

const index = z.int().nonnegative();

export const commandSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('act'), actions: z.array(actionSchema).min(1).max(20) }),
  /** Changes one bit of a register as it then stands, so that quick clicks are not lost: to `to`, or else over. */
  z.strictObject({ type: z.literal('flip'), name: nameSchema, bit: index.max(127), to: z.boolean().optional() }),
  /** Does what the run book's present step asks. */
  z.strictObject({ type: z.literal('do-step') }),
  /** Runs flat out to the next thing that there is to do. */
  z.strictObject({ type: z.literal('skip') }),
  /** Goes back to just before the operator left the book. */
  z.strictObject({ type: z.literal('put-right') }),
  /** Goes back to the start, and leaves the preparation to the operator. */
  z.strictObject({ type: z.literal('prepare-by-hand') }),
  z.strictObject({ type: z.literal('mode'), mode: modeSchema }),
  z.strictObject({ type: z.literal('speed'), speed: speedSchema }),
  z.strictObject({ type: z.literal('pause'), paused: z.boolean() }),
  z.strictObject({ type: z.literal('step'), backward: z.boolean() }),
  z.strictObject({
    type: z.literal('trap'),
    kind: z.enum(['breakpoints', 'watchpoints']),
    address: index,
    set: z.boolean(),
  }),
  z.strictObject({ type: z.literal('back-to-action'), index }),
  z.strictObject({ type: z.literal('back-to-time'), at: index }),
  /** In a room that was opened from a zip: goes to just before one of that run's actions, or past the last to its end. */
  z.strictObject({ type: z.literal('to-stored-action'), index }),
]);

export type Mode = z.infer<typeof modeSchema>;
export type Speed = z.infer<typeof speedSchema>;
export type Command = z.infer<typeof commandSchema>;

/** The ways in which a room's machine can be booted. `place` is "on A2", or "in the card reader". */
export interface BootDescription {
  readonly ways: readonly (Procedure & {
    readonly device: string;
    readonly place: string;
    readonly isKeyedIn: boolean;
    /** For a load that halts when it is over. */
    readonly start?: Procedure;
  })[];
}

interface Procedure {
  readonly say: string;
  readonly do: readonly Action[];
}

export interface BootView {
  /** The person's media that could be booted from where they are, the earliest first. */
  readonly inPlace: readonly { readonly device: string; readonly name: string }[];
  /** The device of the last load, and whether that has halted before its program is started. */
  readonly from?: string;
  readonly awaitsStart: boolean;
  /** The last key of the panel that was pressed since anything was mounted. */
  readonly lastKey?: string;
  readonly verdict?: Verdict;
}

/** Something that a boot has made: a medium, or the file of a tape's printout. */
export interface MadeFile {
  readonly name: string;
  readonly kind: MediumKind | 'printout';
  readonly warnings: readonly string[];
}

/** What does not change while a room is open. */
export interface RoomDescription extends Pick<Brief, 'story' | 'data'> {
  readonly run: string;
  readonly title: string;
  readonly machine: string;
  /** The machine as this run has it: CDC 160G. */
  readonly model: string;
  /** The machine of which that is a model. */
  readonly family: string;
  readonly system?: string;
  /** The system, for a visitor, if the run has any of its programs. */
  readonly about?: string;
  /** What the book's first steps achieve, if they only prepare. */
  readonly preparation?: string;
  /** The devices that the book names, in the order of their first use. */
  readonly devices: readonly string[];
  /** The media that the book may leave to be mounted by hand. */
  readonly byHand: readonly string[];
  readonly panel: Panel;
  readonly hourlyRate?: number;
  /** Its bill is not just its hours at that rate, and is known only at the end. */
  readonly hasOwnBill: boolean;
  readonly twinIndex?: boolean;
  /** The names of its films' PDFs. */
  readonly films?: readonly string[];
  /** Its book has tapes printed or punched when it ends. */
  readonly endsOffLine?: boolean;
  readonly boot?: BootDescription;
  readonly steps: number;
  /** What was read, and what was taken from the sample. */
  readonly summary?: readonly string[];
  readonly warnings: readonly string[];
  readonly questions?: readonly string[];
  /** The cards that plain questions were punched as. */
  readonly asked?: readonly string[];
  /** The fields that, with its run, would make such a room again. Absent if that takes a person's files. */
  readonly link?: readonly (readonly [string, string])[];
}

export interface DeviceState<View = DeviceView> {
  readonly id: string;
  readonly label: string;
  readonly takes: MediumKind;
  readonly mountable: boolean;
  readonly keys: readonly string[];
  readonly fault?: Fault;
  readonly view: View;
}

/** Where a room stands in the run that it was opened from. */
export interface StoredRunView {
  readonly zip: string;
  readonly remarks: readonly string[];
  readonly actions: number;
  /** How many of them the room has done. */
  readonly done: number;
  /** `there` is just before the next of them, or at the end. */
  readonly standing: 'there' | 'on-the-way' | 'astray';
  readonly next?: string;
  /** From the hashes in its record. Absent until the room has been at the end. */
  readonly outputsThatDiffer?: readonly string[];
}

export interface RoomView {
  readonly clock: Nanoseconds;
  readonly instructions: number;
  readonly actions: number;
  readonly status: Status;
  /** `glow` is the share of the time that each bit was on, leftmost first. Without lamps, it is the bits as they stand. */
  readonly registers: Readonly<Record<string, { readonly text: string; readonly glow: readonly number[] }>>;
  readonly lamps: Readonly<Record<string, boolean>>;
  readonly switches: Readonly<Record<string, string>>;
  readonly devices: readonly DeviceState[];
  readonly shelf: readonly { readonly name: string; readonly kind: MediumKind; readonly made: boolean }[];
  readonly cue: {
    readonly kind: 'act' | 'run' | 'lost' | 'done';
    readonly step: number;
    readonly say: string;
    readonly actions: readonly { readonly action: Action; readonly text: string }[];
  };
  /** Whose step it is. `turn` counts from 1 among the operator's `turns`. */
  readonly share: {
    readonly whose: 'operator' | 'attendant' | 'preparation';
    readonly turn: number;
    readonly turns: number;
    /** The operator has set the machine going. */
    readonly hasBegun: boolean;
    readonly skipsPreparation: boolean;
    readonly mountsByHand: boolean;
  };
  /** While the machine is at work. `toGo` is machine time, and is absent until it is known. */
  readonly wait?: {
    readonly meanwhile?: string;
    readonly activity: string;
    readonly toGo?: Nanoseconds;
    /** How much of it has passed, from 0 to 1. */
    readonly passed?: number;
    readonly isHurried: boolean;
    readonly canSkip: boolean;
  };
  /** What the operator did that the book had not asked for, and what came of it. `undoes` counts actions. */
  readonly slip?: {
    /** An aside is a line of the person's own at a typewriter. A past slip was not undone before the run went on. */
    readonly kind: 'open' | 'aside' | 'harmless' | 'past';
    readonly text: string;
    readonly undoes: number;
    /** The book's next action cannot be done while it stands. */
    readonly blocks?: boolean;
  };
  /** Where the machine stands, and what that means. */
  readonly stop: {
    readonly where: string;
    readonly meaning?: string;
    readonly fact?: string;
    readonly replies: readonly { readonly say: string; readonly do?: readonly Action[] }[];
  };
  readonly stored?: StoredRunView;
  readonly boot?: BootView;
  readonly mode: Mode;
  readonly speed: Speed;
  /** Why the debugger has stopped the clock, if it has. */
  readonly paused?: string;
  /** Why the room is not as the person left it. */
  readonly notice?: string;
  /** Why it is held in memory only. */
  readonly unsaved?: string;
  /** Its saved journal could not be followed, so nothing in it can be changed. */
  readonly sealed: boolean;
  /** It was opened short of a file that may yet be put back, and nothing has been saved since. */
  readonly provisional: boolean;
}

export type RoomMessage =
  | { readonly type: 'room'; readonly room: RoomDescription }
  | { readonly type: 'view'; readonly view: RoomView }
  | { readonly type: 'refusal'; readonly message: string }
  /** The room cannot be opened, and trying again will not help. */
  | { readonly type: 'closed'; readonly message: string };

export interface PlaceOnPaper {
  readonly device: string;
  readonly row: number;
}

export interface FoundHit {
  readonly id: string;
  readonly title: string;
  readonly printed?: PlaceOnPaper;
}

export interface FoundAnswer {
  readonly question: number;
  /** The question in plain words, or else as it was typed, where either is known. */
  readonly asked?: string;
  readonly remark?: string;
  readonly count: number;
  /** Only the first of `count`. */
  readonly hits: readonly FoundHit[];
  readonly printed?: PlaceOnPaper;
}

export interface FilmSummary {
  /** The name of its PDF. */
  readonly file: string;
  readonly frames: number;
  readonly warnings: readonly string[];
}

/** All but `losses`, `failure` and `offLine` are absent until the book is finished. */
export interface Findings {
  readonly answers?: readonly FoundAnswer[];
  readonly losses: readonly string[];
  readonly failure?: string;
  readonly dollars?: number;
  /** The paper holds a coordinate index. */
  readonly isIndex?: boolean;
  readonly opensAt?: PlaceOnPaper;
  readonly exhibits?: readonly Exhibit[];
  /** The book's outputs: each file's name, and the medium or device that it is taken from. */
  readonly files?: readonly { readonly file: string; readonly from: string }[];
  readonly films?: readonly FilmSummary[];
  /** What was printed and punched from its tapes, however the run has ended. */
  readonly offLine?: readonly {
    readonly file: string;
    readonly isMade: boolean;
    readonly warnings: readonly string[];
  }[];
}

/** `row` counts from the top of the first page. */
export interface PaperRow {
  readonly row: number;
  readonly text: string;
  readonly at: Nanoseconds;
}

export interface CardFace {
  readonly columns: readonly number[];
  readonly print: string;
}

/** An address in storage, as the listing writes it, with the program's labels for it. */
export interface Located {
  readonly address: number;
  readonly shown: string;
  readonly labels: readonly string[];
  /** Where it has no label: the names that EQU gave its number, which may be mere constants. */
  readonly equated: readonly string[];
}

/** An address that was typed, and where a breakpoint on it belongs: for a routine, at its first instruction. */
export interface Sought extends Located {
  readonly breakAt: number;
}

export interface DebugView {
  readonly file: string;
  readonly code: readonly {
    readonly address?: number;
    readonly shown: string;
    readonly text: string;
    readonly current: boolean;
    readonly breakpoint: boolean;
  }[];
  readonly memory: readonly (Located & {
    readonly word: string;
    readonly characters: string;
    readonly watched: boolean;
  })[];
  /** Where the next instruction is, and the stretches of storage before and after `memory`, as addresses to ask for. */
  readonly here: string;
  readonly earlier?: string;
  readonly later?: string;
  readonly breakpoints: readonly Located[];
  readonly watchpoints: readonly Located[];
}
