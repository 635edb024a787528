/** What a run with a person's own material is called, and which of its media are theirs and which the sample's. */
import { someOf } from '../common/numbers.ts';
import { fileNameOf } from '../common/paths.ts';
import { actionsOf } from '../emulator/operator/plan.ts';
import type { BookMedium, PlainStep, RunBook } from '../emulator/operator/run-book.ts';
import type { Stock } from './stock.ts';

const LONGEST_QUOTATION = 80;
const MOST_FILES_NAMED = 3;

function clipped(text: string): string {
  const characters = [...text.replace(/[\p{Cc}\s]+/gu, ' ').trim()];
  return characters.slice(0, LONGEST_QUOTATION).join('') + (characters.length > LONGEST_QUOTATION ? '…' : '');
}

export function titleOf({ title, ownTitle }: RunBook, files: readonly string[], questions: readonly string[]): string {
  if (files.length + questions.length === 0) return title;
  const asked = someOf(
    questions.map((question) => `“${clipped(question)}”`),
    1,
  );
  const named = someOf(
    files.map((file) => clipped(fileNameOf(file))),
    MOST_FILES_NAMED,
  );
  return `${ownTitle ?? title}${asked && ` for ${asked}`}${named && `, with ${named}`}`;
}

/** The book's media that its steps mount or type, and those that they are made from. `typed` are those read line by line. */
export function mediaInUse(
  { media }: RunBook,
  steps: readonly PlainStep[],
  typed: Iterable<string>,
  stock: Stock,
): Set<string> {
  const mounted = actionsOf(steps).flatMap((action) => (action.type === 'mount' && !action.blank ? action.medium : []));
  const used = new Set([...typed, ...mounted].filter((name) => Object.hasOwn(media, name)));
  for (const name of used) {
    const { from, changes } = stock.isGiven(name) ? { from: undefined, changes: undefined } : media[name];
    for (const origin of [from, changes]) if (origin !== undefined) used.add(origin);
  }
  return used;
}

/** For a run that has any of a person's own material. */
export function describeMedia({ media }: RunBook, used: ReadonlySet<string>, stock: Stock) {
  const names = Object.keys(media);
  const isSample = ({ sample, question, role, notWith }: BookMedium) => sample || question || (role && notWith);
  const isReplaced = (name: string) => names.some((other) => media[other].from === name && stock.isGiven(other));
  const samples = names.filter(
    (name) => isSample(media[name]) && used.has(name) && !stock.supplied.has(name) && !stock.withheld.has(name),
  );
  const withheld = names.filter(
    (name) => stock.withheld.has(name) && media[name].role && media[name].kind !== 'tape' && !isReplaced(name),
  );
  const unused = names.filter((name) => stock.supplied.has(name) && !used.has(name));
  const origins = unused.flatMap((name) => {
    if (stock.isGiven(name)) return `the input ${name}`;
    return media[name].collection ? 'the collection' : [];
  });
  return {
    summary: [
      ...(samples.length > 0 ? [`Taken from the sample: ${someOf(samples, names.length)}.`] : []),
      ...withheld.map((name) => `Nothing was given as ${name}, and the sample's is not applied to your own file.`),
    ],
    warnings: origins.map((origin) => `Beside your other inputs, this run makes no use of ${origin}.`),
  };
}
