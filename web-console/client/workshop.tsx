/** The workshop: a run's deck or program, edited under a column ruler, checked as it is typed, and then run. */
import { useEffect, useState } from 'preact/hooks';
import type { Finding } from '../../runs/workbench.ts';
import { createRoom, request } from './api.ts';
import { FindingView, refusalOf } from './finding.tsx';

const PAUSE_BEFORE_CHECK = 500;
const RULER = Array.from({ length: 8 }, (_, ten) => `····+····${ten + 1}`).join('');

export function Workshop({ run, role }: { run: string; role: string }) {
  const draft = `draft ${run} ${role}`;
  const [text, setText] = useState(localStorage.getItem(draft) ?? undefined);
  const [place, setPlace] = useState('');
  const [finding, setFinding] = useState<Finding>();

  function formOf(content?: string, fields: Record<string, string> = { role }): FormData {
    const form = new FormData();
    for (const [name, value] of Object.entries({ run, ...fields })) form.set(name, value);
    if (content !== undefined) form.set(role, new Blob([content]), role);
    return form;
  }

  useEffect(() => {
    let isWanted = true;
    const show = (found: Finding) => isWanted && setFinding(found);
    const begin = () =>
      request<Finding>('workbench/start', formOf()).then(({ lines }) => setText(`${lines.join('\n')}\n`));
    const check = () => request<Finding>('workbench/check', formOf(text)).then(show);
    const timer = setTimeout(
      () => (text === undefined ? begin() : check()).catch((error) => show(refusalOf(error))),
      text === undefined ? 0 : PAUSE_BEFORE_CHECK,
    );
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [text]);

  function notePlace({ value, selectionStart }: HTMLTextAreaElement): void {
    const lines = value.slice(0, selectionStart).split('\n');
    setPlace(`Line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`);
  }

  return (
    <main class="workbench">
      <h1>
        <a href="#/">Tapeworks</a> · The workshop
      </h1>
      <label for="text">
        The {role} of {run}. Your changes are kept in this browser.
      </label>
      <div class="editor">
        <pre aria-hidden="true">{RULER}</pre>
        <textarea
          id="text"
          wrap="off"
          spellcheck={false}
          disabled={text === undefined}
          value={text}
          onKeyUp={(event) => notePlace(event.currentTarget)}
          onClick={(event) => notePlace(event.currentTarget)}
          onInput={({ currentTarget: { value } }) => {
            setText(value);
            localStorage.setItem(draft, value);
          }}
        />
      </div>
      <p class="offers">
        <button
          type="button"
          class="primary"
          disabled={text === undefined}
          onClick={() =>
            createRoom(formOf(text, {})).then(
              (address) => location.assign(address),
              (error) => setFinding(refusalOf(error)),
            )
          }
        >
          Run it
        </button>
        <a
          class="button"
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(text ?? '')}`}
          download={`${role}.txt`}
        >
          Download
        </a>
        <button
          type="button"
          onClick={() => {
            if (!confirm('Throw away your changes?')) return;
            localStorage.removeItem(draft);
            setText(undefined);
          }}
        >
          Start again
        </button>
        <span>{place}</span>
      </p>
      <FindingView finding={finding} />
    </main>
  );
}
