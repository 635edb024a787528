/** What the 7090's off-line machines do for MCOAG and for IBSYS. */

import { equipmentOf } from '../../../emulator/core/machine-type.ts';
import { machineType } from '../../../emulator/machines/ibm7090/index.ts';
import { linesOfMedium } from '../../../tapes/formats/medium.ts';
import { punchDeck } from '../../../tapes/formats/text-deck.ts';
import type { Medium, Tape } from '../../../tapes/media.ts';
import { filesOfDeck, tapeOfFiles } from '../../../tapes/off-line/card-to-tape.ts';
import { printTape } from '../../../tapes/off-line/tape-to-print.ts';
import type { OfflineInput } from '../../system.ts';

const EQUIPMENT = equipmentOf(machineType);
export const TAPE_CODE = EQUIPMENT.code;

const DATE = '$DATE          072165';
const FORTRAN_JOB = ['$JOB           TAPEWORKS', '$EXECUTE       FORTRAN', '*     ID       TAPEWORKS', '*     XEQ'];
const LAST_FILE = ['$IBSYS', '$STOP'];

/** One file, a record to a text, each at its own length. */
export const bcdTape = (texts: readonly string[]) => tapeOfFiles([texts], { ...EQUIPMENT, cardLength: 0 });

/** IBSYS's input tape. A deck with no control cards of its own is taken for a FORTRAN II program to compile and run. */
export function jobTape(input: OfflineInput): Tape {
  const { file, medium } = input;
  const { keypunch } = EQUIPMENT;
  const deck = medium.kind === 'deck' ? medium : punchDeck(linesOfMedium(medium, keypunch), keypunch, file);
  const [first, ...later] = filesOfDeck(deck, EQUIPMENT, input);
  const [date, ...job] = first[0]?.startsWith('$DATE') ? first : [DATE, ...first];
  const opening = job[0]?.startsWith('$') ? [] : FORTRAN_JOB;
  // The job may have closed its last file itself.
  if (later.at(-1)?.length === 0) later.pop();
  return tapeOfFiles([[date, ...opening, ...job], ...later, LAST_FILE], EQUIPMENT);
}

/** The account that a book may ask for in place of a printout. */
export function printedListing(tape: Medium | undefined): string {
  if (tape?.kind !== 'tape') return '';
  return printTape(tape, EQUIPMENT, { file: 'listing', warn() {} }, true)?.text ?? '';
}
