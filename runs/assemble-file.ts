/** Assembles a person's source. */

import { InputError } from '../common/input-error.ts';
import { holds } from '../common/store.ts';
import type { MachineType } from '../emulator/core/machine-type.ts';
import { assemble } from '../isa/assembler/assemble.ts';
import type { Program } from '../isa/assembler/dialect.ts';
import { seemsFixed } from '../tapes/formats/deck/fixed.ts';
import { recogniseDeck } from '../tapes/formats/deck/recognise.ts';
import { readDeck } from '../tapes/formats/deck.ts';
import { linesOfMedium } from '../tapes/formats/medium.ts';
import { readText } from '../tapes/formats/text.ts';
import { firstUnprintable } from '../tapes/formats/text-deck.ts';
import { MOST_SOURCE_BYTES } from '../tapes/limits.ts';
import { fileIn, type InputFile, sourceText } from './input-file.ts';

type Warn = (message: string) => void;

/** A text file, or a deck of cards in any format. */
function punchedSource({ keypunch }: MachineType, file: InputFile, warn?: Warn): string {
  const bytes = file.read(MOST_SOURCE_BYTES);
  if (recogniseDeck(bytes, keypunch, { file: file.name, note() {} }) === 'text') {
    const text = readText(bytes, file.name);
    if (!seemsFixed(text)) return text;
  }
  const deck = readDeck(bytes, file.name, { keypunch, warn });
  const holes = firstUnprintable(deck, keypunch);
  if (holes) throw new InputError(`${file.name}: ${holes} is no character, so this is not a deck of source cards.`);
  return linesOfMedium(deck, keypunch)
    .map((line) => `${line.trimEnd()}\n`)
    .join('');
}

/** Only a file that has a home can include others. */
export function assembleFile(type: MachineType, file: InputFile, warn?: Warn): Program {
  const { store, path: main = file.name } = file.home ?? {};
  const text = type.dialect.assembleFile ? punchedSource(type, file, warn) : sourceText(file);
  const program = assemble(type.dialect, main, (path) => {
    if (path === main) return text;
    return store && holds(store, path) ? sourceText(fileIn(store, path)) : undefined;
  });
  for (const warning of program.warnings) warn?.(warning);
  return program;
}
