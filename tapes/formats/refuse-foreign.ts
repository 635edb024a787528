/** Refuses a file of some other program by its name, with a way to get a medium out of it. */
import { InputError } from '../../common/input-error.ts';
import { MEDIUM_NOUNS, type MediumKind } from '../media.ts';
import { type ForeignFormat, foreignFormat } from './foreign.ts';

function adviceFor({ family }: ForeignFormat, kind: MediumKind): string {
  if (family === 'archive') return 'Unpack it, and give the file that is inside.';
  if (kind === 'tape') return 'Give a tape image, such as a SIMH .tap file.';
  if (kind === 'pack') return 'Give a .pack file that a run wrote.';
  const text = `plain text${kind === 'deck' ? ', a line to a card' : ''}`;
  if (family === 'picture') return `Type what it shows as ${text}.`;
  return `Save or copy what it holds as ${text}.`;
}

export function refuseForeign(kind: MediumKind, bytes: Uint8Array, file: string): void {
  const format = foreignFormat(bytes);
  if (!format) return;
  throw new InputError(`${file}: this is ${format.name}, not ${MEDIUM_NOUNS[kind]}. ${adviceFor(format, kind)}`);
}
