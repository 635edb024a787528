// Drives whole machines in memory, through the operator's own actions.
import '../../runs/node/package.ts';
import { loadMachineType } from '../../emulator/machines/index.ts';
import { Session } from '../../emulator/operator/session.ts';
import { supplyOf } from '../../emulator/operator/shelf.ts';
import { finish, operate } from '../../emulator/operator/unattended.ts';
import { assembleText } from '../../isa/assembler/assemble.ts';
import { programSupply } from '../../programs/assembly.ts';
import { namedRun } from '../../runs/catalogue.ts';
import { collectionOf } from '../../runs/collection.ts';
import { conclusionOf, finishedRun } from '../../runs/findings.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { beginJob, prepareJob } from '../../runs/job.ts';
import { writeMedium } from '../../tapes/formats/medium.ts';
import { punchDeck } from '../../tapes/formats/text-deck.ts';

const MOST_INSTRUCTIONS = 2e9;

/** A session with an operator's verbs. Each that starts the machine runs it until it is at rest. */
export class Operator {
  constructor(readonly session) {}

  get machine() {
    return this.session.machine;
  }

  get printed() {
    return this.session.contents('printer').text;
  }

  /** "0171 0000" */
  get at() {
    return `${this.session.p} ${this.session.a}`;
  }

  act(...actions) {
    for (const action of actions) this.session.act(action);
    return this;
  }

  run(most = MOST_INSTRUCTIONS) {
    this.machine.advance(Number.POSITIVE_INFINITY, most);
    return this;
  }

  /** `medium` is a medium, the lines of a deck, a name on the shelf, or nothing for a blank. */
  mount(device, medium?, ring = false) {
    const name = typeof medium === 'string' ? medium : `medium-${this.session.journal.length}`;
    if (typeof medium === 'object') {
      this.session.shelf.add(
        name,
        supplyOf(Array.isArray(medium) ? punchDeck(medium, this.session.type.keypunch) : medium),
      );
    }
    if (this.session.machine.devices.get(device).takes !== 'deck') this.act({ type: 'unmount', device });
    return this.act({ type: 'mount', device, medium: name, ring, blank: medium === undefined });
  }

  press(key, device?) {
    return this.act({ type: 'press', key, device });
  }

  set(name, value) {
    return this.act({ type: 'register', name, value });
  }

  flip(name, position = 'on') {
    return this.act({ type: 'switch', name, position });
  }

  fault(device, times?) {
    return this.act({ type: 'fault', device, fault: this.machine.devices.get(device).fault, times });
  }

  boot() {
    return this.act(...this.session.type.boot.actions);
  }

  start(a?) {
    if (a !== undefined) this.set(this.session.type.panel.a, a);
    return this.press(this.session.type.panel.startKey).run();
  }

  runUntil(reached, step = 200) {
    while (!reached(this) && !this.machine.idle) this.run(step);
    return this;
  }

  view(device) {
    return this.machine.devices.get(device).view();
  }

  addressOf(symbol) {
    return this.session.program.symbols.get(symbol).value;
  }

  word(symbol, offset = 0) {
    return Number(this.machine.peek(this.addressOf(symbol) + offset));
  }
}

/** Lines are parted by semicolons, and a label ends with a colon. */
export const sourceOf = (program) =>
  program
    .split(';')
    .map((line) => line.trim().replace(/^(\w+):|^/, '$1 '))
    .join('\n');

/** A machine with this source assembled and in its boot device, not yet loaded. */
export async function withProgram(machine, source, options = {}) {
  const type = await loadMachineType(machine);
  const supplies = new Map([['program', programSupply(type, 'test.asm', assembleText(type.dialect, source))]]);
  return new Operator(new Session(type, options, supplies)).mount(type.boot.device, 'program');
}

const asFile = (name, content) =>
  fileInMemory(
    name,
    typeof content === 'string' || content instanceof Uint8Array
      ? content
      : Array.isArray(content)
        ? content.map((line) => `${line}\n`).join('')
        : writeMedium(content),
  );

/** An input is a medium, a file's bytes, a text or a deck's lines. `master`, `master2` and so on are the reels of one role. */
export async function prepare(name, { collection, questions, titleWords, ...inputs } = {}, options = {}) {
  return prepareJob(await namedRun(name), {
    inputs: Object.entries(inputs).map(([role, content]) => ({
      role: role.replace(/(?<=[a-z]{5}|-file|nasa)\d+$/, ''),
      file: asFile(role, content),
    })),
    collection: collectionOf(
      collection
        ? [
            asFile(
              'collection',
              collection.map((each) => JSON.stringify(each)),
            ),
          ]
        : [],
      titleWords,
    ),
    titleWords,
    questions,
    options,
  });
}

/** A run's room, with its media on the shelf and nothing done. */
export async function roomFor(name, inputs = {}, options = {}) {
  return new Operator(beginJob(await prepare(name, inputs, options)).session);
}

/** Works a run book to its end. */
export const runBook = async (name, inputs = {}) => runPrepared(await prepare(name, inputs));

export function runPrepared(job) {
  const { session, guide } = beginJob(job);
  const outcome = finish(operate(session, guide, job.halts, job.patience));
  return Object.assign(new Operator(session), {
    outcome,
    job,
    output: (medium) => session.contents(medium),
    answers: () => conclusionOf(job, finishedRun(job, session), true).answers,
    losses: () => conclusionOf(job, finishedRun(job, session), false).losses,
  });
}

/** Too long for the tests. The benchmark `first-visit` checks their stories' lengths. */
export const LONG_RUNS = [
  'convair-forty-reels',
  'mcoag-build',
  'uniterm-index',
  'uniterm-list',
  'uniterm-changes',
  'uniterm-final',
];

const sampleRuns = new Map();

/** A book worked once with its samples, for all who only read the result. */
export function sampleRun(name) {
  if (!sampleRuns.has(name)) sampleRuns.set(name, runBook(name));
  return sampleRuns.get(name);
}

/** All of a session that a run could differ in. */
export const stateOf = (session) => ({
  moment: session.moment,
  halts: session.halts,
  journal: session.journal,
  storage: Array.from({ length: session.machine.storageWords }, (_, address) => session.machine.peek(address)).join(),
  made: session
    .namesOfMade()
    .map((name) =>
      JSON.stringify(session.contents(name), (_, value) =>
        value instanceof Map || ArrayBuffer.isView(value) ? [...value].join() : value,
      ),
    ),
});
