/**
 * A person's book may have been written when one reel held any file. Its steps are given the reel changes of our own
 * parts, for whatever it has put on each servo.
 */
import type { Action } from '../../../emulator/core/actions.ts';
import { actionsOf, substitute } from '../../../emulator/operator/plan.ts';
import { bookPartSchema, type PlainStep, type Reply } from '../../../emulator/operator/run-book.ts';
import { seriesName } from '../../../emulator/operator/shelf.ts';
import { keyOf } from '../../../emulator/operator/slips.ts';
import { checkShape } from '../../../tapes/formats/json.ts';
import { readAsset } from '../../assets.ts';

const REEL_STOP = /^(OLD|NEW)(\d)$/;

function repliesOf(part: string): Reply[] {
  const path = `programs/uniterm/books/parts/${part}.json`;
  const { steps } = checkShape(bookPartSchema, JSON.parse(readAsset(path)), path);
  return steps.flatMap((step) => ('say' in step && step.replies) || []);
}

const filled = (reply: Reply, values: Record<string, string>) => substitute(reply, new Map(Object.entries(values)));

function changesReels({ expect, replies = [] }: PlainStep): boolean {
  const stops = [expect, ...replies.map(({ when }) => when)];
  return stops.flatMap((stop) => stop?.label ?? []).some((label) => REEL_STOP.test(label));
}

export function withReelChanges(steps: readonly PlainStep[]): PlainStep[] {
  const [running, [printing]] = [repliesOf('run'), repliesOf('print')];
  const labels = new Set(actionsOf(steps).map((each) => ('medium' in each ? each.medium : 'as' in each && each.as)));
  /** The book may have a use of its own for the name of a second reel. */
  const canGoOn = (name: string) => !labels.has(seriesName(name, 2));
  const onServo = new Map<string, string>();
  const written = new Set<string>();
  let lastKey: string | undefined;

  function followed(action: Action): Action {
    lastKey = keyOf(action) ?? lastKey;
    if (action.type !== 'mount') return action;
    onServo.set(action.device, action.medium);
    if (!action.blank || !canGoOn(action.medium)) return action;
    written.add(action.medium);
    return { ...action, anew: true };
  }

  function whileRunning(reply: Reply): Reply[] {
    const [, kind, servo] = REEL_STOP.exec(String(reply.when.label)) ?? [];
    const name = onServo.get(`servo${servo}`);
    if (name === undefined) return [];
    const fromConverter = kind === 'OLD' && !written.has(name) ? [`${name}-reel`] : [];
    return [...fromConverter, name].filter(canGoOn).map((series) => filled(reply, { [`on${servo}`]: series }));
  }

  function missingFrom(step: PlainStep): Reply[] {
    if (lastKey === 'start') return changesReels(step) ? [] : running.flatMap(whileRunning);
    const tape = onServo.get('printer-servo') ?? '';
    const isPrinting = lastKey === 'print' && written.has(tape) && !step.replies;
    return isPrinting ? [filled(printing, { tape, what: tape })] : [];
  }

  return steps.map((step) => {
    const actions = step.do?.map(followed);
    const missing = step.expect ? missingFrom(step) : [];
    return {
      ...step,
      ...(actions && { do: actions }),
      ...(missing.length > 0 && { replies: [...(step.replies ?? []), ...missing] }),
    };
  });
}
