/** The corrections made to the 7090 since its first revision, by name. docs/development.md says how to add one. */
import { revisionsOf } from '../../core/revisions.ts';

const second = (corrects: string) => ({ revision: 2, corrects });

export const REVISIONS = revisionsOf({
  'write-fetches-ahead': second(
    'A write takes each word from storage one word ahead of the unit, and the first at once.',
  ),
  'transfer-in-channel-at-once': second('A TCH is followed before the next instruction.'),
  'record-end-outlasts-count': second(
    'An IOSP or IOST whose count ends with the record leaves the end of the record for the next command.',
  ),
  'card-ends-record': second('The end of a card or a line ends the IORP or IORT that writes it.'),
  'load-needs-a-command': second('An LCH after a select that had no RCH is an I-O check.'),
  'select-clears-registers': second("A read or write select clears the channel's registers."),
  'traps-outlast-selects': second(
    'No trap parts a select from the next instruction, and an enabled trap is not lost or put off by a later select.',
  ),
  'check-trap-disconnects': second('A tape check that is enabled to trap ends the read at the bad character.'),
  'load-point-gap': second('A long gap lies between the load point and the first record.'),
  'parity-track': second(
    'Reading in the wrong mode is a tape check even if no character of the record has a parity bit.',
  ),
  'false-tape-mark': second('A BCD record that begins as a tape mark does is a tape check, and loses two characters.'),
  'blank-reel-skips': second('A read that wants no word does not wait on a blank reel.'),
  'empty-reader-ends-file': second('A reader that has had no cards gives one end of file, though not to LOAD CARDS.'),
  'nullified-index': second("Storage nullification hides an index register's top bit from tests and stores."),
  '704-input-output': second(
    "The 704's sense and tape tests are trapped, and its copies, untrapped, are an I-O check.",
  ),
});

/** Which corrections a machine has. */
export type Corrections = Readonly<Record<keyof typeof REVISIONS.corrections, boolean>>;

export function correctionsOf(machine: { readonly revision: number }): Corrections {
  const names = Object.keys(REVISIONS.corrections) as (keyof Corrections)[];
  return Object.fromEntries(names.map((name) => [name, REVISIONS.inForce(name, machine)])) as Corrections;
}
