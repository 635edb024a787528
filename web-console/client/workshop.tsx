/** The workshop: a run's deck or program, edited beside a key to its columns, checked as it is typed, and then run. */
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../common/input-error.ts';
import type { Finding } from '../../runs/workbench-job.ts';
import type { OpenedText } from '../../runs/workshop.ts';
import { createRoom, formOf, request } from './api.ts';
import { FindingView, refusalOf } from './finding.tsx';
import { Page } from './page.tsx';
import { draftOf } from './workshop/draft.ts';
import { COMMANDS, type Editor, openEditor } from './workshop/editor.ts';
import { faultsIn } from './workshop/faults.ts';
import type { Place } from './workshop/fields.ts';
import { KeyPanel } from './workshop/key-panel.tsx';

const PAUSE_BEFORE_CHECK = 500;
const ONLY_CHARACTERS = 'Only its characters are checked here. The program reads the rest when it runs.';

interface Addressed {
  readonly run: string;
  readonly role: string;
}

function withText(form: FormData, role: string, text: string): FormData {
  form.set(role, new Blob([text]), role);
  return form;
}

function describe({ line, column, layout, span }: Place): string {
  const field = span ? `: ${span.field.name}` : ': between fields';
  return `Line ${line}, column ${column}${layout ? ` · ${layout.name}${field}` : ''}`;
}

/** The file is made when the link is about to be used, since a long deck's would slow the typing. */
function Download({ role, text }: { role: string; text: string }) {
  const prepare = ({ currentTarget: link }: { currentTarget: HTMLAnchorElement }) => {
    URL.revokeObjectURL(link.href);
    link.href = URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }));
  };
  return (
    <a class="button" href="data:," download={`${role}.txt`} onClick={prepare} onContextMenu={prepare}>
      Download
    </a>
  );
}

/** Without `opened`, there is only the person's draft. */
function Bench({ run, role, opened }: Addressed & { opened?: OpenedText }) {
  const draft = draftOf(run, role);
  const original = useMemo(() => opened?.lines.map((line) => `${line}\n`).join('') ?? '', [opened]);
  const [text, setText] = useState(() => draft.read() ?? original);
  const [isKept, setKept] = useState(true);
  const [place, setPlace] = useState<Place>();
  const [finding, setFinding] = useState<Finding>();
  const host = useRef<HTMLDivElement>(null);
  const editor = useRef<Editor>(null);
  const checking = useRef(Promise.resolve());
  const label = `The ${role} of ${run}. Your changes are kept in this browser.`;
  const faults = faultsIn(finding?.lines ?? [], role);

  useLayoutEffect(() => {
    const onEdit = (edited: string) => {
      setText(edited);
      setKept(draft.keep(edited === original ? undefined : edited));
    };
    const { form, key } = opened ?? {};
    editor.current = openEditor(host.current as HTMLElement, { text, label, form, key, onEdit, onMove: setPlace });
    return editor.current.close;
  }, []);

  useEffect(() => {
    let isWanted = true;
    const check = async () => {
      if (!isWanted) return;
      const form = withText(formOf({ run, role }), role, text);
      const found = await request<Finding>('workbench/check', form).catch(refusalOf);
      if (!isWanted) return;
      setFinding(found.sound && !opened?.isUnderstood ? { ...found, lines: [...found.lines, ONLY_CHARACTERS] } : found);
      editor.current?.mark(faultsIn(found.lines, role));
    };
    // One at a time, since a long deck's check may outlast the next pause in the typing.
    const inTurn = () => {
      checking.current = checking.current.then(check);
    };
    const timer = setTimeout(text === '' ? () => setFinding(undefined) : inTurn, finding ? PAUSE_BEFORE_CHECK : 0);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [text]);

  function start(files: HTMLFormElement): void {
    createRoom(withText(formOf({ run }, new FormData(files)), role, text)).then(
      (address) => location.assign(address),
      (error) => setFinding(refusalOf(error)),
    );
  }

  return (
    <div class="bench">
      <div class="bench-text">
        <p class={isKept ? 'source' : 'refusal'} aria-live="polite">
          {isKept ? label : 'This browser will not keep your changes. Download them before you leave.'}
        </p>
        <div class="editor" ref={host} />
        <p class="place">{place && describe(place)}</p>
        <form
          class="offers"
          onSubmit={(event) => {
            event.preventDefault();
            start(event.currentTarget);
          }}
        >
          {Object.entries(opened?.needs ?? {}).map(([name, about]) => (
            <label key={name} class="needed">
              The run also needs {about}: <input type="file" name={name} required />
            </label>
          ))}
          <button type="submit" class="primary">
            Run it
          </button>
          <Download role={role} text={text} />
          <button
            type="button"
            disabled={!opened}
            onClick={() => confirm('Throw away your changes?') && editor.current?.replace(original)}
          >
            Start again
          </button>
          <span class="commands">
            {Object.entries(COMMANDS).map(([name, command]) => (
              <button
                key={name}
                type="button"
                disabled={command === COMMANDS['Next fault'] && faults.length === 0}
                onClick={() => editor.current?.obey(command)}
              >
                {name}
              </button>
            ))}
          </span>
        </form>
        <FindingView finding={finding} />
      </div>
      {opened && <KeyPanel opened={opened} place={place} goToColumn={(column) => editor.current?.goToColumn(column)} />}
    </div>
  );
}

function Introduction({ run, role, opened: { title, texts } }: Addressed & { opened: OpenedText }) {
  const others = Object.keys(texts).filter((each) => each !== role);
  return (
    <p>
      From the run <cite>{title}</cite>: {texts[role]}. Make your changes, and run it.
      {others.length > 0 && ' Or edit instead: '}
      {others.map((other, index) => (
        <>
          {index > 0 && '; '}
          <a href={`#/workshop/${run}/${other}`}>{texts[other]}</a>
        </>
      ))}
    </p>
  );
}

export function Workshop({ run, role }: Addressed) {
  const [{ opened, error }, setOpening] = useState<{ opened?: OpenedText; error?: string }>({});
  useEffect(() => {
    request<OpenedText>('workbench/start', formOf({ run, role })).then(
      (answer) => setOpening({ opened: answer }),
      (refusal) => setOpening({ error: messageOf(refusal) }),
    );
  }, [run, role]);
  const canEdit = opened !== undefined || (error !== undefined && draftOf(run, role).read() !== undefined);
  return (
    <Page title="The workshop" kind="workshop">
      <h1>The workshop</h1>
      {opened ? (
        <Introduction run={run} role={role} opened={opened} />
      ) : (
        <p class={error && 'refusal'}>{error ?? 'Opening…'}</p>
      )}
      {canEdit && <Bench run={run} role={role} opened={opened} />}
    </Page>
  );
}
