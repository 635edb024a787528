import { join } from 'node:path';
import { grouped } from '../../common/numbers.ts';
import { formatClock } from '../../emulator/core/time.ts';
import { findRun } from '../../runs/catalogue.ts';
import type { Answered } from '../../runs/findings.ts';
import { prepareJob } from '../../runs/job.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { runInFolder } from '../../runs/node/run-in-folder.ts';
import { ANSWERS_FILE } from '../../runs/tables.ts';
import type { DeckOptions } from '../../tapes/formats/deck.ts';
import { restrainLargeHeap } from '../heap.ts';
import { type Material, pairs, requestFor } from '../material.ts';
import { asText, EXIT, interruption, introduce, say, warn } from '../terminal.ts';

const TITLES_SHOWN = 5;
const LONGEST_LINE = 116;

interface RunOptions extends Material, Pick<DeckOptions, 'punch'> {
  readonly out: string;
  readonly input?: readonly string[];
  readonly ask?: readonly string[];
  readonly option?: readonly string[];
  readonly deckFormat?: DeckOptions['format'];
  readonly patience?: number;
  readonly quiet?: boolean;
  readonly force?: boolean;
}

function tell({ question, hits }: Answered, asked: string | undefined): void {
  say(`Question ${question}${asked === undefined ? '' : ` (${asText(asked)})`}: ${grouped(hits.length)} found.`);
  const shown = hits.slice(0, TITLES_SHOWN);
  const width = Math.max(0, ...shown.map(({ id }) => id.length));
  for (const { id, title } of shown) {
    const line = [...asText(`${id.padEnd(width)}  ${title}`).trimEnd()];
    say(`    ${line.slice(0, LONGEST_LINE).join('')}${line.length > LONGEST_LINE ? '…' : ''}`);
  }
  if (hits.length > shown.length) say(`    and ${grouped(hits.length - shown.length)} more in ${ANSWERS_FILE}`);
}

export async function run(name: string, options: RunOptions): Promise<void> {
  const { out, ask, punch, deckFormat, patience, quiet, force } = options;
  const files = new OwnFiles();
  const job = await prepareJob(await findRun(name, files), {
    ...requestFor(options, files),
    questions: ask,
    options: Object.fromEntries(pairs(options.option, '--option NAME=CHOICE')),
    cards: { punch, format: deckFormat },
  });
  introduce(job);
  restrainLargeHeap();
  if (job.asked && !quiet) {
    say([`The question is ${job.system?.twinIndex ? 'looked up' : 'punched'} as:`, ...job.asked].join('\n    '));
  }

  const { record, answers, losses } = await runInFolder(job, out, files, {
    force,
    patience: patience === undefined ? undefined : { quietInstructions: patience * 1e6 },
    signal: interruption(),
    onStep: quiet ? undefined : ({ step, steps, say: sentence }) => say(`${step + 1}/${steps}  ${sentence}`),
  });

  const spent = `${grouped(record.instructions)} instructions in ${formatClock(record.end.at)} of machine time`;
  const [last] = record.halts.slice(-1);
  if (record.status === 'stopped') {
    console.error(record.message);
    process.exitCode = EXIT.stopped;
  } else say(`${record.failure ? 'Ended' : 'Done'}${last ? ` at P = ${last.p}, A = ${last.a}` : ''}: ${spent}.`);
  if (record.failure) console.error(`The run has failed. ${record.failure}`);
  warn(losses);
  const offLine = Object.keys({ ...job.printouts, ...job.punchouts });
  const papers = record.papers.flatMap(({ file }) => (/\.(csv|pdf)$/.test(file) || offLine.includes(file) ? file : []));
  const written = [...record.outputs.map(({ file }) => file), ...papers, 'record.json'];
  say(`Wrote ${written.map((file) => join(out, file)).join(', ')}`);
  for (const answer of answers ?? []) tell(answer, job.questions?.[answer.question - 1]);
}
