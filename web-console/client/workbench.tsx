/** The workbench: a person's own tapes or a sample, and a colleague's run. */
import type { ComponentChildren, RefObject } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { SampleTape } from '../../runs/sample-tapes.ts';
import type { Finding } from '../../runs/workbench-job.ts';
import { LONGEST_CARD_RECORD, TAPE_TITLES } from '../../tapes/formats/tape/names.ts';
import { createRoom, fileIn, formOf, respond } from './api.ts';
import { Download } from './download.tsx';
import { useCatalogue, useConstant } from './fetched.ts';
import { FindingView, refusalOf } from './finding.tsx';
import { Page, Pending, whenShown } from './page.tsx';
import { saveFile } from './save-file.ts';
import { shell } from './shell.ts';

const OwnFilm = whenShown(async () => (await import('./film/own-film.tsx')).OwnFilm, Pending);

const FORMATS = Object.entries(TAPE_TITLES).map(([name, title]) => ({ name, title }));
/** One that the samples are not in. */
const OTHER_FORMAT = 'p7b';
const OFF_LINE_PRODUCTS = [
  { name: 'tape', title: 'A tape, from a deck' },
  { name: 'deck', title: 'A deck, from a tape' },
  { name: 'listing', title: 'A listing, with carriage control' },
  { name: 'lines', title: 'A listing, with every column' },
];
const STANDINGS = {
  period: 'Period data, read from the report. The tape itself, and any code or date that the report lacks, is ours.',
  synthetic: 'Synthetic data: all or most of it is made up.',
};

const pathOf = ({ name }: SampleTape) => `sample-tapes/${name}`;

async function fetched(path: string, form?: FormData): Promise<{ response: Response; file?: File }> {
  const response = await respond(path, form);
  return { response, file: await fileIn(response) };
}

/** A tool that answers with a file has it saved. */
async function use(tool: string, form: FormData): Promise<Finding> {
  const { response, file } = await fetched(`workbench/${tool}`, form);
  if (!file) return response.json();
  saveFile(file);
  const warnings = new URLSearchParams(response.headers.get('tapeworks-warnings') ?? '').getAll('warning');
  return { sound: true, lines: [...warnings.map((warning) => `Warning: ${warning}`), `Saved as ${file.name}.`] };
}

async function convertedCopy(file: File): Promise<File> {
  return (await fetched('workbench/convert', formOf({ file, to: OTHER_FORMAT }))).file as File;
}

async function openAsRoom(form: FormData): Promise<Finding> {
  const from = location.hash;
  const address = await createRoom(formOf({ zip: form.get('file') as File }));
  if (location.hash === from) location.assign(address);
  return { sound: true, lines: [] };
}

/** Fills in a form as a person would, so that they can go on from there. */
function fillIn(form: HTMLFormElement, files: readonly File[], choices: Readonly<Record<string, string>> = {}): void {
  for (const [index, input] of form.querySelectorAll<HTMLInputElement>('[type=file]').entries()) {
    const chosen = new DataTransfer();
    chosen.items.add(files[index]);
    input.files = chosen.files;
  }
  for (const [name, value] of Object.entries(choices))
    (form.elements.namedItem(name) as HTMLInputElement).value = value;
}

interface ToolProps {
  readonly name: string;
  readonly title: string;
  readonly about: string;
  readonly verb: string;
  /** A second thing to do with the same form. */
  readonly other?: { readonly verb: string; work(form: FormData): Promise<Finding> };
  readonly children: ComponentChildren;
  readonly sample?: SampleTape;
  readonly sampleButton?: RefObject<HTMLButtonElement | null>;
  /** Puts the sample's file in the form. */
  takeSample?(form: HTMLFormElement, file: File, sample: SampleTape): void | Promise<void>;
}

function Tool({ name, title, about, verb, other, children, sample, sampleButton, takeSample }: ToolProps) {
  const [finding, setFinding] = useState<Finding>();
  function report(working: Promise<Finding>): void {
    setFinding({ sound: true, lines: ['Working…'] });
    working.catch(refusalOf).then(setFinding);
  }
  async function trySample(form: HTMLFormElement, tape: SampleTape): Promise<Finding> {
    await takeSample?.(form, (await fetched(pathOf(tape))).file as File, tape);
    return use(name, new FormData(form));
  }
  return (
    <form
      class={`tool ${name}`}
      aria-label={title}
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        report(other && event.submitter?.textContent === other.verb ? other.work(form) : use(name, form));
      }}
    >
      <h2>{title}</h2>
      <p>{about}</p>
      <p class="offers">{children}</p>
      <p class="offers">
        <button type="submit">{verb}</button>
        {other && <button type="submit">{other.verb}</button>}
        {sample && (
          <button
            type="button"
            ref={sampleButton}
            onClick={(event) => report(trySample(event.currentTarget.form as HTMLFormElement, sample))}
          >
            Try the sample
          </button>
        )}
      </p>
      <FindingView finding={finding} />
    </form>
  );
}

const FileField = ({ label, onChoice }: { label: string; onChoice?(file?: File): void }) => (
  <label>
    {label} <input type="file" name="file" required onChange={(event) => onChoice?.(event.currentTarget.files?.[0])} />
  </label>
);

function Select({
  label,
  name,
  choices,
  required,
}: {
  label: string;
  name: string;
  choices: readonly { name: string; title: string }[];
  required?: boolean;
}) {
  return (
    <label>
      {label}{' '}
      <select name={name} required={required}>
        {choices.map((choice) => (
          <option key={choice.name} value={choice.name}>
            {choice.title}
          </option>
        ))}
      </select>
    </label>
  );
}

/** The viewer has a form of its own, so it stands beside the tool. */
function FilmTool() {
  const [{ file, serial }, setChosen] = useState<{ file?: File; serial: number }>({ serial: 0 });
  return (
    <>
      <Tool
        name="film"
        title="Expose microfilm"
        about="Shows the frames that a Stromberg-Carlson 4020 recorder would make from a tape of its orders, such as a run's film.tap."
        verb="Save as PDF"
      >
        <FileField label="Film tape" onChoice={(chosen) => setChosen({ file: chosen, serial: serial + 1 })} />
      </Tool>
      {file && (
        <section class="tool" aria-label="Your film">
          <OwnFilm key={serial} file={file} />
        </section>
      )}
    </>
  );
}

export function Workbench() {
  const { machines = [], systems = [] } = useCatalogue().answer ?? {};
  const { answer: samples = [], error } = useConstant<SampleTape[]>('sample-tapes');
  const [chosen, choose] = useState(0);
  const [refusal, setRefusal] = useState('');
  const inspectSample = useRef<HTMLButtonElement>(null);
  const sample = systems.length > 0 ? samples.at(chosen) : undefined;
  const system = systems.find(({ name }) => name === sample?.system);
  return (
    <Page title="The workbench" kind="workbench">
      <h1>The workbench</h1>
      <p>
        A tape image is a file that holds what was on a reel of magnetic tape, record by record. Bring one from a run or
        from another emulator, or take a sample. No tape that you bring is kept. {shell.says.files}
      </p>
      <section class="tool sample" aria-labelledby="sample-title">
        <h2 id="sample-title">A sample tape</h2>
        {sample ? (
          <>
            <p class="offers">
              <select aria-label="Sample" onChange={(event) => choose(event.currentTarget.selectedIndex)}>
                {samples.map(({ file, standing }) => (
                  <option key={file}>
                    {file} ({standing})
                  </option>
                ))}
              </select>
              <button type="button" class="primary" onClick={() => inspectSample.current?.click()}>
                Look inside it
              </button>
              <Download path={pathOf(sample)} onRefusal={setRefusal}>
                Download it
              </Download>
            </p>
            <p>
              {sample.about}, from {system?.title.replace(/^The/, 'the')} ({system?.year}). {STANDINGS[sample.standing]}
            </p>
            {refusal && (
              <p class="refusal" role="alert">
                {refusal}
              </p>
            )}
          </>
        ) : (
          <p>{error ?? 'Opening…'}</p>
        )}
      </section>
      <Tool
        name="inspect"
        title="Inspect a tape"
        about="Shows a tape's records and any damage, in one machine's characters or cut into one system's fields. A frame is one character on tape. The manual explains each system's fields."
        verb="Inspect"
        sample={sample}
        sampleButton={inspectSample}
        takeSample={(form, file, { machine, system }) => {
          fillIn(form, [file], { machine, system, from: '1' });
          form.scrollIntoView();
        }}
      >
        <FileField label="Tape image" />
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
      <Tool
        name="convert"
        title="Convert a tape"
        about="Saves the same records in another emulator's kind of file. Tapeworks itself writes SIMH's."
        verb="Convert"
        sample={sample}
        takeSample={(form, file) =>
          fillIn(form, [file], new FormData(form).get('to') === 'simh' ? { to: OTHER_FORMAT } : {})
        }
      >
        <FileField label="Tape image" />
        <Select label="To" name="to" choices={FORMATS} />
      </Tool>
      <Tool
        name="off-line"
        title="Cards to tape, and tape to cards or paper"
        about="Does what the small machines beside a computer did. A deck is a text, a line to a card. With carriage control, the first column of each line moves the paper and is not printed."
        verb="Make it"
      >
        <FileField label="Deck or tape" />
        <Select label="Make" name="make" choices={OFF_LINE_PRODUCTS} />
        <Select label="For" name="machine" choices={[{ name: '', title: 'Choose a machine' }, ...machines]} required />
        <label>
          Record length <input type="number" name="length" min={1} max={LONGEST_CARD_RECORD} placeholder="Usual" />
        </label>
      </Tool>
      <Tool
        name="diff"
        title="Compare two tapes"
        about="Says whether two images hold the same records, or where they first differ. The sample is set against a copy of itself in another kind of file."
        verb="Compare"
        sample={sample}
        takeSample={async (form, file) => fillIn(form, [file, await convertedCopy(file)])}
      >
        <FileField label="One" />
        <FileField label="The other" />
      </Tool>
      <Tool
        name="replay"
        title="Check or open a stored run"
        about="Does a run again from its zip, and says whether every tape and page comes out the same. Opened as a room, it can be stepped through, and taken further from any moment."
        verb="Replay"
        other={{ verb: 'Open as a room', work: openAsRoom }}
      >
        <FileField label="The run's zip" />
      </Tool>
      <FilmTool />
    </Page>
  );
}
