/** One box for a question. Under it, in a space that keeps its height, are the file's terms or some examples. */
import type { Signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted } from '../../../common/numbers.ts';
import type { Survey } from '../../../runs/reference-desk/protocol.ts';
import { offererOf, termAt, withTerm } from '../../../runs/reference-desk/wording.ts';

const MOST_OFFERED = 40;

interface Props {
  readonly text: Signal<string>;
  readonly survey?: Survey;
  onSubmit(): void;
  /** The words on the button. */
  readonly children: ComponentChildren;
}

export function QuestionBox({ text, survey, onSubmit, children }: Props) {
  const question = text.value;
  const onChange = (changed: string) => {
    text.value = changed;
  };
  const box = useRef<HTMLInputElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const caretToSet = useRef<number | undefined>(undefined);
  /** Undefined while no terms are offered. */
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useState(-1);
  const offer = useMemo(() => offererOf(survey?.terms ?? [], MOST_OFFERED), [survey]);
  const span = caret === undefined ? undefined : termAt(question, caret);
  const typed = span?.typed;
  const offered = useMemo(() => (typed === undefined ? [] : offer(typed)), [offer, typed]);
  const isOpen = offered.length > 0;

  useLayoutEffect(() => {
    if (caretToSet.current !== undefined) box.current?.setSelectionRange(caretToSet.current, caretToSet.current);
    caretToSet.current = undefined;
  });

  useLayoutEffect(() => {
    list.current?.children[active]?.scrollIntoView({ block: 'nearest' });
    if (active < 0) list.current?.scrollTo(0, 0);
  }, [active, offered]);

  function offerAt(place?: number | null) {
    setCaret(place ?? undefined);
    setActive(-1);
  }

  function put(next: { question: string; caret: number }) {
    caretToSet.current = next.caret;
    onChange(next.question);
    offerAt();
  }

  function onKeyDown(event: KeyboardEvent) {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing) return;
    if (step && !isOpen) offerAt(box.current?.selectionStart);
    else if (step) setActive((Math.max(active, -Math.max(step, 0)) + step + offered.length) % offered.length);
    else if (event.key === 'Enter' && span && offered[active]) put(withTerm(question, span, offered[active][0]));
    else {
      if (/^(Escape|Arrow|Home|End)/.test(event.key)) offerAt();
      return;
    }
    event.preventDefault();
  }

  return (
    <form
      class="question-box"
      onSubmit={(event) => {
        event.preventDefault();
        if (question.trim() !== '') return onSubmit();
        box.current?.focus();
        offerAt(0);
      }}
    >
      <h2>
        <label for="question">Your question</label>
      </h2>
      <p id="question-help" class="aside">
        A term is a subject that documents are indexed under. Join terms with <b>and</b>, <b>or</b>, <b>not</b> and
        parentheses.
      </p>
      <input
        id="question"
        ref={box}
        type="text"
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls="offered-terms"
        aria-activedescendant={offered[active] && `offered-${active}`}
        aria-describedby="question-help"
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        placeholder="Type a term"
        value={question}
        onInput={({ currentTarget: { value, selectionStart } }) => {
          onChange(value);
          offerAt(value.trim() === '' ? undefined : selectionStart);
        }}
        onKeyDown={onKeyDown}
        onClick={() => offerAt()}
        onBlur={() => offerAt()}
      />
      <button type="submit" class="primary">
        {children}
      </button>
      <div class="suggestions">
        <div
          id="offered-terms"
          ref={list}
          role="listbox"
          tabIndex={-1}
          onMouseDown={(event) => event.preventDefault()}
          aria-label="Terms of the file"
          hidden={!isOpen}
        >
          {offered.map(([term, documents], index) => (
            // biome-ignore lint/a11y/useKeyWithClickEvents: the box keeps the focus, and its keys choose
            // biome-ignore lint/a11y/useFocusableInteractive: as above
            <div
              key={term}
              id={`offered-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => span && put(withTerm(question, span, term))}
            >
              <span title={term}>{term}</span> <small>{counted(documents, 'document')}</small>
            </div>
          ))}
        </div>
        {!isOpen && survey && survey.examples.length > 0 && (
          <fieldset class="examples">
            <legend>Questions to try</legend>
            {survey.examples.map((example) => (
              <button key={example} type="button" onClick={() => onChange(example)}>
                {example}
              </button>
            ))}
          </fieldset>
        )}
      </div>
    </form>
  );
}
