/** What a person is told of a slip, and which one "Put it right" undoes. */
import { someOf } from '../../common/numbers.ts';
import type { Action } from '../../emulator/core/actions.ts';
import { controlsOf } from '../../emulator/core/panel.ts';
import { describeAction } from '../../emulator/operator/describe.ts';
import type { Cue, Guide } from '../../emulator/operator/guide.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { isOnlyPause, keyOf, type Slip } from '../../emulator/operator/slips.ts';
import type { RoomView } from './protocol.ts';

const MOST_NAMED = 3;
const PAST: Readonly<Record<string, string>> = {
  Mount: 'mounted',
  Empty: 'emptied',
  Press: 'pressed',
  Type: 'typed',
  Cause: 'caused',
};

const lowered = (text: string) => text[0].toLowerCase() + text.slice(1);
const keyNamed = ({ type }: Session, name?: string) => controlsOf(type.panel, 'key').find((key) => key.name === name);

/** "pressed START" */
function asDone(session: Session, action: Action): string {
  return describeAction(session, action)
    .replace(/, and press Return$/, '')
    .replace(/^\w+/, (verb) => PAST[verb] ?? lowered(verb));
}

function whatWasDone(session: Session, { action, wanted }: Slip): string {
  const key = keyNamed(session, keyOf(action));
  const did = `You ${asDone(session, action)}`;
  if (!key) return `${did}, which the book does not ask for.`;
  if (wanted && key.name === session.type.panel.startKey) {
    return `${did} too soon: first ${lowered(describeAction(session, wanted))}.`;
  }
  const [effect] = key.help.split(/\.(?: |$)/);
  return `${did}, which ${lowered(effect)}.`;
}

function whatCameOfIt(session: Session, { slips: { upset } }: Guide, { kind }: Cue): string {
  if (upset && isOnlyPause(upset) && session.machine.status.kind === 'halted') {
    return `${keyNamed(session, session.type.panel.startKey)?.legend} lets the program go on.`;
  }
  if (kind === 'lost' && upset?.place) return `The machine has lost its place, which was ${upset.where}.`;
  if (kind === 'lost') return 'The machine has stopped where the book did not expect.';
  if (kind === 'run' && upset) return 'The machine is running, but perhaps not as the book means it to.';
  return "You can go on, but the answer may not be the book's.";
}

export function slipToUndo({ slips }: Guide, { kind }: Cue): Slip | undefined {
  return slips.open[0] ?? slips.departures[0] ?? (kind === 'lost' ? slips.harmless : undefined);
}

export function slipShown(session: Session, guide: Guide, cue: Cue): RoomView['slip'] {
  const { open, upset, departures, harmless } = guide.slips;
  const undone = slipToUndo(guide, cue);
  const undoes = undone ? session.journal.length - undone.entry : 0;
  if (undone && (open.length > 0 || cue.kind === 'lost')) {
    return {
      kind: 'open',
      text: `${whatWasDone(session, upset ?? undone)} ${whatCameOfIt(session, guide, cue)}`,
      undoes,
    };
  }
  if (harmless && cue.kind === 'act' && harmless.entry >= guide.heededUpTo) {
    return { kind: 'harmless', text: `You ${asDone(session, harmless.action)} out of turn. No harm is done.`, undoes };
  }
  if (!undone) return undefined;
  const done = someOf([...new Set(departures.map(({ action }) => asDone(session, action)))], MOST_NAMED);
  return { kind: 'past', text: `You left the book, and ${done}. The result may not be the book's.`, undoes };
}
