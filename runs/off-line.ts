/** The off-line machines of any run: those that a medium goes `through`, and those that print and punch its tapes. */
import { InputError } from '../common/input-error.ts';
import { equipmentOf, type MachineType } from '../emulator/core/machine-type.ts';
import type { Session } from '../emulator/operator/session.ts';
import type { OfflineInput } from '../programs/system.ts';
import { writeMedium } from '../tapes/formats/medium.ts';
import {
  isBlank,
  MEDIUM_NOUNS,
  type Medium,
  type MediumKind,
  type MediumOf,
  type Tape,
  tapeOf,
  textOf,
} from '../tapes/media.ts';
import { cardsToTape } from '../tapes/off-line/card-to-tape.ts';
import type { Passage } from '../tapes/off-line/equipment.ts';
import { tapeToCards, textOfCards } from '../tapes/off-line/tape-to-cards.ts';
import { printTape } from '../tapes/off-line/tape-to-print.ts';
import type { Brief } from './brief.ts';
import { reelsOf } from './films.ts';

function taking<Kind extends MediumKind>(kind: Kind, { file, medium }: OfflineInput): MediumOf<Kind> {
  if (medium.kind === kind) return medium as MediumOf<Kind>;
  throw new InputError(
    `${file}: it is ${MEDIUM_NOUNS[medium.kind]}, and its off-line machine takes ${MEDIUM_NOUNS[kind]}.`,
  );
}

export const offLineMachines = (type: MachineType): Record<string, (input: OfflineInput) => Medium> => ({
  'card-to-tape': (input) => cardsToTape(taking('deck', input), equipmentOf(type), input),
  'tape-to-cards': (input) => tapeToCards(taking('tape', input), equipmentOf(type), input),
});

/** A file that was printed or punched from a tape. One that could not be has no bytes, and a warning says why. */
export interface OffLineFile {
  readonly file: string;
  readonly bytes?: Uint8Array;
  readonly warnings: readonly string[];
}

/** The reels of a series that the machine wrote, end to end. */
function writtenTape(session: Session, name: string): Tape {
  const written = reelsOf(session, name).filter(({ tape }) => session.shelf.suppliedName(tape) === undefined);
  return tapeOf(written.flatMap(({ tape }) => tape.records));
}

function made(
  session: Session,
  file: string,
  from: string,
  make: (tape: Tape, passage: Passage) => Uint8Array | undefined,
): OffLineFile[] {
  const tape = writtenTape(session, from);
  if (isBlank(tape)) return [];
  const warnings: string[] = [];
  try {
    const bytes = make(tape, { file: `${file}, from tape ${from}`, warn: (message) => warnings.push(message) });
    return bytes ? [{ file, bytes, warnings }] : [];
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return [{ file, warnings: [`${error.message} The file was not made.`] }];
  }
}

/** A run's printouts and punchouts, as its tapes now stand. */
export function offLineFiles(
  session: Session,
  { printouts = {}, punchouts = {} }: Pick<Brief, 'printouts' | 'punchouts'>,
): OffLineFile[] {
  const equipment = equipmentOf(session.type);
  const printed = Object.entries(printouts).flatMap(([file, order]) => {
    const { from, carriageControl } = typeof order === 'string' ? { from: order, carriageControl: undefined } : order;
    return made(session, file, from, (tape, passage) => {
      const printout = printTape(tape, equipment, passage, carriageControl);
      if (printout?.hasControl && carriageControl === undefined && !equipment.blocking)
        passage.warn(
          `${passage.file}: it looks like a listing, so each line's first character moved the paper and was not printed.`,
        );
      return printout && writeMedium(textOf(printout.text));
    });
  });
  const punched = Object.entries(punchouts).flatMap(([file, from]) =>
    made(session, file, from, (tape, passage) => {
      const deck = tapeToCards(tape, equipment, passage);
      return writeMedium(file.endsWith('.txt') ? textOf(textOfCards(deck, equipment)) : deck);
    }),
  );
  return [...printed, ...punched];
}
