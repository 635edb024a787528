/** A room in which a person boots their own medium: where a file goes, the blanks, and what the page is told. */
import type { Action } from '../../emulator/core/actions.ts';
import type { BootWay } from '../../emulator/core/boot-way.ts';
import type { Device } from '../../emulator/core/device.ts';
import { Session } from '../../emulator/operator/session.ts';
import { keyOf } from '../../emulator/operator/slips.ts';
import { isBlank } from '../../tapes/media.ts';
import { blankFor, isWritten } from '../boot/book.ts';
import type { LoadWatch } from '../boot/load-watch.ts';
import { wayFor } from '../boot/medium-kind.ts';
import { earlyFailure, verdictOn } from '../boot/verdict.ts';
import { placeOn } from '../boot/wording.ts';
import { freeLabel } from '../file-names.ts';
import type { Job } from '../job.ts';
import { offLineFiles } from '../off-line.ts';
import type { BootDescription, BootView, MadeFile } from './protocol.ts';

export function describeBoot({ type, options }: Job): BootDescription {
  const session = new Session(type, options);
  return {
    ways: type.boot.ways().map(({ device, say, keyedIn, load, start }) => ({
      device,
      place: placeOn(session.machine.devices.get(device) as Device),
      isKeyedIn: keyedIn !== undefined,
      say,
      do: load([]),
      start: start && { say: start.say, do: start.do([]) },
    })),
  };
}

export class Booting {
  private readonly session: Session;
  /** It is worked out once for each moment at which the machine is at rest. */
  private judged?: { readonly stamp: string; readonly verdict: BootView['verdict'] };

  constructor(
    readonly loads: LoadWatch,
    private readonly job: Job,
  ) {
    this.session = loads.session;
  }

  get shown(): BootView {
    const { loads, session } = this;
    const brought = (way: BootWay) => {
      const view = loads.deviceOf(way).view();
      const name = 'decks' in view ? view.decks.at(0) : 'reel' in view ? view.reel : 'roll' in view ? view.roll : '';
      return name && session.shelf.supply(name) ? { device: way.device, name } : [];
    };
    const order = ({ name }: { name: string }) => session.suppliesUsed.indexOf(name);
    const inPlace = loads.ways.flatMap(brought).sort((one, other) => order(one) - order(other));
    const { way, awaitsStart } = loads.stage;
    const lastKey = keyOf(session.journal.findLast(({ action }) => keyOf(action) || action.type === 'mount')?.action);
    return { inPlace, from: way?.device, awaitsStart, lastKey, verdict: awaitsStart ? undefined : this.verdict() };
  }

  /** What the attendant does before an action: as a load begins, each other empty drive gets a blank. */
  blanksBefore(action: Action): Action[] {
    const { session, loads } = this;
    const way = loads.ways.find((each) => each.isBegunBy(action, session.machine));
    if (!way || !loads.deviceOf(way).contents()) return [];
    const empty = [...session.machine.devices.values()].filter((each) => isWritten(each) && !each.contents());
    // A reel that bore its drive's name could not be told from the drive's next one.
    const taken = [...session.shelf.list().map(({ name }) => name), ...session.namesOfMade()];
    return empty.map((each) => blankFor(each, freeLabel(`scratch-${each.id}`, taken)));
  }

  /** The device that a file is to go on, if nobody has named one. */
  deviceFor(bytes: Uint8Array, file: string, warn: (message: string) => void): string {
    return wayFor(this.session, this.loads.ways, bytes, file, { warn }).device;
  }

  /** Puts a medium on a device, in place of what is there. Cards go behind those in the hopper, unless they are to be booted. */
  placing(device: Device, medium: string, isToBoot: boolean): Action[] {
    const rival = isToBoot ? this.loads.ways.find((way) => way.device === device.id)?.yieldsTo : undefined;
    const emptied = [...(isToBoot || device.takes !== 'deck' ? [device.id] : []), ...(rival ? [rival] : [])];
    return [
      ...emptied
        .filter((id) => this.session.machine.devices.get(id)?.contents())
        .map((id): Action => ({ type: 'unmount', device: id })),
      { type: 'mount', device: device.id, medium, ring: isWritten(device) },
    ];
  }

  /** All that has been printed, punched, typed or written, and the printout of each tape. */
  made(): MadeFile[] {
    const { session, job } = this;
    const media = session.namesOfMade().flatMap((name) => {
      const medium = session.contents(name);
      return medium && !isBlank(medium) ? { name, kind: medium.kind, warnings: [] } : [];
    });
    const printouts = offLineFiles(session, job).filter(({ bytes }) => bytes);
    return [...media, ...printouts.map(({ file, warnings }) => ({ name: file, kind: 'printout' as const, warnings }))];
  }

  private verdict(): BootView['verdict'] {
    const { machine, journal, moment } = this.session;
    const { status } = machine;
    if (status.kind === 'halted' && status.cause === 'operator') return undefined;
    if (!machine.idle) return earlyFailure(this.loads);
    const stamp = JSON.stringify([moment, journal.length, journal.at(-1)]);
    if (this.judged?.stamp !== stamp) this.judged = { stamp, verdict: verdictOn(this.loads) };
    return this.judged.verdict;
  }
}
