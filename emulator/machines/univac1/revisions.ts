/** The corrections made to the UNIVAC I since its first revision, by name. docs/development.md says how to add one. */
import { revisionsOf } from '../../core/revisions.ts';

export const REVISIONS = revisionsOf({
  'reel-of-2000-blocks': {
    revision: 2,
    corrects: 'A reel holds 2,000 blocks. It used to hold 30,000.',
  },
  'reel-change-time': {
    revision: 2,
    corrects:
      'Changing a reel that was locked out, or printed to its end, takes half a minute, and the printer waits for its servo. It used to take no time.',
  },
});
