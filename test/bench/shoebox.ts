import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../../common/random.ts';
import { scratchFile } from './measure.ts';
import { tenfold } from './tenfold.ts';

/** The limit. At six cards each, and seven for the two in three that cite others, they are also its 100,000 cards. */
const ITEMS = 15_000;
const FIND = 'FIND SORT* NOT TAPE IN T,K';

function collection(count) {
  const random = new Random(1);
  const word = () => Array.from({ length: 6 }, () => String.fromCharCode(random.between(97, 122))).join('');
  const cited = () => Array.from({ length: 3 }, () => String(random.between(0, count / 2)));
  return Array.from({ length: count }, (_, at) =>
    JSON.stringify({
      id: String(at),
      title: `${word()} ${word()} ${word()}`,
      authors: [`${word()}, A.`],
      year: random.between(1950, 1971),
      terms: [random.pick(['sorting', 'tape', 'paging']), word()],
      cites: at % 3 === 0 ? [] : cited(),
    }),
  ).join('\n');
}

const typing = (...commands) => ['--input', `typed=${scratchFile('typed.txt', commands.join('\n'))}`];

/** Throws unless the sitting typed this. */
function expectTyped({ out }, pattern) {
  const text = readFileSync(join(out, 'typewriter.txt'), 'utf8');
  if (!pattern.test(text)) throw new Error(`SHOEBOX did not type ${pattern}, but ended: ${text.slice(-500)}`);
}

export async function bench() {
  const saved = new Map();
  await tenfold(
    'SHOEBOX, 15,000 items: load, FIND, CITED, SORT, SAVE',
    ITEMS,
    (count) => [
      ...['shoebox', '--collection', scratchFile('items.jsonl', collection(count))],
      ...typing(FIND, 'CITED', 'SORT 11', 'SAVE'),
    ],
    (run, count) => {
      expectTyped(run, /CITED BY IS IN.*IS SORTED.*IS SAVED/s);
      saved.set(count, scratchFile(`file-${count}.tap`, readFileSync(join(run.out, 'file.tap'))));
    },
  );
  await tenfold(
    'SHOEBOX, that tape: load, FIND, LUHN ALL, LIST',
    ITEMS,
    (count) => ['shoebox', '--input', `saved=${saved.get(count)}`, ...typing(FIND, 'LUHN ALL', 'LIST')],
    (run, count) => expectTyped(run, new RegExp(`CODE OF ${count} OUT OF ${count}.*IS LISTED`, 's')),
  );
}
