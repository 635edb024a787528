/** What the commands share: exit statuses, and the terminal. */
import { fstatSync, writeFileSync } from 'node:fs';
import { once } from '../common/once.ts';
import { refusalOf } from '../runs/node/files.ts';

export const EXIT = { done: 0, stopped: 1, badInput: 2 } as const;

const MOST_WARNINGS_SHOWN = 40;
const STANDARD_OUTPUT = 1;

let outputIsShut = false;
const outputIsFile = once(() => fstatSync(STANDARD_OUTPUT).isFile());

/** A reader such as `head` may close the pipe early, which is no fault. In either case the command's work goes on. */
function shutOutput(error: unknown): void {
  if (outputIsShut) return;
  outputIsShut = true;
  if ((error as NodeJS.ErrnoException).code === 'EPIPE') return;
  console.error(refusalOf('Standard output', error).message);
  process.on('exit', () => {
    process.exitCode = EXIT.badInput;
  });
}

export function watchTerminal(): void {
  process.stdout.on('error', shutOutput);
  process.stderr.on('error', () => {});
}

/** Writes a line on standard output. */
export function say(line: string): void {
  if (outputIsShut) return;
  try {
    // Node's own stream says nothing when a filling disk takes only part of a line.
    if (outputIsFile()) writeFileSync(STANDARD_OUTPUT, `${line}\n`);
    else process.stdout.write(`${line}\n`);
  } catch (error) {
    shutOutput(error);
  }
}

/** A person's text, with nothing in it that a terminal would obey. */
export const asText = (text: string) => text.replace(/\p{Cc}/gu, ' ');

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS_SHOWN)) console.error(`Warning: ${asText(warning)}`);
  if (warnings.length > MOST_WARNINGS_SHOWN)
    console.error(`And ${warnings.length - MOST_WARNINGS_SHOWN} more warnings.`);
}

/** What is said before the work begins. */
export function introduce({
  summary = [],
  warnings,
}: {
  summary?: readonly string[];
  warnings: readonly string[];
}): void {
  for (const line of summary) say(asText(line));
  warn(warnings);
}

/** Is aborted when the person interrupts the command, which can then keep what it has made. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => controller.abort());
  return controller.signal;
}
