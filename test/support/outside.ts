// What some tests need from outside the repository. Such a test skips itself, and says why, when that is missing.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { PACKAGE_ROOT } from '../../runs/node/package.ts';

export const ROOT = PACKAGE_ROOT;

export const sharedPath = (path: string) => join(ROOT, '../shared', path);

export const findProgram = (name: string) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** Call first in a test, with its context: gives the path of a file under ../shared. */
export function needShared(context, path: string): string {
  context.skip(!existsSync(sharedPath(path)), `needs ../shared/${path}`);
  return sharedPath(path);
}

/** Call first in a test, with its context: gives the path of a program such as chromium or i7094. */
export function needProgram(context, name: string): string {
  context.skip(!findProgram(name), `needs ${name} on the PATH`);
  return findProgram(name) as string;
}

export const readJsonLines = (path: string) =>
  readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line));
