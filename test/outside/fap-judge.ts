// Has IBM's own FAP, under IBSYS on our 7090, assemble a source.
import { printedListing } from '../../programs/mcoag/host/off-line.ts';
import { runBook } from '../support/machines.ts';

const OPENING = ['$JOB           FAP', '$EXECUTE       FORTRAN', '*     ID       FAP', '*     FAP'];
const WORD = (1n << 36n) - 1n;
const FRAMES_A_WORD = 6;
/** The 7 and 9 holes of column 1, which mark a column binary card. */
const BINARY_MARK = 5n << 24n;

function wordsOfRecord({ frames }) {
  return Array.from({ length: 24 }, (_, word) =>
    [...frames.slice(word * FRAMES_A_WORD, (word + 1) * FRAMES_A_WORD)].reduce(
      (value, frame) => (value << 6n) | BigInt(frame & 0o77),
      0n,
    ),
  );
}

/** FAP punches in columns and we in rows, so its absolute cards have a mark that ours lack, and their check sums count it. */
function unmarked([head, sum, ...words]) {
  if (head >> 24n !== BINARY_MARK >> 24n) return [head, sum, ...words];
  const bare = head - BINARY_MARK;
  const isTransfer = bare >> 18n === 0n;
  return [bare, isTransfer ? bare : ((sum + WORD - BINARY_MARK - 1n) % WORD) + 1n, ...words];
}

/** `cards` are the punched cards, as 24 words each. `listed` is each word in the listing, with its address. */
export async function askFap(tapes, lines) {
  const run = await runBook('ibsys', { ...tapes, job: [...OPENING, ...lines] });
  const listing = printedListing(run.output('listing'));
  const { records } = run.output('scratch-a8');
  // The punch tape has a file for the job's own card, and then one for the program.
  const [, first, last] = [-1, ...records.flatMap(({ frames }, at) => (frames.length === 0 ? [at] : []))];
  const listed = [...listing.matchAll(/^.{5}([0-7]{5}) ([-+ ])([0-7][0-7 ]{11,14})/gm)].flatMap(
    ([, address, sign, fields]) => {
      const digits = fields.replaceAll(' ', '');
      const word = BigInt(`0o${digits}`) | (sign === '-' ? 1n << 35n : 0n);
      return digits.length === 12 ? [[Number.parseInt(address, 8), word]] : [];
    },
  );
  return {
    listing,
    listed,
    cards: records
      .slice(first + 1, last)
      .map(wordsOfRecord)
      .map(unmarked),
  };
}
