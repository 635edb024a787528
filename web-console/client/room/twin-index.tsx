/** A coordinate index twice, side by side, as it was bound. It only reads the printout, as a person would. */
import { useEffect, useMemo, useState } from 'preact/hooks';
import { grouped, someOf } from '../../../common/numbers.ts';
import type { PrinterView } from '../../../emulator/core/device-views.ts';
import { parseQuestion, termsOf } from '../../../programs/question.ts';
import type { DeviceState } from '../../../runs/room/protocol.ts';
import { columnsOf, inNumberOrder, numbersIn, readIndex } from '../../../tapes/formats/coordinate-index.ts';
import { respond } from '../api.ts';
import { useRoom } from './connection.ts';

const TERMS_IN_SIGHT = 60;
const MOST_REPORTS_NAMED = 30;
const DIGITS = [...'0123456789'];

interface SetProps {
  readonly side: string;
  readonly groups: ReadonlyMap<string, readonly string[]>;
  readonly chosen?: string;
  readonly common: ReadonlySet<string>;
  choose(term: string): void;
}

function IndexSet({ side, groups, chosen, common, choose }: SetProps) {
  const [wanted, setWanted] = useState(chosen ?? '');
  const found = [...groups].filter(([term]) => term.includes(wanted.trim().toUpperCase()));
  return (
    <section class="index-set" aria-label={`${side} set`}>
      <input
        aria-label={`Find a term in the ${side} set`}
        placeholder="Find a term"
        value={wanted}
        onInput={(event) => setWanted(event.currentTarget.value)}
      />
      <div class="leaf">
        <p class="numbers digits">
          {DIGITS.map((digit) => (
            <span key={digit}>{digit}</span>
          ))}
        </p>
        {found.slice(0, TERMS_IN_SIGHT).map(([term, rows]) => (
          <div key={term}>
            <button type="button" class="term" aria-pressed={term === chosen} onClick={() => choose(term)}>
              {term}
            </button>
            <p class="numbers">
              {rows.flatMap(columnsOf).map((number, place) => (
                <span key={place}>{term === chosen && common.has(number) ? <mark>{number}</mark> : number}</span>
              ))}
            </p>
          </div>
        ))}
        <p role="status">
          {found.length === 0 && `No term holds "${wanted.trim()}".`}
          {found.length > TERMS_IN_SIGHT &&
            `${grouped(found.length - TERMS_IN_SIGHT)} more terms follow. Type part of one to find it.`}
        </p>
      </div>
    </section>
  );
}

function verdictOn(common: readonly string[]): string {
  if (common.length === 0) return 'No report is under both terms.';
  return `In common: report${common.length > 1 ? 's' : ''} ${someOf(common, MOST_REPORTS_NAMED)}.`;
}

function Sets({ groups }: Pick<SetProps, 'groups'>) {
  const [question] = useRoom().room.asked ?? [];
  const asked = question
    ? termsOf(parseQuestion(question, Number.POSITIVE_INFINITY)).filter((term) => groups.has(term))
    : [];
  const [left, chooseLeft] = useState(asked.at(0));
  const [right, chooseRight] = useState(asked.at(1));
  const numbersOf = (term = '') => numbersIn(groups.get(term));
  const common = inNumberOrder(numbersOf(left).filter((number) => numbersOf(right).includes(number)));
  const shared = { groups, common: new Set(common) };
  return (
    <>
      <p role="status">
        {left && right
          ? verdictOn(common)
          : 'Choose a term in each set. A report stands in the column of its last digit.'}
      </p>
      <div class="twin-index">
        <IndexSet side="left" chosen={left} choose={chooseLeft} {...shared} />
        <IndexSet side="right" chosen={right} choose={chooseRight} {...shared} />
      </div>
    </>
  );
}

export function TwinIndex({ id, view }: DeviceState<PrinterView>) {
  const { connection, view: room } = useRoom();
  const [printout, setPrintout] = useState<string>();
  useEffect(() => {
    let isWanted = true;
    respond(connection.path('media', id))
      .then((response) => response.text())
      .then(
        (text) => isWanted && setPrintout(text),
        () => {},
      );
    return () => {
      isWanted = false;
    };
  }, [room.wait ? view.page : `${view.lines} lines`]);
  const groups = useMemo(() => readIndex(printout ?? ''), [printout]);
  if (printout === undefined) return null;
  return groups.size > 0 ? <Sets groups={groups} /> : <p>The index appears here once its pages have been printed.</p>;
}
