/** What a run with a person's own material is called, and which of its media are theirs and which the sample's. */
import { someOf } from '../common/numbers.ts';
import { fileNameOf } from '../common/paths.ts';
import type { PlainStep, RunBook } from '../emulator/operator/run-book.ts';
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
  const actions = steps.flatMap((step) => [step, ...(step.replies ?? [])].flatMap((each) => each.do ?? []));
  const mounted = actions.flatMap((action) => (action.type === 'mount' && !action.blank ? action.medium : []));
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
  const isOurs = (name: string) => used.has(name) && !stock.supplied.has(name) && !stock.withheld.has(name);
  const samples = names.filter(
    (name) => isOurs(name) && (media[name].sample || media[name].question || (media[name].role && media[name].notWith)),
  );
  const withheld = names.filter((name) => stock.withheld.has(name) && media[name].role);
  const unused = names.filter(
    (name) => stock.supplied.has(name) && !used.has(name) && (stock.isGiven(name) || media[name].collection),
  );
  const listed = (some: readonly string[]) => someOf(some, names.length);
  return {
    summary: samples.length > 0 ? [`Taken from the sample: ${listed(samples)}.`] : [],
    warnings: [
      ...withheld.map((name) => `No ${name} was given, and the sample's is not applied to your own file.`),
      ...unused.map(
        (name) =>
          `With these inputs the run has no use for ${stock.isGiven(name) ? `your ${name}` : 'the collection'}, which is not searched or loaded.`,
      ),
    ],
  };
}
