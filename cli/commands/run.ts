import { join } from 'node:path';
import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { formatClock } from '../../emulator/core/time.ts';
import { findRun } from '../../runs/catalogue.ts';
import { type JobRequest, prepareJob } from '../../runs/job.ts';
import { OwnFiles } from '../../runs/node/own-files.ts';
import { runInFolder } from '../../runs/node/run-in-folder.ts';
import { EXIT, say, warn } from '../terminal.ts';

interface RunOptions extends Pick<JobRequest, 'punch'> {
  readonly out: string;
  readonly input?: readonly string[];
  readonly collection?: string;
  readonly ask?: readonly string[];
  readonly option?: readonly string[];
  readonly patience?: number;
  readonly quiet?: boolean;
  readonly force?: boolean;
}

function pairs(texts: readonly string[] | undefined, form: string): [string, string][] {
  return (texts ?? []).map((text) => {
    const [, name, value] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (name === undefined) throw new InputError(`"${text}" is not of the form ${form}.`);
    return [name, value];
  });
}

export async function run(name: string, options: RunOptions): Promise<void> {
  const { out, collection, patience, quiet, force } = options;
  const inputs = pairs(options.input, '--input ROLE=FILE');
  const files = new OwnFiles();
  const job = await prepareJob(await findRun(name, files), {
    inputs: inputs.map(([role, path]) => ({ role, file: files.file(path) })),
    collection: collection === undefined ? undefined : files.file(collection),
    questions: options.ask,
    options: Object.fromEntries(pairs(options.option, '--option NAME=CHOICE')),
    punch: options.punch,
  });
  warn(job.warnings);
  if (job.asked && !quiet) say(['The question is punched as:', ...job.asked].join('\n    '));

  const interruption = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => interruption.abort());
  const record = await runInFolder(job, out, files, {
    force,
    patience: patience === undefined ? undefined : { quietInstructions: patience * 1e6 },
    signal: interruption.signal,
    onStep: quiet ? undefined : ({ step, steps, say: sentence }) => say(`${step + 1}/${steps}  ${sentence}`),
  });

  const spent = `${grouped(record.instructions)} instructions in ${formatClock(record.end.at)} of machine time`;
  const [last] = record.halts.slice(-1);
  if (record.status === 'stopped') {
    console.error(record.message);
    process.exitCode = EXIT.stopped;
  } else say(`Done${last ? ` at P = ${last.p}, A = ${last.a}` : ''}: ${spent}.`);
  const written = [...record.outputs.map(({ file }) => file), ...Object.keys(job.papers), 'record.json'];
  say(`Wrote ${written.map((file) => join(out, file)).join(', ')}`);
}
