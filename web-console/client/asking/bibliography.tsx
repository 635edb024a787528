/** The file that is searched: a sample, or the person's bibliographies and what was read from them. */
import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import { counted, grouped } from '../../../common/numbers.ts';
import type { RunData } from '../../../emulator/operator/run-book.ts';
import type { Survey } from '../../../runs/reference-desk/protocol.ts';
import { shell } from '../shell.ts';
import { addFiles, files, titleWords } from './material.ts';
import type { Heard } from './use-desk.ts';

const STANDINGS = { period: 'Period', synthetic: 'Synthetic', own: 'Your own' };
const COMMONEST_SHOWN = 6;

export const Standing = ({ standing }: Pick<RunData, 'standing'>) => (
  <span class={`data-mark ${standing}`}>{STANDINGS[standing]}</span>
);

export function Remarks({ kind, remarks }: { kind: 'warned' | 'aside'; remarks: readonly string[] }) {
  return remarks.map((remark) => (
    <p key={remark} class={kind}>
      {remark}
    </p>
  ));
}

export function Refused({ heard: { refusal, retry } }: { heard: Pick<Heard<unknown>, 'refusal' | 'retry'> }) {
  if (!refusal) return null;
  return (
    <p class="refusal">
      {refusal}{' '}
      {retry && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </p>
  );
}

/** A file may be dropped anywhere on the page. Gives whether one is being held over it. */
function useDrop(take: (dropped: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  useEffect(() => {
    const attend = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') take([...event.dataTransfer.files]);
    };
    const shown = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, attend, { signal: shown.signal });
    return () => shown.abort();
  }, [take]);
  return isOver;
}

function WhatWasRead({ survey: { summary, warnings, citations, terms, refusal } }: { survey: Survey }) {
  const commonest = terms.slice(0, COMMONEST_SHOWN).map(([text, documents]) => `${text} (${grouped(documents)})`);
  return (
    <>
      <h3>What was read</h3>
      <Remarks kind="aside" remarks={summary} />
      <Refused heard={{ refusal }} />
      <Remarks kind="warned" remarks={warnings} />
      <ol class="first-citations" aria-label="The first citations">
        {citations.map(({ title, terms }, index) => (
          <li key={index}>
            <span class="two-lines">{title || '(no title)'}</span>
            <span class="aside two-lines">{terms.join(' · ') || '(no terms)'}</span>
          </li>
        ))}
      </ol>
      {terms.length > 0 && (
        <p class="aside">
          {counted(terms.length, 'term')} can be asked for. The commonest: {commonest.join(', ')}.
        </p>
      )}
    </>
  );
}

interface Props {
  readonly surveyed: Heard<Survey>;
  /** The sample is a bibliography, and so has titles to index. */
  readonly isSampleRead?: boolean;
  saveIntake(): void;
  /** The sample, which is shown while there are no files. */
  readonly children: ComponentChildren;
}

export function Bibliography({ surveyed, isSampleRead, saveIntake, children }: Props) {
  const chooser = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState('');
  const take = (chosen: File[]) =>
    addFiles(chosen).then(
      () => setRefusal(''),
      (error) => setRefusal(messageOf(error)),
    );
  const isOver = useDrop(take);
  const held = files.value;
  const survey = surveyed.answer;

  function remove(file: (typeof held)[number]) {
    files.value = held.filter((other) => other !== file);
    setRefusal('');
    chooser.current?.focus();
  }

  return (
    <section class="searched" aria-labelledby="searched">
      <h2 id="searched">The file to search</h2>
      {held.length === 0 && children}
      {held.map((file, index) => (
        <p key={index} class="held-file">
          <Standing standing="own" />
          <span>{file.name}</span>
          <button type="button" aria-label={`Remove ${file.name}`} onClick={() => remove(file)}>
            Remove
          </button>
        </p>
      ))}
      <label class={`drop${isOver ? ' over' : ''}`}>
        <input
          ref={chooser}
          class="unseen"
          type="file"
          multiple
          onChange={({ currentTarget: input }) => {
            if (input.files?.length) take([...input.files]);
            input.value = '';
          }}
        />
        <span>
          {held.length === 0 ? 'Drop your bibliography, or ' : 'Drop another bibliography, or '}
          <u>choose files</u>
        </span>
        {held.length === 0 && <small>RIS, CSV, BibTeX and the like, as Zotero, PubMed or Scopus export them</small>}
        {shell.says.files && <small>{shell.says.files}</small>}
      </label>
      {(held.length > 0 || isSampleRead) && (
        <label>
          <input
            type="checkbox"
            checked={titleWords.value}
            onChange={({ currentTarget }) => {
              titleWords.value = currentTarget.checked;
            }}
          />{' '}
          Index the words of the titles too
        </label>
      )}
      <div class="reading" aria-live="polite">
        <Refused heard={{ refusal }} />
        <Refused heard={surveyed} />
        {held.length > 0 && !survey && !surveyed.refusal && <p class="working">Reading…</p>}
        {survey &&
          (held.length > 0 ? <WhatWasRead survey={survey} /> : <Remarks kind="warned" remarks={survey.warnings} />)}
      </div>
      {held.length > 0 && survey?.warnings.some((warning) => warning.includes('intake.csv')) && (
        <button type="button" onClick={saveIntake}>
          Download intake.csv
        </button>
      )}
    </section>
  );
}
