/** What stands in the run book's place in the strip, when a bare machine is booted by hand. */
import { useEffect, useRef } from 'preact/hooks';
import { useRoom } from '../room/connection.ts';
import { TakeHome } from '../room/take-home.tsx';
import { ChooseFile, carried, holdsFiles } from './files.tsx';
import { bootFiles, chosenWay, stageOf } from './stage.ts';

export function BootStrip() {
  const state = useRoom();
  const { connection, view, outlook } = state;
  const { heading, sentences, next, isEmpty, hasFailed } = stageOf(state);
  // An empty device that the person has chosen is kept to. Otherwise each file goes where its kind does.
  const take = useRef((_: readonly File[]) => {});
  take.current = (files) =>
    bootFiles(state, files, isEmpty && connection.bootFrom.value ? chosenWay(state)?.device : undefined);
  useEffect(() => {
    take.current(carried.get(location.hash) ?? []);
    carried.clear();
    const allow = (event: DragEvent) => holdsFiles(event) && event.preventDefault();
    const drop = (event: DragEvent) => {
      if (!holdsFiles(event) || event.defaultPrevented) return;
      event.preventDefault();
      take.current([...(event.dataTransfer?.files ?? [])]);
    };
    addEventListener('dragover', allow);
    addEventListener('drop', drop);
    return () => {
      removeEventListener('dragover', allow);
      removeEventListener('drop', drop);
    };
  }, []);
  const canSkip = view.wait?.canSkip && !view.wait.isHurried && view.speed !== 'full';
  const showTab = () => {
    outlook.shown.value = 'boot';
    document.querySelector('.desk')?.scrollIntoView({ block: 'nearest' });
  };
  const hasRun = !next && !isEmpty && (!view.wait || hasFailed);
  return (
    <section aria-label="Boot" class={hasFailed ? 'amiss' : undefined}>
      <h2>{heading}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="saying" aria-live="polite" tabIndex={0}>
        <p>{sentences.join(' ')}</p>
      </div>
      <p class="offers" hidden={view.sealed}>
        {next && (
          <button type="button" onClick={() => connection.act(...next)}>
            Do it for me
          </button>
        )}
        {canSkip && !hasFailed && (
          <button type="button" class="primary" onClick={() => connection.send({ type: 'skip' })}>
            Skip ahead
          </button>
        )}
        {hasRun && (
          <button type="button" onClick={showTab}>
            {hasFailed ? 'What was read' : 'Files to take home'}
          </button>
        )}
        {hasRun && !hasFailed && <TakeHome from={['run.zip']}>Download the whole run</TakeHome>}
        {(isEmpty || next || hasFailed) && (
          <ChooseFile isPrimary={isEmpty} label="File to boot" take={take.current}>
            {isEmpty ? 'Choose a file…' : 'Another file…'}
          </ChooseFile>
        )}
      </p>
    </section>
  );
}
