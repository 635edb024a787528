/** The systems, each with its runs. */
import { useEffect } from 'preact/hooks';
import type { RunSummary } from '../../runs/catalogue.ts';
import type { Catalogue } from '../catalogue.ts';
import { useAnswer } from './api.ts';
import { Notice } from './notice.tsx';
import { OwnMaterial } from './own-material.tsx';
import { Reel } from './room/reel.tsx';

function Runs({ runs }: { runs: readonly RunSummary[] }) {
  return (
    <ul class="runs">
      {runs.map((run) => (
        <li key={run.name}>
          {run.needs.length > 0 ? <b>{run.title}</b> : <a href={`#/run/${run.name}`}>{run.title}</a>}
          <p>{run.about}</p>
          {run.editable.map((role) => (
            <a key={role} class="edit" href={`#/workshop/${run.name}/${role}`}>
              Edit {role}
            </a>
          ))}
          <OwnMaterial run={run} />
        </li>
      ))}
    </ul>
  );
}

export function Entrance() {
  const { answer, error } = useAnswer<Catalogue>('catalogue');
  useEffect(() => {
    document.title = 'Tapeworks';
  }, []);
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  const { systems, machines, runs } = answer;
  return (
    <main class="entrance">
      <header>
        <div>
          <h1>Tapeworks</h1>
          <p>
            Library searches of the 1960s, on the computers that ran them. Most of the programs are lost, and all are
            rebuilt here from their reports. Mount the tapes, work the keys, and read the answer off the printer.
          </p>
          <a class="button primary" href={`#/run/${runs[0].name}`}>
            Run your first search
          </a>{' '}
          <a href="#/workbench">Inspect a tape, or check a colleague's run</a>
        </div>
        <svg viewBox="-54 -54 222 108" aria-hidden="true">
          <Reel x={0} share={0.75} turns={0.1} />
          <Reel x={114} share={0.25} turns={0.3} />
        </svg>
      </header>
      {systems.map(({ name, title, year, machine, about, report }) => (
        <section key={name} aria-labelledby={name}>
          <div>
            <p class="eyebrow">
              {year} · {machines.find((each) => each.name === machine)?.title}
            </p>
            <h2 id={name}>{title}</h2>
            <p>{about}</p>
            <p class="source">
              After {report}. <a href={`#/provenance/${name}`}>What is known, and what is ours</a>
            </p>
          </div>
          <Runs runs={runs.filter(({ system }) => system === name)} />
        </section>
      ))}
      <section aria-labelledby="machines">
        <div>
          <p class="eyebrow">The bare machines</p>
          <h2 id="machines">Run a program of your own</h2>
          <p>Each comes with a short example, an assembler and a debugger.</p>
          {machines.map(({ name, title }) => (
            <p class="source" key={name}>
              <a href={`#/provenance/${name}`}>What is known of the {title}</a>
            </p>
          ))}
        </div>
        <Runs runs={runs.filter(({ system }) => !system)} />
      </section>
    </main>
  );
}
