/** Keeps the evidence of a run: each input as it is first mounted, then the outputs, the papers and record.json. */

import { VERSION } from '../common/release.ts';
import { formatClock, SECOND } from '../emulator/core/time.ts';
import { operatorLog } from '../emulator/operator/describe.ts';
import type { Session } from '../emulator/operator/session.ts';
import { seriesName } from '../emulator/operator/shelf.ts';
import type { Outcome } from '../emulator/operator/unattended.ts';
import { EXTENSIONS, writeMedium } from '../tapes/formats/medium.ts';
import { deckText, firstUnprintable } from '../tapes/formats/text-deck.ts';
import { isBlank, type Medium } from '../tapes/media.ts';
import { sha256 } from './hash.ts';
import type { Job } from './job.ts';
import { formatRecord, RECORD_FILE, RECORD_FORMAT, type RunRecord, type Stored, type StoredInput } from './record.ts';

export const LOG_FILE = 'operator-log.txt';

export type Store = (file: string, content: Uint8Array) => void;

/** A name that any file system takes, and that is not yet taken. */
export function freeFileName(name: string, extension: string, taken: readonly string[]): string {
  const stem = name.replace(/^\W+/, '').replace(/[^\w.-]+/g, '_') || 'medium';
  const inUse = new Set(taken.map((file) => file.toLowerCase().replace(/^inputs\//, '')));
  let number = 1;
  while (inUse.has((seriesName(stem, number) + extension).toLowerCase())) number++;
  return seriesName(stem, number) + extension;
}

/** Cards go in a file named .txt as text, where they can. */
export function outputBytes(session: Session, file: string, medium: Medium): Uint8Array {
  return writeMedium(medium, file.endsWith('.txt') ? session.type.keypunch : undefined);
}

const withInfix = (file: string, infix: string) => file.replace(/(\.[^.]*)?$/, `${infix}$1`);

export class Recorder {
  readonly inputs: StoredInput[] = [];
  private readonly readableCopies: Stored[] = [];

  constructor(
    private readonly job: Job,
    private readonly session: Session,
    private readonly store: Store,
  ) {}

  /** Stores a medium that was brought in, unless that has been done. */
  keepInput(name: string, medium: Medium): void {
    if (this.inputs.some((input) => input.name === name)) return;
    const { keypunch } = this.session.type;
    const taken = [...this.inputs, ...this.readableCopies].map(({ file }) => file);
    const file = (extension: string) => `inputs/${freeFileName(name, extension, taken)}`;
    const program = this.session.shelf.supply(name)?.program?.name;
    this.inputs.push({
      name,
      kind: medium.kind,
      program,
      ...this.put(file(EXTENSIONS[medium.kind]), writeMedium(medium)),
    });
    if (medium.kind === 'deck' && !firstUnprintable(medium, keypunch)) {
      this.readableCopies.push(this.put(file('.txt'), deckText(medium, keypunch)));
    }
  }

  /** With `everything`, what the machine made is kept even if the book does not ask for it. */
  finish(outcome: Outcome, everything = false): RunRecord {
    const { job, session, inputs } = this;
    const { run, type, options, system, warnings } = job;
    const { journal, moment: end } = session;
    const outputs = [...this.outputSources(outcome, everything)].map(([file, from]) => ({
      ...this.put(file, outputBytes(session, file, session.contents(from) as Medium)),
      from,
    }));
    const fingerprint = sha256(JSON.stringify([inputs, journal, outputs])).slice(0, 16);
    const after = system ? `, a reconstruction after ${system.report}` : '';
    const citation = `Tapeworks ${VERSION}, "${run.book.title}", on an emulated ${type.title}${after}. Run ${fingerprint}.`;
    const ending = `${formatClock(end.at)}  ${outcome.status === 'done' ? 'The run is finished.' : outcome.message}`;
    const log = [citation, '', ...operatorLog(session).map(({ text }) => text), ending, ''].join('\n');
    const papers = Object.entries({ ...job.papers, ...this.accounts(outcome), [LOG_FILE]: log });
    const record: RunRecord = {
      format: RECORD_FORMAT,
      run: run.name,
      title: run.book.title,
      tapeworks: VERSION,
      citation,
      machine: type.name,
      options,
      ...outcome,
      warnings: [...warnings],
      halts: session.halts.map(({ program, p, a }) => ({ program, p, a })),
      instructions: end.instructions,
      emulatedSeconds: end.at / SECOND,
      inputs,
      outputs,
      papers: [...papers.map(([file, text]) => this.put(file, text)), ...this.readableCopies],
      end,
      journal: [...journal],
    };
    this.put(RECORD_FILE, formatRecord(record));
    return record;
  }

  private put(file: string, content: Uint8Array | string): Stored {
    const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
    this.store(file, bytes);
    return { file, sha256: sha256(bytes) };
  }

  private accounts({ status }: Outcome): Record<string, string> {
    const { halts, journal, moment } = this.session;
    const wanted = Object.entries(status === 'done' ? (this.job.run.book.accounts ?? {}) : {});
    return Object.fromEntries(
      wanted.flatMap(([file, name]) => {
        const text = this.job.system?.accounts?.[name]?.({
          halts,
          journal,
          endedAt: moment.at,
          contents: (medium) => this.session.contents(medium),
        });
        return text === undefined ? [] : [[file, text]];
      }),
    );
  }

  /** File name to device or medium. What a stopped run was writing is named so that nobody takes it for whole. */
  private outputSources({ status }: Outcome, everything: boolean): Map<string, string> {
    const { session, inputs } = this;
    const { machine, shelf } = session;
    const sources = new Map<string, string>();
    const isKept = (name: string) => inputs.some((input) => input.name === name);
    const exists = (name: string) =>
      shelf.isMade(name) || isKept(name) || Boolean(session.holderOf(name) ?? machine.devices.get(name)?.contents());
    const add = (file: string, from: string) => {
      const medium = session.contents(from);
      if (!medium || (medium.kind !== 'text' && isBlank(medium))) return;
      sources.set(status === 'done' || medium.kind === 'text' ? file : withInfix(file, '.unfinished'), from);
    };
    for (const [file, name] of Object.entries(this.job.run.book.outputs)) {
      for (let number = 1; exists(seriesName(name, number)); number++) {
        add(withInfix(file, seriesName('', number)), seriesName(name, number));
      }
    }
    for (const name of everything ? session.namesOfMade() : []) {
      const medium = session.contents(name);
      if (!medium || isBlank(medium) || [...sources.values()].includes(name)) continue;
      add(freeFileName(name, EXTENSIONS[medium.kind], [...sources.keys(), LOG_FILE]), name);
    }
    return sources;
  }
}
