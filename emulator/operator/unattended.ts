/** Works a run book to its end with nobody there, or says why it cannot. */

import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import type { Action } from '../core/actions.ts';
import { HOUR, MINUTE, type Nanoseconds, SECOND } from '../core/time.ts';
import type { Guide } from './guide.ts';
import type { HaltMeaning, RunBook } from './run-book.ts';
import type { Session } from './session.ts';
import { Stillness } from './stillness.ts';
import { describeStop } from './stops.ts';

const USUAL_PATIENCE = { quietInstructions: 200_000_000, hoursInAStep: 24 };
/** Longer than anything that a device does unseen. */
const LONGEST_SILENCE = 2 * MINUTE;
export const CHANNEL_LOOP = 'A channel is in an endless loop, with no device moving.';
const SLICE_INSTRUCTIONS = 5_000_000;
const SLICE_TIME: Nanoseconds = 60 * SECOND;

export type Outcome =
  { readonly status: 'done'; readonly message?: string } | { readonly status: 'stopped'; readonly message: string };

export interface Progress {
  readonly step: number;
  readonly say: string;
  /** What is about to be done, if anything is. */
  readonly action?: Action;
}

/** Notices a machine that runs on and on to no purpose. */
class LoopWatch {
  private readonly patience;
  private readonly stillness: Stillness;
  private stepBeganAt: Nanoseconds = 0;

  constructor(
    private readonly session: Session,
    patience: RunBook['patience'],
  ) {
    this.patience = { ...USUAL_PATIENCE, ...patience };
    this.stillness = new Stillness(session.machine);
  }

  operatorActed(): void {
    this.stillness.restart();
    this.stepBeganAt = this.session.machine.clock.now;
  }

  complaint(): string | undefined {
    const { clock } = this.session.machine;
    const { quietInstructions, hoursInAStep } = this.patience;
    const still = this.stillness.look();
    if (still.instructions === 0 && still.time >= LONGEST_SILENCE) return CHANNEL_LOOP;
    if (still.instructions >= quietInstructions) {
      return `It is in an endless loop: no device has moved in ${grouped(quietInstructions)} instructions.`;
    }
    const overdue = clock.now - this.stepBeganAt >= hoursInAStep * HOUR;
    return overdue ? `It is in an endless loop: it has not stopped in ${hoursInAStep} emulated hours.` : undefined;
  }
}

/** Yields between slices of work, so that the caller can show progress or attend to a signal. */
export function* operate(
  session: Session,
  guide: Guide,
  halts: readonly HaltMeaning[] = [],
  patience?: RunBook['patience'],
  sliceTime = SLICE_TIME,
): Generator<Progress, Outcome> {
  const { machine } = session;
  const watch = new LoopWatch(session, patience);
  for (let cue = guide.cue(); cue.kind !== 'done'; cue = guide.cue()) {
    const { step, say } = cue;
    const stopped = (why: string): Outcome => ({
      status: 'stopped',
      message: `${describeStop(session, halts)} ${why} The run was at step ${step + 1}: "${say}"`,
    });
    yield { step, say, action: cue.kind === 'act' ? cue.actions[0] : undefined };
    if (cue.kind === 'lost') return stopped('The run book does not expect this.');
    if (cue.kind === 'act') {
      try {
        session.act(cue.actions[0]);
      } catch (error) {
        if (error instanceof InputError) error.message = `Step ${step + 1} cannot be done. ${error.message}`;
        throw error;
      }
      watch.operatorActed();
    } else {
      machine.advance(Math.min(cue.until, machine.clock.now + sliceTime), SLICE_INSTRUCTIONS);
      const complaint = machine.idle ? undefined : watch.complaint();
      if (complaint) return stopped(complaint);
    }
  }
  return { status: 'done' };
}

/** Runs a generator to its end. */
export function finish<Result>(work: Generator<unknown, Result>): Result {
  let next = work.next();
  while (!next.done) next = work.next();
  return next.value;
}
