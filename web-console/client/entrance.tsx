/** The systems in order of year, each with one run to start, and the ways to everything else. */
import { counted } from '../../common/numbers.ts';
import { DRAWINGS_ARE_OURS, Drawing } from './drawing.tsx';
import { useCatalogue } from './fetched.ts';
import { Notice } from './notice.tsx';
import { Page } from './page.tsx';
import { LatestRooms } from './room-list.tsx';
import { shell } from './shell.ts';
import { firstRunAddress, periodLength, type ShownSystem, systemsOf, WAITS_CAN_BE_SKIPPED } from './systems.ts';

const FURTHER = [
  ['ask', 'Ask a question of your own', 'of a sample, or of your own bibliography.'],
  ['compare', 'Compare the systems', 'on one question: what each finds, and its time and cost.'],
  ['boot', 'Boot a tape or deck of your own', 'with the load key of any of the four machines.'],
  ['machines', 'Run a program of your own', 'on a bare machine.'],
  ['workbench', "Inspect a tape, or open a colleague's run", 'at the workbench.'],
  ['manual', 'Read the manual', 'and what is known of each system.'],
];

function System({ name, title, year, machine, about, pictured, runs }: ShownSystem) {
  const [first, ...others] = runs;
  return (
    <li>
      <div class="system-account">
        <p class="eyebrow">
          {year} · {machine.title}
        </p>
        <h2>{title}</h2>
        <p class="about">{about}</p>
      </div>
      <Drawing machine={machine} device={pictured} />
      <div class="first-run">
        <a class="button" href={firstRunAddress(first)}>
          Run: {first.title}
        </a>
        <span class="source">{periodLength(first)}</span>
        <a href={`#/system/${name}`}>
          {others.length > 0 ? counted(others.length, 'more run') : 'More'}
          <span class="unseen"> of {title}</span>
        </a>
      </div>
    </li>
  );
}

export function Entrance() {
  const { answer, error } = useCatalogue();
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  return (
    <Page kind="entrance">
      <header>
        <h1>Library searches of the 1960s, on the computers that ran them</h1>
        <p class="lede">
          Most of the programs are lost. All are rebuilt here from their reports, and run on emulated machines. Hang the
          tapes, work the keys, and read the answer off the printer.
        </p>
        <div class="begin">
          <a class="button primary" href={firstRunAddress(answer.runs[0])}>
            Run your first search
          </a>
          <span class="source">A guide tells you each step, and you can skip any wait. {shell.says.files}</span>
        </div>
      </header>
      <ol class="timeline" aria-label="The systems, in order of year">
        {systemsOf(answer).map((system) => (
          <System key={system.name} {...system} />
        ))}
      </ol>
      <p class="source">
        {WAITS_CAN_BE_SKIPPED} {DRAWINGS_ARE_OURS}
      </p>
      <div class="further">
        <section aria-labelledby="further">
          <h2 id="further">Go further</h2>
          <ul>
            {FURTHER.map(([page, link, rest]) => (
              <li key={page}>
                <a href={`#/${page}`}>{link}</a> {rest}
              </li>
            ))}
          </ul>
        </section>
        <LatestRooms />
      </div>
    </Page>
  );
}
