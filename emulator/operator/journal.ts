/** What the operator did and when, and where the machine stopped. With the media, a journal reproduces a run. */
import * as z from 'zod';
import { actionSchema } from '../core/actions.ts';
import type { HaltCause } from '../core/machine.ts';
import type { Nanoseconds } from '../core/time.ts';

/** A point in a run. `idle` tells apart the two states that can share one time: about to wait, and waiting. */
export const momentSchema = z.object({
  at: z.int().nonnegative(),
  instructions: z.int().nonnegative(),
  idle: z.boolean(),
});

export const journalEntrySchema = momentSchema.extend({ action: actionSchema });

export type Moment = z.infer<typeof momentSchema>;
export type JournalEntry = z.infer<typeof journalEntrySchema>;

export const isSameMoment = (one: Moment, other: Moment) =>
  one.at === other.at && one.instructions === other.instructions && one.idle === other.idle;

export interface Halt {
  readonly program: string;
  /** As the panel shows them. */
  readonly p: string;
  readonly a: string;
  readonly at: Nanoseconds;
  readonly cause: HaltCause;
  readonly reason: string;
  /** How many entries the journal held. */
  readonly afterActions: number;
}
