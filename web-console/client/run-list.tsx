/** The pages that list every run: one for each system, and one for the bare machines. */
import type { ComponentChildren } from 'preact';
import type { RunSummary } from '../../runs/catalogue.ts';
import type { Catalogue } from '../api/catalogue.ts';
import { DRAWINGS_ARE_OURS, Drawing } from './drawing.tsx';
import { useCatalogue } from './fetched.ts';
import { Notice } from './notice.tsx';
import { OwnMaterial } from './own-material.tsx';
import { Page } from './page.tsx';
import { firstRunAddress, periodLength, systemsOf, WAITS_CAN_BE_SKIPPED } from './systems.ts';

function Run({ run, isFirst, children }: { run: RunSummary; isFirst?: boolean; children?: ComponentChildren }) {
  const needsFiles = run.needs.length > 0;
  const length = needsFiles ? 'Needs files of your own' : periodLength(run);
  return (
    <li>
      <h3>{needsFiles ? run.title : <a href={isFirst ? firstRunAddress(run) : `#/run/${run.name}`}>{run.title}</a>}</h3>
      {length && <p class="length">{length}</p>}
      <p>{run.about}</p>
      {children}
      {run.editable.map((role) => (
        <a key={role} class="edit" href={`#/workshop/${run.name}/${role}`}>
          Edit {role}
        </a>
      ))}
      <OwnMaterial run={run} />
    </li>
  );
}

export function SystemPage({ name }: { name: string }) {
  const { answer, error } = useCatalogue();
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  const system = systemsOf(answer).find((each) => each.name === name);
  if (!system) return <Notice>There is no such system.</Notice>;
  const { title, year, machine, about, report, runs } = system;
  return (
    <Page kind="run-list" title={title}>
      <header>
        <div>
          <p class="eyebrow">
            {year} · {machine.title}
          </p>
          <h1>{title}</h1>
          <p>{about}</p>
          <p class="source">A reconstruction, after {report}.</p>
          <p class="links">
            <a href={`#/ask/${name}`}>Ask it your own question</a>
            <a href={`#/manual/${name}`}>Its page in the manual</a>
            <a href={`#/provenance/${name}`}>What is known, and what is ours</a>
          </p>
        </div>
        <figure>
          <Drawing machine={machine} device={system.pictured} />
          <figcaption class="source">
            Our own drawing. <a href={`#/provenance/${machine.name}`}>What is known of the {machine.title}</a>
          </figcaption>
        </figure>
      </header>
      <h2>Its runs</h2>
      <p class="source">{WAITS_CAN_BE_SKIPPED}</p>
      <ul class="runs">
        {runs.map((run, at) => (
          <Run key={run.name} run={run} isFirst={at === 0} />
        ))}
      </ul>
    </Page>
  );
}

interface BareMachinesProps {
  readonly title: string;
  /** The heading, and what follows it. */
  readonly children: ComponentChildren;
  itemsFor(machine: Catalogue['machines'][number], runs: readonly RunSummary[]): ComponentChildren;
}

/** A page with something for each machine, in order of year. */
export function BareMachines({ title, children, itemsFor }: BareMachinesProps) {
  const { answer, error } = useCatalogue();
  if (!answer) return <Notice>{error ?? 'Opening…'}</Notice>;
  return (
    <Page kind="run-list" title={title}>
      <header>
        <div>
          <p class="eyebrow">The bare machines</p>
          {children}
        </div>
      </header>
      <h2>The machines</h2>
      <p class="source">{DRAWINGS_ARE_OURS}</p>
      <ul class="runs machines">
        {answer.machines.toSorted((a, b) => a.year - b.year).map((machine) => itemsFor(machine, answer.runs))}
      </ul>
    </Page>
  );
}

export function MachinesPage() {
  const itemsFor: BareMachinesProps['itemsFor'] = (machine, runs) =>
    runs
      .filter((run) => !run.system && run.machine === machine.name)
      .map((run) => (
        <Run key={run.name} run={run}>
          <Drawing machine={machine} />
          <p>
            <a href={`#/provenance/${machine.name}`}>What is known of the {machine.title}</a> ({machine.year})
          </p>
        </Run>
      ));
  return (
    <BareMachines title="The bare machines" itemsFor={itemsFor}>
      <h1>Run a program of your own</h1>
      <p>Each machine comes with a short example, an assembler and a debugger.</p>
      <p class="links">
        <a href="#/manual/writing-programs">Writing programs, in the manual</a>
        <a href="#/boot">Boot a tape or deck that loads itself</a>
      </p>
    </BareMachines>
  );
}
