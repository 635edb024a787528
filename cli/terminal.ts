/** What the commands share: exit statuses, and care for a person's files and terminal. */
import { InputError } from '../common/input-error.ts';
import { isSameFile } from '../runs/node/files.ts';

export const EXIT = { done: 0, stopped: 1, badInput: 2 } as const;

const MOST_WARNINGS_SHOWN = 40;

export function warn(warnings: readonly string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS_SHOWN)) console.error(`Warning: ${warning}`);
  if (warnings.length > MOST_WARNINGS_SHOWN)
    console.error(`And ${warnings.length - MOST_WARNINGS_SHOWN} more warnings.`);
}

export function refuseOverwriting(input: string, ...outputs: (string | undefined)[]): void {
  if (outputs.some((output) => output !== undefined && isSameFile(input, output))) {
    throw new InputError(`${input}: this input would be written over. Choose another name for the output.`);
  }
}
