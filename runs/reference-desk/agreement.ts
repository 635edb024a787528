/** Sets the systems' answers against one another. Two equal counts need not be the same citations. */
import { groupBy } from '../../common/group-by.ts';
import type { Compared } from './protocol.ts';

type Hits = Compared['hits'];

const keyOf = ({ id, title }: Hits[number]) => JSON.stringify([id, title]);

/** A file may hold a citation twice, so each of `others` cancels only one. */
function beyond(hits: Hits, others: Hits): Hits {
  const unmatched = groupBy(others, keyOf);
  return hits.filter((hit) => !unmatched.get(keyOf(hit))?.pop());
}

export interface Agreement {
  /** The systems that gave the commonest answer; of two as common, the longer. */
  readonly agreed: readonly Compared[];
  /** Those that gave another: what each found besides, and what it missed. */
  readonly departures: ReadonlyMap<Compared, { readonly more: Hits; readonly fewer: Hits }>;
}

export function agreementOf(results: readonly Compared[]): Agreement {
  const answered = results.filter(({ row }) => row.found !== undefined);
  const alike = groupBy(answered, ({ hits }) => hits.map(keyOf).sort().join());
  const [agreed = []] = [...alike.values()].sort(
    (one, other) => other.length - one.length || other[0].hits.length - one[0].hits.length,
  );
  const usual = agreed[0]?.hits ?? [];
  const others = answered.filter((result) => !agreed.includes(result));
  return {
    agreed,
    departures: new Map(
      others.map((each) => [each, { more: beyond(each.hits, usual), fewer: beyond(usual, each.hits) }]),
    ),
  };
}
