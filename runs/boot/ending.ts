/** How a boot ends, and when one that nobody attends is given up. */
import { grouped } from '../../common/numbers.ts';
import type { Device } from '../../emulator/core/device.ts';
import { formatClock, MINUTE, SECOND } from '../../emulator/core/time.ts';
import type { Guide } from '../../emulator/operator/guide.ts';
import type { RunBook } from '../../emulator/operator/run-book.ts';
import { describeStop } from '../../emulator/operator/stops.ts';
import { CHANNEL_LOOP, type Outcome, operate, type Progress } from '../../emulator/operator/unattended.ts';
import type { LoadWatch } from './load-watch.ts';
import { earlyFailure, STILL_TOO_LONG, verdictOn } from './verdict.ts';
import { linesOf } from './wording.ts';

/** Data that is obeyed may keep a channel in a loop, in which a minute of the machine's time takes long. */
const SLICE_TIME = SECOND;
/** For a machine that has read only its first card or record, and has nothing to show. */
const SHORT_PATIENCE = { instructions: 10_000_000, time: 10 * MINUTE };

function adviceOnBlank(awaited: Device): string[] {
  const view = awaited.view();
  const isBlank = view.kind === 'tape-drive' && view.records === 0;
  return isBlank ? [`${awaited.label} has only a blank. To give it a tape or a deck: --input ${awaited.id}=FILE`] : [];
}

/**
 * It is done at a halt that the program or the panel's settings made, and when a program that has shown some work asks
 * for more cards or typing. Anything else is a stop. `outcome` is that of the run book, which is done at any rest.
 */
export function outcomeOfBoot(watch: LoadWatch, outcome: Outcome): Outcome {
  const verdict = verdictOn(watch);
  if (!verdict) return outcome;
  const { status, devices, idle } = watch.session.machine;
  const { kind, why = [], reading } = verdict;
  if (outcome.status === 'stopped' && !(kind === 'failed' && (idle || earlyFailure(watch))))
    return { ...outcome, message: [outcome.message, why, reading].flat().join('\n') };
  const awaited = status.kind === 'waiting' ? devices.get(status.device ?? '') : undefined;
  const wantsMore = kind === 'booted' && (awaited?.type !== undefined || (awaited?.mount && awaited.takes === 'deck'));
  const hasHalted = status.kind === 'halted' && status.cause !== 'fault' && kind !== 'failed';
  const lines = [...linesOf(verdict), ...(awaited && awaited !== watch.load?.device ? adviceOnBlank(awaited) : [])];
  return { status: hasHalted || wantsMore ? 'done' : 'stopped', message: lines.join('\n') };
}

/** Why a machine that is not at rest need not be waited for, if it need not. */
function reasonToGiveUp(watch: LoadWatch, isPatienceGiven: boolean): string | undefined {
  const { instructions, time } = watch.stillness.look();
  if (time >= STILL_TOO_LONG && watch.session.machine.status.kind === 'halted') return CHANNEL_LOOP;
  if (isPatienceGiven) return undefined;
  const isOverdue = instructions >= SHORT_PATIENCE.instructions || time >= SHORT_PATIENCE.time;
  const load = isOverdue ? watch.load : undefined;
  const isStuck = load ? !load.hasMade && load.read <= load.first.length + 1 : earlyFailure(watch);
  if (!isStuck) return undefined;
  const spell = `${grouped(instructions)} instructions, or ${formatClock(time)}`;
  return `It is taken to be in an endless loop: no device has moved in ${spell}. --patience allows more.`;
}

/** As `operate`, with the verdict. */
export function* operateBoot(
  watch: LoadWatch,
  guide: Guide,
  patience?: RunBook['patience'],
): Generator<Progress, Outcome> {
  const { session } = watch;
  const work = operate(session, guide, [], patience, SLICE_TIME);
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return outcomeOfBoot(watch, next.value);
    const why = session.machine.idle ? undefined : reasonToGiveUp(watch, patience !== undefined);
    if (why) return outcomeOfBoot(watch, { status: 'stopped', message: `${describeStop(session, [])} ${why}` });
    yield next.value;
  }
}
