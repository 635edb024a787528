/** What a visitor is told of a run. A book's story is about its samples, so each part goes when its sample does. */
import { someOf } from '../common/numbers.ts';
import { fileNameOf } from '../common/paths.ts';
import type { RunBook, RunData } from '../emulator/operator/run-book.ts';
import type { RetrievalSystem } from '../programs/system.ts';
import type { Brief } from './brief.ts';
import type { Stock } from './stock.ts';

/** `used` are the book's media that the run uses, and `files` the names of those given, which may be a `sample` of ours. */
export function storyOf(
  { media, lookUp, story = {} }: RunBook,
  system: RetrievalSystem | undefined,
  stock: Stock,
  used: ReadonlySet<string>,
  { files, questions }: Readonly<Record<'files' | 'questions', readonly string[]>>,
  sample?: RunData,
): Pick<Brief, 'story' | 'data'> {
  const { text, cards, data: inBook = [], result, opensAt, showpiece, seconds } = story;
  const isKept = (name: string) => !stock.supplied.has(name) && !stock.withheld.has(name);
  const written = Object.keys(media).filter((name) => media[name].lines && media[name].role);
  const isAllSample = stock.supplied.size + questions.length === 0;
  const hasItsCards = lookUp
    ? isAllSample
    : written.filter((name) => media[name].question ?? written.length === 1).every(isKept);
  const samples = [...used].filter(isKept).flatMap((name) => system?.samples[media[name].sample ?? ''] ?? []);
  const isRebuilt = Object.values(media).some(({ program }) => program);
  const own: RunData[] = files.length > 0 ? [sample ?? { standing: 'own', about: someOf(files.map(fileNameOf)) }] : [];
  return {
    story: {
      opensAt,
      showpiece,
      ...(hasItsCards && { cards }),
      ...((isAllSample || !isRebuilt) && { text, result, seconds }),
    },
    data: [...own, ...(hasItsCards ? inBook : []), ...samples.map(({ standing, about }) => ({ standing, about }))],
  };
}
