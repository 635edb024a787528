/** A room as the page draws it. */
import { modelOf } from '../../emulator/core/machine-type.ts';
import { controlsOf } from '../../emulator/core/panel.ts';
import { describeAction } from '../../emulator/operator/describe.ts';
import type { Cue } from '../../emulator/operator/guide.ts';
import { actionsOf } from '../../emulator/operator/plan.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { describeRegisters, meaningOfStop } from '../../emulator/operator/stops.ts';
import { isReconstruction, type Job } from '../job.ts';
import { describeBoot } from './booting.ts';
import type { RoomDescription, RoomView } from './protocol.ts';

export function describeRoom(job: Job, link?: RoomDescription['link']): RoomDescription {
  const { run, title, type, options, system, host, steps, story, data, summary, warnings, questions, asked } = job;
  // A drive that the attendant may never need takes no place in the room until it holds a reel.
  const actions = actionsOf(steps.map((step) => (step.attendant ? { ...step, replies: [] } : step))).filter(
    (action) => !(job.boots && action.type === 'mount' && action.blank),
  );
  const distinct = (names: readonly (string | undefined)[]) => [...new Set(names)].filter((name) => name !== undefined);
  return {
    run,
    title,
    machine: type.name,
    model: modelOf(type, options),
    family: type.title,
    system: system?.name,
    about: isReconstruction(job) ? host?.about : undefined,
    story,
    data,
    preparation: steps.at(0)?.preparation,
    devices: distinct(actions.map((action) => ('device' in action ? action.device : undefined))),
    byHand: distinct(
      actionsOf(steps.filter(({ byHand }) => byHand)).map((action) => ('medium' in action ? action.medium : undefined)),
    ),
    panel: type.panel,
    hourlyRate: system?.hourlyRate,
    hasOwnBill: host?.bill !== undefined,
    twinIndex: system?.twinIndex,
    films: job.films && Object.keys(job.films),
    endsOffLine: (job.printouts ?? job.punchouts) && !job.boots,
    boot: job.boots ? describeBoot(job) : undefined,
    steps: steps.length,
    summary,
    warnings,
    questions,
    asked,
    link,
  };
}

export function viewOf(
  job: Job,
  session: Session,
  cue: Cue,
): Omit<RoomView, 'registers' | 'share' | 'mode' | 'speed' | 'sealed' | 'provisional'> {
  const { machine, type, shelf, journal } = session;
  const meaning = meaningOfStop(session, job.halts);
  const byName = <Value>(kind: 'lamp' | 'switch', read: (name: string) => Value) =>
    Object.fromEntries(controlsOf(type.panel, kind).map(({ name }) => [name, read(name)]));
  const actions = cue.kind === 'act' ? cue.actions : [];
  return {
    clock: machine.clock.now,
    instructions: machine.instructions,
    actions: journal.length,
    status: machine.status,
    lamps: byName('lamp', (name) => machine.lampIsLit(name)),
    switches: byName('switch', (name) => machine.switchPosition(name)),
    devices: [...machine.devices.values()].map((device) => {
      const { id, label, takes, keys = [], fault } = device;
      return { id, label, takes, keys, fault, mountable: device.mount !== undefined, view: device.view() };
    }),
    shelf: shelf.list().filter(({ name }) => !session.holderOf(name)),
    cue: {
      kind: cue.kind,
      step: cue.step,
      say: cue.say,
      actions: actions.map((action) => ({ action, text: describeAction(session, action) })),
    },
    stop: {
      where: describeRegisters(session),
      meaning: meaning?.meaning,
      fact: meaning?.fact,
      replies: meaning?.replies ?? [],
    },
  };
}
