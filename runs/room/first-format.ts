/**
 * A room of format 1 holds only its run's name, its journal and the media that were mounted. The rest is taken from
 * today's book, so far as that still fits it.
 */
import { InputError } from '../../common/input-error.ts';
import type { ReadableStore } from '../../common/store.ts';
import type { Action } from '../../emulator/core/actions.ts';
import { FIRST_REVISION } from '../../emulator/core/revisions.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import type { Guide } from '../../emulator/operator/guide.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { firstInstallationOf } from '../../programs/first-release.ts';
import { loadSystem } from '../../programs/systems.ts';
import { isOurRun } from '../catalogue.ts';
import { type Job, systemsPart } from '../job.ts';
import type { Belongings } from './belongings.ts';
import { type FirstRoom, ROOM_FILE } from './saved-room.ts';
import { isSameMedium, todaysProgram } from './todays-program.ts';
import { prepareRequest } from './uploads.ts';

/** Watches a journal being followed, and then gives the reason for shutting the book, if there is one. */
export type FitCheck = (session: Session, guide: Guide) => () => string | undefined;

/** Stopping the machine, stepping it and starting it again are no departure from a book; nor is any setting. */
function couldDepart(action: Action, { machine, type }: Session): boolean {
  if (action.type !== 'press') return action.type === 'mount' || action.type === 'type';
  const goesOn =
    action.key === type.panel.startKey && machine.status.kind === 'halted' && machine.status.cause === 'operator';
  return !goesOn && action.key !== 'stop' && action.key !== 'step';
}

/** `changed` are the room's media that today's book would give otherwise. */
function fitCheck(changed: readonly string[]): FitCheck {
  return (session, guide) => {
    let [departs, hasDeparted] = [false, false];
    session.listeners.push({
      beforeAction(action) {
        departs = couldDepart(action, session);
      },
      afterAction(action) {
        hasDeparted = guide.lastHeeded !== action && (hasDeparted || departs);
      },
    });
    return () => {
      const { kind, step } = guide.cue(true);
      const { status } = session.machine;
      if (kind === 'done') return undefined;
      if (changed.length > 0)
        return `It keeps its own ${changed.join(', ')}, which today's run book would give otherwise.`;
      const isLost = kind === 'lost' && !(status.kind === 'halted' && status.cause === 'operator');
      return isLost || hasDeparted ? `Today's run book does not follow its journal past step ${step + 1}.` : undefined;
    };
  };
}

export async function jobOfFirstRoom(
  store: ReadableStore,
  room: FirstRoom,
  belongings: Belongings,
): Promise<{ job: Job; checkFit: FitCheck }> {
  const installation = firstInstallationOf(room.run);
  if (!installation) throw new InputError(`${store.nameOf(ROOM_FILE)}: its release had no run "${room.run}".`);
  const type = await loadMachineType(installation.machine);
  const system = installation.system === undefined ? undefined : await loadSystem(installation.system);
  const today = await prepareRequest(store, room).then(
    (job) => (job.type === type ? job : 'Its run book is now for another machine.'),
    (error) => {
      if (!(error instanceof InputError)) throw error;
      if (!isOurRun(room.run)) return `This release has no run book named ${room.run}.`;
      return `Today's run book cannot be made ready for it. ${error.message}`;
    },
  );
  const unguided = { run: room.run, title: room.run, steps: [], outputs: {}, accounts: {}, warnings: [], papers: {} };
  const base = typeof today === 'string' ? { ...unguided, ...systemsPart(system), supplies: new Map() } : today;

  const supplies = new Map(base.supplies);
  const changed = room.inputs.filter((input) => {
    const fresh = base.supplies.get(input.name) ?? todaysProgram(type, system, input);
    const isSame = isSameMedium(fresh, input);
    supplies.set(input.name, { ...belongings.supplyOf(input), ...(isSame && { program: fresh.program }) });
    return !isSame && (fresh !== undefined || input.program !== undefined);
  });
  const changedPrograms = changed.flatMap(({ program }) => program ?? []);
  const job: Job = {
    ...base,
    // These tell of media that were made today, and would mislead about any that were made otherwise.
    ...(changed.length > changedPrograms.length && {
      papers: {},
      asked: undefined,
      numbering: undefined,
      data: undefined,
    }),
    halts: base.halts.filter(({ program }) => !changedPrograms.includes(program ?? '')),
    type,
    options: installation.options,
    revision: FIRST_REVISION,
    supplies,
  };
  return { job, checkFit: typeof today === 'string' ? () => () => today : fitCheck(changed.map(({ name }) => name)) };
}
