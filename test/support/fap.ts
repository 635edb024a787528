// FAP sources of our own, beside the cards that IBM's FAP punched for them under IBSYS.
import { readdirSync, readFileSync } from 'node:fs';
import { machineType } from '../../emulator/machines/ibm7090/index.ts';
import { imageOfColumns } from '../../isa/ibm7090/row-binary.ts';
import { bootMediumOf } from '../../programs/assembly.ts';
import '../../runs/node/package.ts';

const FOLDER = new URL('../isa/fap/', import.meta.url);
const read = (file) => readFileSync(new URL(file, FOLDER), 'utf8');

export const FAP_SOURCES = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.fap'))
  .map((name) => ({ name, text: read(name), punched: read(name.replace('.fap', '.punched')).trimEnd().split('\n') }));

/** The 24 words of a row binary card. */
export function wordsOfCard(columns) {
  const halves = imageOfColumns(columns);
  return Array.from({ length: 24 }, (_, word) => (BigInt(halves[2 * word]) << 18n) | BigInt(halves[2 * word + 1]));
}

/** In octal, less the zeros at its end. */
export const cardText = (words) =>
  words
    .map((word) => word.toString(8))
    .join(' ')
    .replace(/( 0)+$/, '');

/** The cards that `asm` writes, after the loader's. */
export const punchedBy = (program) => bootMediumOf(machineType, program).cards.slice(1).map(wordsOfCard).map(cardText);
