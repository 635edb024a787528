/** The five systems side by side, each as it finishes. */
import type { RefObject } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted, grouped, someOf } from '../../../common/numbers.ts';
import { type Agreement, agreementOf } from '../../../runs/reference-desk/agreement.ts';
import type { Compared, SystemOffered } from '../../../runs/reference-desk/protocol.ts';
import { saveText } from '../save-file.ts';
import { Refused, Remarks, Standing } from './bibliography.tsx';
import { type Comparison, goOn, stopComparing } from './comparing.ts';
import { useWayIn } from './material.ts';

const TITLES_SHOWN = 3;

/** To the second, as the command gives it. */
function duration(exact: number): string {
  const seconds = Math.round(exact);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  if (seconds === 0) return exact === 0 ? 'none' : 'under 1 s';
  return [hours > 0 && `${hours} h`, seconds >= 60 && `${minutes} min`, `${seconds % 60} s`].filter(Boolean).join(' ');
}

const billOf = (dollars?: number) => (dollars === undefined ? 'no rate' : `$${dollars.toFixed(2)}`);
const yearsOf = (results: readonly Compared[]) => someOf(results.map(({ row }) => String(row.year)));

function verdictOf({ results }: Comparison, { agreed, departures }: Agreement): string {
  const silent = results.filter(({ row }) => row.found === undefined);
  const found = agreed[0]?.hits.length ?? 0;
  const what = found === 0 ? 'nothing' : `${agreed.length > 1 ? 'the same ' : ''}${counted(found, 'citation')}`;
  const theSystems = (some: readonly Compared[]) => `The system${some.length > 1 ? 's' : ''} of ${yearsOf(some)}`;
  if (agreed.length === results.length) return `All five found ${what}. They differ in what it took.`;
  return [
    agreed.length > 0 && `${theSystems(agreed)} found ${what}.`,
    ...[...departures.keys()].map((each) => `${theSystems([each])} found ${grouped(each.hits.length)}.`),
    silent.length > 0 && `${theSystems(silent)} could not answer.`,
    'The reasons are below.',
  ]
    .filter(Boolean)
    .join(' ');
}

function Departure({ result, agreement: { agreed, departures } }: { result: Compared; agreement: Agreement }) {
  const { more = [], fewer = [] } = departures.get(result) ?? {};
  const told = (verb: string, hits: Compared['hits']) =>
    hits.length === 0 ? [] : `${verb}${hits.length > 1 ? ', such as' : ':'} “${hits[0].title}” (${hits[0].id}).`;
  const those = departures.size === 1 && agreed.length > 1 ? 'the others' : yearsOf(agreed);
  return (
    <Remarks
      kind="aside"
      remarks={[
        told(`It found ${grouped(more.length)} that ${those} did not`, more),
        told(`It missed ${grouped(fewer.length)} that ${those} found`, fewer),
      ].flat()}
    />
  );
}

function Figures({ row: { loadSeconds = 0, searchSeconds = 0, dollars } }: Compared) {
  return (
    <dl>
      <dt>To load</dt>
      <dd>{duration(loadSeconds)}</dd>
      <dt>To search</dt>
      <dd>{duration(searchSeconds)}</dd>
      <dt>Bill</dt>
      <dd>{billOf(dollars)}</dd>
    </dl>
  );
}

function Findings({ result, agreement }: { result: Compared; agreement?: Agreement }) {
  const { row, hits, asked } = result;
  const cuts = result.cuts.map((cut) => cut.replace('intake.csv has', "intake.csv, in its room's zip, has"));
  const departs = agreement?.departures.has(result);
  if (row.found === undefined) return <p class="warned why-not">{row.note}</p>;
  return (
    <>
      <Figures {...result} />
      <ul class="first-titles" aria-label="First titles" hidden={hits.length === 0}>
        {hits.slice(0, TITLES_SHOWN).map((hit, index) => (
          <li key={index} class="two-lines">
            {hit.title} <small>{hit.id}</small>
          </li>
        ))}
        {hits.length > TITLES_SHOWN && <li class="aside">and {grouped(hits.length - TITLES_SHOWN)} more</li>}
      </ul>
      <div class="notes">
        <Remarks kind={departs ? 'warned' : 'aside'} remarks={[row.note || [], departs ? cuts : []].flat()} />
        {agreement && <Departure result={result} agreement={agreement} />}
        <details>
          <summary>How it was asked</summary>
          <pre>{asked.join('\n').trimEnd()}</pre>
          <Remarks kind="aside" remarks={departs ? [] : cuts} />
        </details>
      </div>
    </>
  );
}

/** Takes the place of columns on a screen too narrow for five. */
function AtAGlance({ results }: Pick<Comparison, 'results'>) {
  return (
    <table class="at-a-glance">
      <thead>
        <tr>
          {['Year', 'Found', 'Machine time', 'Bill'].map((heading) => (
            <th key={heading}>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {results.map(({ row: { system, year, found, loadSeconds = 0, searchSeconds = 0, dollars } }) => (
          <tr key={system}>
            <th scope="row">{year}</th>
            {found === undefined ? (
              <td colSpan={3}>could not answer</td>
            ) : (
              [grouped(found), duration(loadSeconds + searchSeconds), billOf(dollars)].map((cell, at) => (
                <td key={at}>{cell}</td>
              ))
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function stateOf({ results, progress }: Comparison, index: number): string {
  if (index < results.length) return 'Could not answer';
  if (progress === undefined) return 'Not asked yet';
  return index === results.length ? `${progress}…` : 'Waiting its turn';
}

interface ColumnProps {
  readonly shown: Comparison;
  readonly system: SystemOffered;
  readonly index: number;
  readonly agreement?: Agreement;
}

function Column({ shown, system: { year, title, machine, run }, index, agreement }: ColumnProps) {
  const { enter, isOpening, refusal } = useWayIn(run, shown.question, shown.material, true);
  const result: Compared | undefined = shown.results[index];
  const found = result?.row.found;
  const isAtWork = shown.progress !== undefined && index === shown.results.length;
  return (
    <li class={result && agreement && !agreement.agreed.includes(result) ? 'departs' : undefined}>
      <h3>
        <b>{year}</b> <span>{title}</span> <small>{machine}</small>
      </h3>
      {found === undefined ? (
        <p class={`count${isAtWork ? ' working' : ''}`}>{stateOf(shown, index)}</p>
      ) : (
        <p class="count">
          <b>{grouped(found)}</b> found
        </p>
      )}
      {result && result.asked.length > 0 && (
        <div class="way-in" aria-live="polite">
          <button type="button" onClick={enter}>
            {isOpening ? 'Opening…' : `Open the ${year} room`}
          </button>
          <Refused heard={{ refusal }} />
        </div>
      )}
      {result && <Findings result={result} agreement={agreement} />}
    </li>
  );
}

export function ComparedSystems({
  shown,
  heading,
}: {
  shown: Comparison;
  heading: RefObject<HTMLHeadingElement | null>;
}) {
  const { question, data, material, systems, results, progress, refusal } = shown;
  const isDone = results.length === systems.length;
  const agreement = useMemo(() => (isDone ? agreementOf(results) : undefined), [isDone, results]);
  const table = () => results[0].csv.header + results.map(({ csv }) => csv.line).join('');
  const [action, act] = isDone
    ? ['Download compare.csv', () => saveText('compare.csv', table())]
    : progress === undefined
      ? ['Go on', () => goOn(shown)]
      : ['Stop', stopComparing];
  return (
    <section class="compared" aria-labelledby="compared">
      <header>
        <h2 id="compared" ref={heading} tabIndex={-1}>
          “{question.trim()}” on all five
        </h2>
        <p class="aside">
          <Standing standing={data.standing} /> {data.about}
          {material.titleWords && ', with the words of the titles'}
        </p>
        <button type="button" onClick={act}>
          {action}
        </button>
      </header>
      <div class="verdict" role="status">
        <p>
          {agreement
            ? verdictOf(shown, agreement)
            : `${progress === undefined ? 'Stopped. ' : ''}Finished: ${results.length} of the five.`}
        </p>
        <Refused heard={{ refusal }} />
      </div>
      {isDone && <AtAGlance results={results} />}
      <ol class="columns">
        {systems.map((system, index) => (
          <Column key={system.system} shown={shown} system={system} index={index} agreement={agreement} />
        ))}
      </ol>
      <p class="aside">
        Each system loads the file from nothing, and is then asked once, of its index terms alone. The times are what
        the emulated machines took. A bill covers both, in the dollars of its day, where the system's report gives a
        rate.
      </p>
    </section>
  );
}
