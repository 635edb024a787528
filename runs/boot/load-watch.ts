/** Notices each load, whoever works the controls, and measures how far it has come. */
import type { Action } from '../../emulator/core/actions.ts';
import type { BootWay, FirstRead } from '../../emulator/core/boot-way.ts';
import type { Device } from '../../emulator/core/device.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { Stillness } from '../../emulator/operator/stillness.ts';
import { blankMedium, type Medium, sizeOf } from '../../tapes/media.ts';

/** How things stood when the load began. */
interface Beginning {
  /** Its place among the machine's ways. */
  readonly way: number;
  readonly position: number;
  readonly reads: number;
  readonly made: string;
  readonly instructions: number;
}

export interface Load {
  readonly way: BootWay;
  readonly device: Device;
  /** Undefined if the device was empty. A hopper's decks are one medium. */
  readonly medium?: Medium;
  /** The card, record or frame at which it began, from 0, and how many have been read since. */
  readonly position: number;
  readonly read: number;
  readonly first: FirstRead;
  readonly instructions: number;
  /** Whether anything has been printed, punched, typed or written since. */
  readonly hasMade: boolean;
}

function progressOf(device: Device): Pick<Beginning, 'position' | 'reads'> {
  const view = device.view();
  if (view.kind === 'tape-drive') return { position: view.record, reads: view.reads };
  const position = view.kind === 'card-reader' ? view.stacker : 'position' in view ? view.position : 0;
  return { position, reads: position };
}

export class LoadWatch {
  readonly ways: readonly BootWay[];
  readonly stillness: Stillness;
  private readonly state;

  /** Make it before the session's first checkpoint. */
  constructor(readonly session: Session) {
    this.ways = session.type.boot.ways();
    this.stillness = new Stillness(session.machine);
    this.state = session.machine.keeper.keep('load watch', { beginning: undefined as Beginning | undefined });
    let next: Beginning | undefined;
    session.listeners.push({
      beforeAction: (action) => {
        next = this.beginningAfter(action);
      },
      afterAction: () => {
        if (next !== this.state.beginning) this.stillness.restart();
        this.state.beginning = next;
      },
    });
  }

  /** The way of the last load, and whether it has brought its program in and halted before starting it. */
  get stage(): { readonly way?: BootWay; readonly awaitsStart: boolean } {
    const { beginning } = this.state;
    const { status, instructions } = this.session.machine;
    const way = beginning && this.ways[beginning.way];
    const isUnstarted = status.kind === 'halted' && instructions === beginning?.instructions;
    return { way, awaitsStart: way?.start !== undefined && isUnstarted };
  }

  /** The last load, unless its medium has since been taken off. */
  get load(): Load | undefined {
    const { beginning } = this.state;
    if (!beginning) return undefined;
    const { position, reads, made, instructions } = beginning;
    const way = this.ways[beginning.way];
    const device = this.deviceOf(way);
    const medium = device.contents()?.medium;
    return {
      way,
      device,
      medium,
      position,
      read: Math.max(0, progressOf(device).reads - reads),
      first: way.firstRead(medium ?? blankMedium(device.takes), position),
      instructions: this.session.machine.instructions - instructions,
      hasMade: this.made !== made,
    };
  }

  deviceOf({ device }: BootWay): Device {
    return this.session.machine.devices.get(device) as Device;
  }

  private get made(): string {
    const { session } = this;
    const sizes = session.namesOfMade().map((name) => [name, sizeOf(session.contents(name) as Medium)]);
    return JSON.stringify(sizes.filter(([, size]) => size !== 0));
  }

  private beginningAfter(action: Action): Beginning | undefined {
    const { machine } = this.session;
    const { beginning } = this.state;
    const way = this.ways.findIndex((each) => each.isBegunBy(action, machine));
    if (way >= 0)
      return { way, ...progressOf(this.deviceOf(this.ways[way])), made: this.made, instructions: machine.instructions };
    const isTakenOff = beginning && action.type === 'unmount' && action.device === this.ways[beginning.way].device;
    return isTakenOff ? undefined : beginning;
  }
}
