/**
 * Has each reel of a long sample made on another thread, while the one before it is on the machine. It is only a short
 * cut: a reel that has not come when it is mounted is made on the spot, and is the same reel.
 */

import type { Action } from '../emulator/core/actions.ts';
import type { Labelled } from '../emulator/core/device.ts';
import type { SessionListener } from '../emulator/operator/session.ts';
import type { Supply } from '../emulator/operator/shelf.ts';
import type { Job } from './job.ts';
import type { MadeReel, ReelOrder } from './reel-order.ts';
import { mediumOfImage } from './stored-file.ts';
import type { StartThread, Thread } from './thread.ts';

/** So long after its last order the thread is let go, whether it is idle or stuck. */
const MILLISECONDS_KEPT = 10_000;

interface Order {
  readonly label: string;
  readonly settled: Promise<void>;
  settle(): void;
}

export class ReelsAhead implements SessionListener {
  /** The job's, with each reel that has come in place of its making. */
  readonly supplies: ReadonlyMap<string, Supply>;
  private thread?: Thread;
  private timer?: ReturnType<typeof setTimeout>;
  private ordered?: Order;
  private made?: MadeReel;

  /** A reel that `isStored` is read from the store, since an earlier release may have made it otherwise. */
  constructor(
    private readonly job: Pick<Job, 'supplies' | 'system'>,
    private startThread?: StartThread,
    private readonly isStored = (_label: string) => false,
  ) {
    this.supplies = new Map(
      [...job.supplies].map(([label, supply]) => [
        label,
        supply.sample ? { ...supply, load: () => this.take(label, supply) } : supply,
      ]),
    );
  }

  beforeSupplyMounted({ name }: Labelled): void {
    const { supplies, system } = this.job;
    const mounted = supplies.get(name)?.sample;
    if (!mounted || !system) return;
    const index = mounted.index + 1;
    const [label] =
      [...supplies].find(([, { sample }]) => sample?.name === mounted.name && sample.index === index) ?? [];
    if (!label || label === this.made?.label || label === this.ordered?.label || this.isStored(label)) return;
    this.order({ label, system: system.name, sample: mounted.name, index });
  }

  /** If the action would mount a reel that is on its way: settles when it has come, or will not. */
  awaitedBy(action: Action): Promise<void> | undefined {
    return action.type === 'mount' && action.medium === this.ordered?.label ? this.ordered.settled : undefined;
  }

  /** Lets the thread go. Another is started if one is wanted. */
  rest(): void {
    const { thread } = this;
    clearTimeout(this.timer);
    this.thread = undefined;
    thread?.stop();
    this.settle();
  }

  private take(label: string, { kind, load }: Supply) {
    const { made } = this;
    return made?.label === label && !this.isStored(label) ? mediumOfImage(kind, made, label) : load();
  }

  private order(order: ReelOrder): void {
    this.thread ??= this.start();
    if (!this.thread) return;
    this.settle();
    let settle = () => {};
    const settled = new Promise<void>((resolve) => {
      settle = resolve;
    });
    this.ordered = { label: order.label, settled, settle };
    this.thread.post(order);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.rest(), MILLISECONDS_KEPT);
  }

  private settle(): void {
    this.ordered?.settle();
    this.ordered = undefined;
  }

  /** A thread that cannot be started, or that fails, is not tried again. */
  private start(): Thread | undefined {
    try {
      const thread = this.startThread?.<MadeReel>({
        onMessage: (reel) => {
          if (reel.label !== this.ordered?.label) return;
          this.made = reel;
          this.settle();
        },
        onEnd: () => {
          if (thread !== this.thread) return;
          this.startThread = undefined;
          this.rest();
        },
      });
      return thread;
    } catch {
      this.startThread = undefined;
      return undefined;
    }
  }
}
