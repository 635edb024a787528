import { CDC_026 } from '../../isa/characters/keypunch.ts';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';
import { readMedium } from '../../tapes/formats/medium.ts';
import { writeTape } from '../../tapes/formats/tape/image.ts';
import { MOST_CARDS, MOST_CITATIONS, MOST_TAPE_RECORDS } from '../../tapes/limits.ts';
import { tapeOf } from '../../tapes/media.ts';
import { report } from './measure.ts';

const medium = (kind) => async (bytes) => readMedium(kind, bytes, 'file', { keypunch: CDC_026 });
const bibliography = (bytes) => readBibliography(bytes, 'file');
const repeated =
  (text, head = '') =>
  (count) =>
    Buffer.from(head + text.repeat(count));
const reel = (count) => writeTape(tapeOf(Array(count).fill({ frames: new Uint8Array(count > 1e5 ? 2 : 720).fill(1) })));

/** What is read, how to make so many of it, a large real count, and the limit. */
const INPUTS = [
  ['tape records', medium('tape'), reel, 14_000, MOST_TAPE_RECORDS],
  ['cards', medium('deck'), repeated(`${'A'.repeat(72)}\n`), 100_000, MOST_CARDS],
  [
    'citations as JSON Lines',
    bibliography,
    repeated('{"title":"A title","terms":["a","b"]}\n'),
    300_000,
    MOST_CITATIONS,
  ],
  ['citations as CSV', bibliography, repeated('A title,a;b\n', 'title,terms\n'), 300_000, MOST_CITATIONS],
  ['citations as RIS', bibliography, repeated('TY  - JOUR\nTI  - A title\nER  -\n'), 300_000, MOST_CITATIONS],
];

export async function bench() {
  for (const [what, read, make, count, limit] of INPUTS) {
    const time = async (size) => {
      const bytes = make(size);
      const began = performance.now();
      const refused = await read(bytes).then(
        () => false,
        () => true,
      );
      if (refused !== size > limit) throw new Error(`${size} ${what}: refused is ${refused}.`);
      return (performance.now() - began) / 1000;
    };
    const [whole, tenth, refusal] = [await time(count), await time(count / 10), await time(limit + 1)];
    const figure = `${whole.toFixed(2)} s, ${(whole / tenth).toFixed(0)} x a tenth; refusal ${refusal.toFixed(2)} s`;
    report(`reading ${count} ${what}`, figure, 'refusal in 1 s', refusal < 1);
  }
}
