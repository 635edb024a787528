/** The workbench: a person's own tapes, and a colleague's run. */
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Finding } from '../../runs/workbench.ts';
import { TAPE_TITLES } from '../../tapes/formats/tape/names.ts';
import type { Catalogue } from '../catalogue.ts';
import { useAnswer } from './api.ts';
import { FindingView, refusalOf } from './finding.tsx';

/** A tool that answers with a file has it saved. */
async function use(tool: string, form: FormData): Promise<Finding> {
  const response = await fetch(`api/workbench/${tool}`, { method: 'POST', body: form });
  const file = /filename="(.+)"/.exec(response.headers.get('content-disposition') ?? '')?.[1];
  if (!response.ok) throw new Error((await response.json()).message);
  if (!file) return response.json();
  Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(await response.blob()),
    download: file,
  }).click();
  const warnings = new URLSearchParams(response.headers.get('tapeworks-warnings') ?? '').getAll('warning');
  return { sound: true, lines: [...warnings.map((warning) => `Warning: ${warning}`), `Saved as ${file}.`] };
}

function Tool({
  name,
  title,
  verb,
  children,
}: {
  name: string;
  title: string;
  verb: string;
  children: ComponentChildren;
}) {
  const [finding, setFinding] = useState<Finding>();
  return (
    <form
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        setFinding({ sound: true, lines: ['Working…'] });
        use(name, new FormData(event.currentTarget)).catch(refusalOf).then(setFinding);
      }}
    >
      <h2>{title}</h2>
      <p class="offers">
        {children}
        <button type="submit">{verb}</button>
      </p>
      <FindingView finding={finding} />
    </form>
  );
}

const File = ({ label }: { label: string }) => (
  <label>
    {label} <input type="file" name="file" required />
  </label>
);

function Select({
  label,
  name,
  choices,
}: {
  label: string;
  name: string;
  choices: readonly { name: string; title: string }[];
}) {
  return (
    <label>
      {label}{' '}
      <select name={name}>
        {choices.map((choice) => (
          <option key={choice.name} value={choice.name}>
            {choice.title}
          </option>
        ))}
      </select>
    </label>
  );
}

const FORMATS = Object.entries(TAPE_TITLES).map(([name, title]) => ({ name, title }));

export function Workbench() {
  const { machines = [], systems = [] } = useAnswer<Catalogue>('catalogue').answer ?? {};
  return (
    <main class="workbench">
      <h1>
        <a href="#/">Tapeworks</a> · The workbench
      </h1>
      <Tool name="inspect" title="Inspect a tape" verb="Inspect">
        <File label="Tape image" />
        <Select
          label="Characters"
          name="machine"
          choices={[{ name: '', title: "The system's, or octal" }, ...machines]}
        />
        <Select label="Fields" name="system" choices={[{ name: '', title: 'None' }, ...systems]} />
        <label>
          Fifty records from <input type="number" name="from" min={1} defaultValue="1" />
        </label>
      </Tool>
      <Tool name="convert" title="Convert a tape" verb="Convert">
        <File label="Tape image" />
        <Select label="To" name="to" choices={FORMATS} />
      </Tool>
      <Tool name="diff" title="Compare two tapes" verb="Compare">
        <File label="One" />
        <File label="The other" />
      </Tool>
      <Tool name="replay" title="Check a stored run" verb="Replay">
        <File label="The run's zip" />
      </Tool>
    </main>
  );
}
