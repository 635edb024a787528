/** The corrections made to the 160-A since its first revision, by name. docs/development.md says how to add one. */
import { revisionsOf } from '../../core/revisions.ts';

export const REVISIONS = revisionsOf({
  'run-enters-and-sweeps': {
    revision: 2,
    corrects:
      'With the lever at ENTER, START stores one word; at SWEEP, it reads through storage. It used to run the program.',
  },
  'moving-tape-not-ready': {
    revision: 3,
    corrects:
      'A tape is not ready while it rewinds, searches, writes a mark, runs on to a gap or has a write checked. A file mark or the load point shows only when it is reached, and a search that finds no mark shows the end of the tape.',
  },
  'transfers-share-a-record': {
    revision: 3,
    corrects:
      'At low density, inputs or outputs in a row share one tape record. At either, an input ends with its last word and not at the gap.',
  },
  'load-goes-on': {
    revision: 3,
    corrects: 'Another load from paper tape goes on at the next address. It used to overwrite the last word loaded.',
  },
  'clear-format-frees-paper': {
    revision: 3,
    corrects: "The printer's code 0610 also cancels 0606, which holds the paper.",
  },
  'parity-track': {
    revision: 3,
    corrects: 'Reading in the wrong mode is a parity error even if no character of the record has a parity bit.',
  },
});
