/** What `run` and `boot` share: their flags, working a job into a folder, and saying what came of it. */
import { join } from 'node:path';
import { grouped } from '../common/numbers.ts';
import { formatClock } from '../emulator/core/time.ts';
import type { Job, JobRequest } from '../runs/job.ts';
import type { OwnFiles } from '../runs/node/own-files.ts';
import { runInFolder } from '../runs/node/run-in-folder.ts';
import type { RunRecord } from '../runs/record.ts';
import type { Ending } from '../runs/recorder.ts';
import type { DeckOptions } from '../tapes/formats/deck.ts';
import { restrainLargeHeap } from './heap.ts';
import { pairs } from './material.ts';
import { EXIT, interruption, say } from './terminal.ts';

export interface UnattendedOptions extends Pick<DeckOptions, 'punch'> {
  readonly out: string;
  readonly input?: readonly string[];
  readonly option?: readonly string[];
  readonly deckFormat?: DeckOptions['format'];
  readonly patience?: number;
  readonly quiet?: boolean;
  readonly force?: boolean;
}

export function machineRequest({
  option,
  punch,
  deckFormat,
}: UnattendedOptions): Pick<JobRequest, 'options' | 'cards'> {
  return { options: Object.fromEntries(pairs(option, '--option NAME=CHOICE')), cards: { punch, format: deckFormat } };
}

export function work(job: Job, files: OwnFiles, { out, force, patience, quiet }: UnattendedOptions): Promise<Ending> {
  restrainLargeHeap();
  return runInFolder(job, out, files, {
    force,
    patience: patience === undefined ? undefined : { quietInstructions: patience * 1e6 },
    signal: interruption(),
    onStep: quiet ? undefined : ({ step, steps, say: sentence }) => say(`${step + 1}/${steps}  ${sentence}`),
  });
}

export const spent = ({ instructions, end }: RunRecord) =>
  `${grouped(instructions)} instructions in ${formatClock(end.at)} of machine time`;

export function reportStop({ message }: RunRecord): void {
  console.error(message);
  process.exitCode = EXIT.stopped;
}

export function listWritten(job: Job, record: RunRecord, out: string): void {
  const offLine = Object.keys({ ...job.printouts, ...job.punchouts });
  const papers = record.papers.flatMap(({ file }) => (/\.(csv|pdf)$/.test(file) || offLine.includes(file) ? file : []));
  const written = [...record.outputs.map(({ file }) => file), ...papers, 'record.json'];
  say(`Wrote ${written.map((file) => join(out, file)).join(', ')}`);
}
