/** A coordinate index twice, side by side, as it was bound. It only reads the printout, as a person would. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { DeviceState } from '../../../runs/room/protocol.ts';
import { inNumberOrder, numbersIn, readIndex } from '../../../tapes/formats/coordinate-index.ts';
import { useRoom } from './connection.ts';

const TERMS_IN_SIGHT = 60;

interface SetProps {
  readonly side: string;
  readonly groups: ReadonlyMap<string, readonly string[]>;
  readonly chosen?: string;
  readonly common: ReadonlySet<string>;
  choose(term: string): void;
}

function IndexSet({ side, groups, chosen, common, choose }: SetProps) {
  const [wanted, setWanted] = useState('');
  const found = [...groups].filter(([term]) => term.includes(wanted.toUpperCase()));
  const marked = (piece: string) => (common.has(piece) ? <mark>{piece}</mark> : piece);
  return (
    <section class="index-set" aria-label={`${side} set`}>
      <input
        aria-label={`Find a term in the ${side} set`}
        placeholder="Find a term"
        onInput={(event) => setWanted(event.currentTarget.value)}
      />
      <div class="leaf">
        {found.slice(0, TERMS_IN_SIGHT).map(([term, rows]) => (
          <div key={term}>
            <button type="button" class="term" aria-pressed={term === chosen} onClick={() => choose(term)}>
              {term}
            </button>
            <pre>{rows.map((row) => `${row.slice(8)}\n`.split(/(\w+)/).map(term === chosen ? marked : String))}</pre>
          </div>
        ))}
        {found.length > TERMS_IN_SIGHT && (
          <p>{found.length - TERMS_IN_SIGHT} more terms follow. Type part of one to find it.</p>
        )}
      </div>
    </section>
  );
}

export function TwinIndex({ id, view }: DeviceState) {
  const { connection } = useRoom();
  const [printout, setPrintout] = useState('');
  const [left, chooseLeft] = useState<string>();
  const [right, chooseRight] = useState<string>();
  useEffect(() => {
    const fetching = new AbortController();
    fetch(`api/${connection.path('media', id)}`, { signal: fetching.signal })
      .then((response) => response.text())
      .then(setPrintout, () => {});
    return () => fetching.abort();
  }, ['lines' in view && view.lines]);
  const groups = useMemo(() => readIndex(printout), [printout]);
  if (groups.size === 0) return <p>The index appears here once its pages have been printed.</p>;

  const numbersOf = (term = '') => numbersIn(groups.get(term));
  const common = inNumberOrder(numbersOf(left).filter((number) => numbersOf(right).includes(number)));
  const shared = { groups, common: new Set(common) };
  return (
    <>
      <p role="status">{left && right ? `In common: ${common.join(', ') || 'none'}` : 'Choose a term in each set.'}</p>
      <div class="twin-index">
        <IndexSet side="left" chosen={left} choose={chooseLeft} {...shared} />
        <IndexSet side="right" chosen={right} choose={chooseRight} {...shared} />
      </div>
    </>
  );
}
