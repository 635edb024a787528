/** Keeps the evidence of a run: each input as it is first mounted, then the outputs, the papers and record.json. */

import { VERSION } from '../common/release.ts';
import { modelOf } from '../emulator/core/machine-type.ts';
import { formatClock, SECOND } from '../emulator/core/time.ts';
import { operatorLog } from '../emulator/operator/describe.ts';
import type { Session } from '../emulator/operator/session.ts';
import { seriesName } from '../emulator/operator/shelf.ts';
import type { Outcome } from '../emulator/operator/unattended.ts';
import type { FinishedRun } from '../programs/system.ts';
import { examineFilm } from '../tapes/formats/film.ts';
import { EXTENSIONS, writeMedium } from '../tapes/formats/medium.ts';
import { deckText, firstUnprintable } from '../tapes/formats/text-deck.ts';
import { isBlank, type Medium } from '../tapes/media.ts';
import { freeFileName, withInfix } from './file-names.ts';
import { developFilm, reelsOf } from './films.ts';
import { type Answered, answersCsv, conclusionOf, finishedRun } from './findings.ts';
import { sha256 } from './hash.ts';
import { isReconstruction, type Job } from './job.ts';
import { offLineFiles } from './off-line.ts';
import { PACKED_BOOK_FILE, packBook } from './packed-book.ts';
import { formatRecord, RECORD_FILE, RECORD_FORMAT, type RunRecord } from './record.ts';
import { INPUTS, put, putInput, type Sink, type Stored, type StoredInput } from './stored-file.ts';
import { ANSWERS_FILE } from './tables.ts';

export const LOG_FILE = 'operator-log.txt';
export const UNFINISHED = '.unfinished';

/** Cards go in a file named .txt as text, where they can. */
export function outputBytes(session: Session, file: string, medium: Medium): Uint8Array {
  return writeMedium(medium, file.endsWith('.txt') ? session.type.keypunch : undefined);
}

export interface Ending {
  readonly record: RunRecord;
  readonly run: FinishedRun;
  /** Undefined if the run made no search, or did not finish. */
  readonly answers?: readonly Answered[];
  /** What the programs dropped, and what a film or a printout lacks. These end the record's warnings. */
  readonly losses: readonly string[];
}

export class Recorder {
  private readonly inputs: StoredInput[] = [];
  private readonly readableCopies: Stored[] = [];

  constructor(
    private readonly job: Job,
    private readonly session: Session,
    private readonly sink: Sink,
  ) {}

  /** Stores a medium that was brought in, unless that has been done. */
  keepInput(name: string, medium: Medium): void {
    if (this.inputs.some((input) => input.name === name)) return;
    const { keypunch } = this.session.type;
    const taken = [...this.inputs, ...this.readableCopies].map(({ file }) => file);
    const program = this.session.shelf.supply(name)?.program?.name;
    this.inputs.push(putInput(this.sink, { name, medium, program }, taken));
    if (medium.kind === 'deck' && !firstUnprintable(medium, keypunch)) {
      const file = freeFileName(name, '.txt', taken, INPUTS);
      this.readableCopies.push(put(this.sink, file, deckText(medium, keypunch)));
    }
  }

  /** With `everything`, what the machine made is kept even if the book does not ask for it. `spares` name unmounted media. */
  async finish(outcome: Outcome, everything = false, spares: readonly string[] = []): Promise<Ending> {
    const isDone = outcome.status === 'done';
    const films = Object.entries(this.job.films ?? {}).map(([file, name]) => ({
      file,
      reels: reelsOf(this.session, name),
    }));
    const ending = this.draft(outcome, everything);
    const { record } = ending;
    const lacks: string[] = [];
    for (const { file, bytes, warnings } of offLineFiles(this.session, this.job)) {
      if (bytes) record.papers.push(put(this.sink, file, bytes));
      lacks.push(...warnings);
    }
    // A book may finish by steps that make no film.
    for (const { file, reels } of films.filter((film) => film.reels.length > 0 || !isDone)) {
      const name = isDone ? file : withInfix(file, UNFINISHED);
      const { bytes, warnings } = await developFilm(examineFilm(reels), name, record);
      if (bytes) record.papers.push(put(this.sink, name, bytes));
      lacks.push(...warnings);
    }
    record.warnings.push(...lacks);
    record.papers.push(...this.keepBook(spares));
    put(this.sink, RECORD_FILE, formatRecord(record));
    return { ...ending, losses: [...ending.losses, ...lacks] };
  }

  /** Keeps all but what is made off line, the book and the record itself. It alone is enough to say what the run is, and how to cite it. */
  draft(outcome: Outcome, everything = false): Ending {
    const { job, session, inputs } = this;
    const { title, type, options, revision, system, summary = [], data = [], warnings } = job;
    const { journal, moment: end } = session;
    const outputs = [...this.outputSources(outcome, everything)].map(([file, from]) => ({
      ...put(this.sink, file, outputBytes(session, file, session.contents(from) as Medium)),
      from,
    }));
    const fingerprint = sha256(JSON.stringify([inputs, journal, outputs])).slice(0, 16);
    const after = system && isReconstruction(job) ? `, a reconstruction after ${system.report}` : '';
    const citation = `Tapeworks ${VERSION}, "${title}", on an emulated ${modelOf(type, options)}${after}. Run ${fingerprint}.`;
    const run = finishedRun(job, session);
    const isDone = outcome.status === 'done';
    const { answers, failure, losses } = conclusionOf(job, run, isDone);
    const ending = `${formatClock(end.at)}  ${failure ?? outcome.message ?? 'The run is finished.'}`;
    const log = [citation, '', ...operatorLog(session).map(({ text }) => text), ending, ''].join('\n');
    const papers = Object.entries({
      ...job.papers,
      // A person's own book may have given that name to an output.
      ...(answers && !Object.hasOwn(job.outputs, ANSWERS_FILE) && { [ANSWERS_FILE]: answersCsv(answers) }),
      ...(isDone && this.accounts(run)),
      [LOG_FILE]: log,
    });
    const record: RunRecord = {
      format: RECORD_FORMAT,
      run: job.run,
      title,
      tapeworks: VERSION,
      citation,
      machine: type.name,
      revision,
      options,
      ...outcome,
      ...(failure !== undefined && { failure }),
      ...(summary.length > 0 && { summary: [...summary] }),
      ...(data.length > 0 && { data: [...data] }),
      warnings: [...warnings, ...losses],
      halts: session.halts.map(({ program, p, a }) => ({ program, p, a })),
      instructions: end.instructions,
      emulatedSeconds: end.at / SECOND,
      inputs,
      outputs,
      papers: [...papers.map(([file, text]) => put(this.sink, file, text)), ...this.readableCopies],
      end,
      journal: [...journal],
    };
    return { record, run, answers, losses };
  }

  private keepBook(spareNames: readonly string[]): Stored[] {
    const { job, inputs, readableCopies, sink } = this;
    const spares: StoredInput[] = [];
    for (const [name, { load, program }] of [...job.supplies].filter(([name]) => spareNames.includes(name))) {
      const taken = [...inputs, ...readableCopies, ...spares].map(({ file }) => file);
      spares.push(putInput(sink, { name, medium: load(), program: program?.name }, taken));
    }
    const book = put(sink, PACKED_BOOK_FILE, packBook(job, inputs, spares));
    return [book, ...spares.map(({ file, sha256 }) => ({ file, sha256 }))];
  }

  private accounts(run: FinishedRun): Record<string, string> {
    return Object.fromEntries(
      Object.entries(this.job.accounts).flatMap(([file, name]) => {
        const text = this.job.host?.accounts?.[name]?.(run);
        return text === undefined ? [] : [[file, text]];
      }),
    );
  }

  /** File name to device or medium. What a stopped run was writing is named so that nobody takes it for whole. */
  private outputSources({ status }: Outcome, everything: boolean): Map<string, string> {
    const { session, inputs } = this;
    const { machine, shelf } = session;
    const sources = new Map<string, string>();
    const offLineNames = Object.keys({ ...this.job.printouts, ...this.job.punchouts });
    const isKept = (name: string) => inputs.some((input) => input.name === name);
    const exists = (name: string) =>
      shelf.isMade(name) || isKept(name) || Boolean(session.holderOf(name) ?? machine.devices.get(name)?.contents());
    const add = (file: string, from: string) => {
      const medium = session.contents(from);
      if (!medium || (medium.kind !== 'text' && isBlank(medium))) return;
      // A boot lists every drive, and most are only read.
      if (this.job.boots && shelf.suppliedName(medium) !== undefined) return;
      sources.set(status === 'done' || medium.kind === 'text' ? file : withInfix(file, UNFINISHED), from);
    };
    for (const [file, name] of Object.entries(this.job.outputs)) {
      for (let number = 1; exists(seriesName(name, number)); number++) {
        add(withInfix(file, seriesName('', number)), seriesName(name, number));
      }
    }
    for (const name of everything ? session.namesOfMade() : []) {
      const medium = session.contents(name);
      if (!medium || isBlank(medium) || [...sources.values()].includes(name)) continue;
      add(freeFileName(name, EXTENSIONS[medium.kind], [...sources.keys(), ...offLineNames, LOG_FILE]), name);
    }
    return sources;
  }
}
