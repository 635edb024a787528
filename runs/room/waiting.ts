/** Explains a wait: what the devices are doing, and how long it will last. */
import { grouped } from '../../common/numbers.ts';
import type { DeviceView } from '../../emulator/core/device-views.ts';
import { formatLength, MINUTE, type Nanoseconds, NEVER } from '../../emulator/core/time.ts';
import type { JournalEntry } from '../../emulator/operator/journal.ts';
import { Session } from '../../emulator/operator/session.ts';
import { type Supply, seriesName } from '../../emulator/operator/shelf.ts';
import type { DeviceState } from './protocol.ts';

/** A device is still spoken of for this long after it has moved, so that the sentence can be read. */
const MILLISECONDS_IN_MIND = 1500;
/** A twentieth of a frame, so that many rooms can look ahead at once and still keep time. */
const MILLISECONDS_A_LOOK_AHEAD = 2;
const MOST_MILLISECONDS_LOOKING = 4000;
const INSTRUCTIONS_A_SLICE = 5000;

/** One of a series is known by its place in it. */
function reelName(reel: string, supplies: ReadonlyMap<string, Supply>): string {
  const [, first = reel, number = '1'] = /^(.+)-(\d+)$/.exec(reel) ?? [];
  let count = 0;
  while (supplies.has(seriesName(first, count + 1))) count++;
  return count > 1 ? `reel ${number} of ${count}` : reel;
}

/** A number that changes when a device has moved. */
function placeOf(view: DeviceView): number {
  if ('record' in view) return view.record;
  if ('stacker' in view) return view.stacker;
  if ('lines' in view) return view.lines;
  return 'position' in view ? view.position : view.cylinder;
}

/** The lower its rank, the more a movement says of how far the work has got. */
function activityOf(
  label: string,
  view: DeviceView,
  supplies: ReadonlyMap<string, Supply>,
): { rank: number; text: string } {
  switch (view.kind) {
    case 'tape-drive': {
      const { reel = '', motion, record, records, ring } = view;
      const block = `block ${grouped(record)}`;
      if (motion === 'rewinding') return { rank: 7, text: `Rewinding ${reel} on ${label}.` };
      if (ring && record === records) return { rank: 5, text: `Writing ${reel} on ${label}: ${block}.` };
      return {
        rank: 1 / (records + 1),
        text: `Reading ${reelName(reel, supplies)} on ${label}: ${block} of ${grouped(records)}.`,
      };
    }
    case 'paper-tape-reader':
      return { rank: 1, text: `Reading paper tape: frame ${grouped(view.position)} of ${grouped(view.frames)}.` };
    case 'card-reader':
      return { rank: 2, text: `Reading card ${grouped(view.stacker)} of ${grouped(view.stacker + view.hopper)}.` };
    case 'printer':
      return { rank: 3, text: `Printing line ${grouped(view.lines)}, on page ${grouped(view.page + 1)}.` };
    case 'typewriter':
      return { rank: 4, text: 'Typing.' };
    case 'disk-drive':
      return { rank: 6, text: `Working on ${label}, at cylinder ${view.cylinder}.` };
    default:
      return { rank: 5, text: `Working the ${label}.` };
  }
}

/** A copy of the machine, run ahead a little at each frame until it comes to rest. It can change nothing. */
class Rehearsal {
  haltsAt?: Nanoseconds;
  restsAt?: Nanoseconds;
  private twin?: Session;
  private milliseconds = 0;

  constructor(session: Session, supplies: ReadonlyMap<string, Supply>) {
    this.twin = new Session(session.type, session.options, supplies, session.machine.revision);
    this.twin.restore(session.checkpoint(), []);
  }

  goOn(): void {
    if (!this.twin) return;
    const { machine, halts } = this.twin;
    const [began, haltsBefore] = [performance.now(), halts.length];
    do machine.advance(NEVER, INSTRUCTIONS_A_SLICE);
    while (!machine.idle && performance.now() - began < MILLISECONDS_A_LOOK_AHEAD);
    this.milliseconds += performance.now() - began;
    this.haltsAt ??= halts.at(haltsBefore)?.at;
    if (machine.idle) this.restsAt = machine.clock.now;
    if (machine.idle || this.milliseconds > MOST_MILLISECONDS_LOOKING) this.twin = undefined;
  }
}

export class Waiting {
  private readonly seen = new Map<string, { view: DeviceView; movedAt: number }>();
  /** The action that began the wait. */
  private since?: JournalEntry;
  private lastMovement: Nanoseconds = 0;
  private rehearsal?: Rehearsal;

  constructor(
    private readonly session: Session,
    private readonly supplies: ReadonlyMap<string, Supply>,
  ) {}

  /** Call at each frame of a wait. It costs as much again to know its length, so that is only `withLength`. */
  tell(
    devices: readonly DeviceState[],
    withLength: boolean,
  ): { activity: string; toGo?: Nanoseconds; passed?: number } {
    const { session } = this;
    const { clock, status } = session.machine;
    const entry = session.journal.at(-1);
    const began = entry?.at ?? 0;
    if (entry !== this.since) {
      [this.since, this.rehearsal, this.lastMovement] = [entry, undefined, clock.now];
      this.seen.clear();
    }
    const activity = this.activity(devices);
    if (!withLength) return { activity };
    this.rehearsal ??= new Rehearsal(session, this.supplies);
    this.rehearsal.goOn();
    const { haltsAt, restsAt } = this.rehearsal;
    const end = status.kind === 'halted' ? restsAt : (haltsAt ?? restsAt);
    if (end === undefined || end <= clock.now) return { activity };
    return { activity, toGo: end - clock.now, passed: (clock.now - began) / (end - began) };
  }

  private activity(devices: readonly DeviceState[]): string {
    const { clock } = this.session.machine;
    const now = performance.now();
    const active = devices.flatMap(({ id, label, view }) => {
      const before = this.seen.get(id);
      const isMoving = 'motion' in view ? view.motion !== 'still' : view.moving;
      const hasMoved = isMoving || (before !== undefined && placeOf(before.view) !== placeOf(view));
      const movedAt = hasMoved ? now : (before?.movedAt ?? Number.NEGATIVE_INFINITY);
      this.seen.set(id, { view, movedAt });
      if (hasMoved) this.lastMovement = clock.now;
      const isPutBy = view.kind === 'tape-drive' && (view.reel === undefined || (view.atLoadPoint && !isMoving));
      return now - movedAt < MILLISECONDS_IN_MIND && !isPutBy ? activityOf(label, view, this.supplies) : [];
    });
    if (active.length > 0) return active.reduce((best, each) => (each.rank < best.rank ? each : best)).text;
    const quiet = clock.now - this.lastMovement;
    return quiet < MINUTE / 6 ? 'Computing: no device is moving.' : `No device has moved for ${formatLength(quiet)}.`;
  }
}
