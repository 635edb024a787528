import { grouped } from '../../common/numbers.ts';
import { findRun } from '../../runs/catalogue.ts';
import type { Answered } from '../../runs/findings.ts';
import { prepareJob } from '../../runs/job.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { ANSWERS_FILE } from '../../runs/tables.ts';
import { type Material, requestFor } from '../material.ts';
import { asText, introduce, say, warn } from '../terminal.ts';
import { listWritten, machineRequest, reportStop, spent, type UnattendedOptions, work } from '../unattended.ts';

const TITLES_SHOWN = 5;
const LONGEST_LINE = 116;

interface RunOptions extends Material, UnattendedOptions {
  readonly ask?: readonly string[];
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
  const files = new OwnFiles();
  const job = await prepareJob(await findRun(name, files), {
    ...requestFor(options, files),
    ...machineRequest(options),
    questions: options.ask,
    out: options.out,
  });
  introduce(job);
  if (job.asked && !options.quiet) {
    say([`The question is ${job.system?.twinIndex ? 'looked up' : 'punched'} as:`, ...job.asked].join('\n    '));
  }

  const { record, answers, losses } = await work(job, files, options);
  const [last] = record.halts.slice(-1);
  if (record.status === 'stopped') reportStop(record);
  else say(`${record.failure ? 'Ended' : 'Done'}${last ? ` at P = ${last.p}, A = ${last.a}` : ''}: ${spent(record)}.`);
  if (record.failure) console.error(`The run has failed. ${record.failure}`);
  warn(losses);
  listWritten(job, record, options.out);
  for (const answer of answers ?? []) tell(answer, job.questions?.[answer.question - 1]);
}
