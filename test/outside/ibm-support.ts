// What the checks of IBM's software share: the folder that holds it, a boot, and a line of report for each check.
import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { prepareBoot } from '../../runs/boot/request.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { pagesOf } from '../reference/mcoag.ts';
import { runPrepared } from '../support/machines.ts';

export const pathOf = (file) => resolve(process.env.INIT_CWD ?? '.', process.argv[2] ?? '.', file);

export async function check(name, files, passes) {
  const missing = files.find((file) => !existsSync(file));
  const passed = !missing && (await passes());
  console.log(`${name}: ${missing ? `not run, for want of ${missing}` : passed ? 'passed' : 'FAILED'}`);
  if (!passed) process.exitCode = 1;
}

/** As `tapeworks boot ibm7090` does it. `decks` are texts, by device. */
export async function boot(file, { decks = {}, ...request } = {}) {
  const inputs = Object.entries(decks).map(([role, text]) => ({ role, file: fileInMemory(role, text) }));
  return runPrepared(await prepareBoot('ibm7090', fileInMemory(file, readFileSync(file)), { ...request, inputs }));
}

/** Without blanks at their ends, and without empty lines. */
export const linesOf = ({ printed }) => pagesOf(printed).flat();
