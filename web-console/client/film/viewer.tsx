/** A microfilm reader. It holds one frame at a time, however long the film. */
import { signal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import { counted, grouped } from '../../../common/numbers.ts';
import { findInFrame } from '../../../tapes/formats/film/find.ts';
import { type Frame, frameText } from '../../../tapes/formats/film/frame.ts';
import { LONGEST_FILM_PHRASE } from '../../../tapes/limits.ts';
import { Choice } from '../room/choice.tsx';
import { isNarrow } from '../room/outlook.ts';
import { Picture } from './picture.tsx';

/** It has at least one frame. A film that has changed is a new source. */
export interface FilmSource {
  readonly frames: number;
  frame(index: number): Promise<Frame>;
  /** The index of each frame that has the phrase. */
  find(phrase: string): Promise<readonly number[]>;
}

interface Search {
  readonly phrase: string;
  readonly source: FilmSource;
  /** Absent while it is under way. */
  readonly found?: readonly number[];
}

const LOOKS = { negative: 'Negative', copy: 'Paper copy', text: 'Text' };
const SIZES = { whole: 'Whole', reading: 'Reading', large: 'Large' };
const look = signal<keyof typeof LOOKS>('negative');
const size = signal<keyof typeof SIZES>(isNarrow.value ? 'whole' : 'reading');

function verdictOn({ phrase, found }: Search, index: number): string {
  if (!found) return 'Looking…';
  if (found.length === 0) return `No frame has “${phrase}”.`;
  const place = found.length > 1 && found.includes(index) ? `; this is number ${found.indexOf(index) + 1}` : '';
  return `Found on ${counted(found.length, 'frame')}${place}.`;
}

export function FilmViewer({ source, children }: { source: FilmSource; children?: ComponentChildren }) {
  const last = source.frames - 1;
  const [wanted, setWanted] = useState(0);
  const index = Math.min(wanted, last);
  const [shown, setShown] = useState<{ index: number; frame: Frame }>();
  const [search, setSearch] = useState<Search>();
  const [error, setError] = useState('');
  const [typed, setTyped] = useState<string>();
  const gate = useRef<HTMLElement>(null);
  const go = (to: number) => setWanted(Math.max(0, Math.min(last, to)));

  useEffect(() => {
    let isWanted = true;
    source.frame(index).then(
      (frame) => {
        if (!isWanted) return;
        setShown({ index, frame });
        setError('');
      },
      (failure) => isWanted && setError(messageOf(failure)),
    );
    return () => {
      isWanted = false;
    };
  }, [source, index]);

  useLayoutEffect(() => {
    const seen = gate.current;
    const mark = seen?.querySelector('rect')?.getBoundingClientRect();
    if (!seen || !mark) return seen?.scrollTo({ top: 0 });
    const { left, top, width, height } = seen.getBoundingClientRect();
    seen.scrollBy(mark.left - left - Math.max(0, width - mark.width) / 2, mark.top - top - height / 3);
  }, [shown?.index, search, size.value]);

  /** The same phrase again goes on to its next frame. */
  async function find(phrase: string): Promise<void> {
    if (search && !search.found) return;
    if (phrase === '') return setSearch(undefined);
    const isAgain = search?.phrase === phrase;
    try {
      let found = isAgain && search.source === source ? search.found : undefined;
      if (!found) setSearch({ phrase, source });
      found ??= await source.find(phrase);
      setSearch({ phrase, source, found });
      go(found.find((each) => each >= index + Number(isAgain)) ?? found.at(0) ?? index);
    } catch (failure) {
      setSearch(undefined);
      setError(messageOf(failure));
    }
  }

  function onKey(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
    const { key, altKey, ctrlKey, metaKey, shiftKey, currentTarget } = event;
    const arrows = currentTarget.scrollWidth <= currentTarget.clientWidth;
    const moves: Record<string, number> = {
      ...{ PageUp: index - 1, PageDown: index + 1, Home: 0, End: last },
      ...(arrows && { ArrowLeft: index - 1, ArrowRight: index + 1 }),
    };
    if (!Object.hasOwn(moves, key) || altKey || ctrlKey || metaKey || shiftKey) return;
    event.preventDefault();
    go(moves[key]);
  }

  // The room is drawn again at every tick of its clock, and a frame may have thousands of texts.
  const picture = useMemo(() => {
    if (!shown) return null;
    const { frame } = shown;
    if (look.value === 'text') return <pre>{frameText(frame)}</pre>;
    return (
      <Picture frame={frame} marks={findInFrame(frame, search?.phrase ?? '')} label={`Frame ${shown.index + 1}`} />
    );
  }, [shown, search?.phrase, look.value]);

  return (
    <div class="film-reader">
      <div class="offers">
        <span class="frames">
          <button type="button" aria-label="Previous frame" aria-disabled={index === 0} onClick={() => go(index - 1)}>
            ‹
          </button>
          <label>
            Frame{' '}
            <input
              type="number"
              min={1}
              max={last + 1}
              value={typed ?? index + 1}
              onInput={(event) => setTyped(event.currentTarget.value)}
              onChange={({ currentTarget: { valueAsNumber } }) => {
                if (!Number.isNaN(valueAsNumber)) go(Math.round(valueAsNumber) - 1);
                setTyped(undefined);
              }}
            />{' '}
            of {grouped(last + 1)}
          </label>
          <button type="button" aria-label="Next frame" aria-disabled={index === last} onClick={() => go(index + 1)}>
            ›
          </button>
        </span>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            find(String(new FormData(event.currentTarget).get('phrase')).trim());
          }}
        >
          <input type="search" name="phrase" aria-label="Text to find on the film" maxLength={LONGEST_FILM_PHRASE} />
          <button type="submit">Find</button>
        </form>
        <Choice legend="Show the frame as" choices={LOOKS} chosen={look.value} choose={(each) => (look.value = each)} />
        <Choice legend="Size" choices={SIZES} chosen={size.value} choose={(each) => (size.value = each)} />
      </div>
      <section
        ref={gate}
        class={`gate ${look.value} ${size.value}`}
        aria-label="The film. Page Up and Page Down step through its frames."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
        tabIndex={0}
        onKeyDown={onKey}
      >
        {picture}
      </section>
      <p class="offers">
        {children}
        <span role="status" class={error ? 'refusal' : undefined}>
          <span class="unseen">Frame {index + 1}. </span>
          {error || (search && verdictOn(search, index))}
        </span>
      </p>
    </div>
  );
}
