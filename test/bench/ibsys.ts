import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { sharedPath } from '../support/outside.ts';
import { fastest, folder, report, scratchFile, wholeRun } from './measure.ts';
import { hasSimh, runSimh } from './simh.ts';

const WORK = '7090, IBSYS compiling the 1965 program';
const SOURCE = sharedPath('golden/mcoag/34-65R.for');
/** With no XEQ card, the program is compiled and not run. */
const CONTROL_CARDS = ['$JOB           BENCH', '$EXECUTE       FORTRAN', '*     ID       BENCH'];

/** `ibm` is the folder that holds the system tapes. */
export async function bench({ ibm = '.' }) {
  const [system, library] = ['ASYS1.BIN', 'ASYS8.BIN'].map((file) => resolve(process.env.INIT_CWD ?? '.', ibm, file));
  if (![system, library].every(existsSync)) return report(WORK, 'needs --ibm FOLDER, with ASYS1.BIN and ASYS8.BIN');
  if (!existsSync(SOURCE) || !hasSimh) return report(WORK, 'needs SIMH, and ../shared/golden/mcoag');

  const job = scratchFile('job.txt', [...CONTROL_CARDS, readFileSync(SOURCE, 'utf8')].join('\n'));
  const inputs = Object.entries({ system, library, job }).flatMap(([role, file]) => ['--input', `${role}=${file}`]);
  const blanks = [4, 5, 6, 7, 8, 9, 10].map((unit) => [`mta${unit}`, `${unit}.tap`]);
  const written = [...blanks, ['lpt', 'printer.txt']];
  function onSimh() {
    for (const [, file] of written) rmSync(join(folder, file), { force: true });
    // These are the copies that our own run has just kept, in SIMH's format.
    const kept = ['system', 'library', 'input'].map((name, at) => [`mta${at + 1}`, `ibsys/inputs/${name}.tap`]);
    return runSimh([...[...kept, ...written].map((each) => `attach ${each.join(' ')}`), 'boot mta1']);
  }
  const [ours, theirs] = await fastest(3, () => wholeRun('ibsys', ...inputs), onSimh);

  const [one, other] = [ours.out, folder].map((each) =>
    readFileSync(join(each, 'printer.txt'), 'utf8').replace(/\s/g, ''),
  );
  if (one !== other || !one.includes('BEGINASSEMBLY')) throw new Error('The two simulators did not do the same job.');
  const times = theirs.seconds / ours.seconds;
  report(
    WORK,
    `${ours.seconds.toFixed(1)} s, ${times.toFixed(2)} x SIMH (${theirs.seconds.toFixed(1)} s)`,
    '1.5 x',
    times >= 1.5,
  );
}
