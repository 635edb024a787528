/** The card-to-tape and tape-to-printer machines that stood beside a 7090, for running IBSYS. */

import { InputError } from '../../../common/input-error.ts';
import { externalCode, IBM_BCD } from '../../../isa/characters/bcd.ts';
import { IBM_026 } from '../../../isa/characters/keypunch.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import { firstUnprintable } from '../../../tapes/formats/text-deck.ts';
import { type Medium, TAPE_MARK, type Tape, tapeOf } from '../../../tapes/media.ts';
import { withParity } from '../../../tapes/parity.ts';
import type { OfflineInput } from '../../system.ts';

export const TAPE_CODE = externalCode(IBM_BCD);
const CARD_RECORD = 84;
const RECORD_MARK = '|';
const SPACING: Readonly<Record<string, string>> = { '1': '\f', '0': '\n', '-': '\n\n' };

/** One file, a record to a text. */
export function bcdTape(texts: readonly string[]): Tape {
  return tapeOf([...texts.map((text) => ({ frames: withParity(TAPE_CODE.encode(text), 'even') })), TAPE_MARK]);
}

/** IBSYS's input tape. A deck with no control cards of its own is taken for a FORTRAN II program to compile and run. */
export function jobTape({ file, medium }: OfflineInput): Tape {
  const holes = medium.kind === 'deck' ? firstUnprintable(medium, IBM_026) : undefined;
  if (holes) throw new InputError(`${file}: ${holes} is no character, and cannot go on a BCD tape.`);
  const cards = linesOfMedium(medium, IBM_026);
  const opening = ['$JOB           TAPEWORKS', '$EXECUTE       FORTRAN', '*     ID       TAPEWORKS', '*     XEQ'];
  const job = ['$DATE          072165', ...(cards[0]?.startsWith('$') ? [] : opening), ...cards];
  const files = [job, ['$IBSYS', '$STOP']].map((texts) => bcdTape(texts.map((text) => text.padEnd(CARD_RECORD))));
  return tapeOf(files.flatMap(({ records }) => records));
}

/** A line's first character is its carriage control, and record marks part the lines of a record. */
export function printedListing(tape: Medium | undefined): string {
  const records = tape?.kind === 'tape' ? tape.records : [];
  const lines = records
    .flatMap(({ frames }) => TAPE_CODE.decode(frames).split(RECORD_MARK))
    .filter((line) => line !== '');
  return lines.map((line) => `${SPACING[line[0]] ?? ''}${line.slice(1).trimEnd()}\n`).join('');
}
