/** One strip of fixed height: what the run book says, and what the machine's present state means. */
import { useEffect, useRef } from 'preact/hooks';
import { Pending, whenShown } from '../page.tsx';
import { Account } from './account.tsx';
import { isBootedByHand, nextAction, useRoom } from './connection.ts';
import { How } from './how.tsx';
import { MachineState } from './machine-state.tsx';
import { isOneColumn } from './outlook.ts';
import { PutRight } from './put-right.tsx';
import { hasFailed, standingOf } from './standing.ts';
import { TakeHome } from './take-home.tsx';

const BootStrip = whenShown(async () => (await import('../boot/strip.tsx')).BootStrip, Pending);

function Saying() {
  const { room, view, found } = useRoom();
  const { cue, share, slip, wait, mode } = view;
  const verdict = hasFailed(view, found) ? 'The run has failed.' : 'The run is finished.';
  if (found && !isOneColumn.value) return <Account found={found} verdict={verdict} />;
  if (found || cue.kind === 'done') return <p>{verdict}</p>;
  if (mode === 'free') return <p>The run book is shut.{!view.sealed && ' The machine is yours.'}</p>;
  if (slip?.kind === 'open') return <p class="slip">{slip.text}</p>;
  if (cue.kind === 'lost') return <p>The machine has stopped where the guide did not expect.</p>;
  if (view.paused && cue.kind === 'run')
    return <p>The room is paused, and its clock stands still. "Go on" lets it run.</p>;
  if (slip?.kind === 'aside') return <p>{slip.text}</p>;
  if (share.whose === 'preparation') return <p>{room.preparation} for you, at full speed.</p>;
  if (cue.kind === 'run') return <p>{wait?.meanwhile ?? cue.say}</p>;
  if (share.whose === 'attendant') return <p>{wait ? 'The attendant waits for the tapes to stop.' : cue.say}</p>;
  const [{ action }] = cue.actions;
  const meant = action.type === 'type' && room.story?.cards?.find(({ card }) => `${card}\n` === action.text)?.means;
  if (slip?.kind === 'harmless') return <p class="slip">{slip.text}</p>;
  if (action.type !== 'type') return <p>{cue.say}</p>;
  return meant ? <p>Next: {meant}.</p> : null;
}

function Offers() {
  const { connection, room, view, outlook, found } = useRoom();
  const { cue, slip, wait, mode, sealed } = view;
  const isAsked = nextAction(view) !== undefined;
  const canSkip =
    wait?.canSkip && !wait.isHurried && view.speed !== 'full' && !isAsked && !(cue.kind === 'done' && found);
  const offer = (isAsked && mode === 'operate' && 'do-step') || (canSkip && 'skip');
  const { prefersConsole } = outlook;
  // The button comes and goes with the steps. One who works it by keyboard keeps it in hand.
  const button = useRef<HTMLButtonElement>(null);
  const wasKeyed = useRef(false);
  useEffect(() => {
    if (wasKeyed.current && document.activeElement === document.body) button.current?.focus({ preventScroll: true });
  }, [offer]);
  return (
    <p class="offers" hidden={sealed}>
      {offer && (
        <button
          type="button"
          class={offer === 'skip' ? 'primary' : undefined}
          ref={button}
          onClick={({ detail: clicks }) => {
            wasKeyed.current = clicks === 0;
            if (clicks <= 1) connection.send({ type: offer });
          }}
        >
          {offer === 'skip' ? 'Skip ahead' : 'Do this step for me'}
        </button>
      )}
      {slip && slip.kind !== 'harmless' && !found && <PutRight {...slip} />}
      {found && room.system && (
        <a class="button primary" href={`#/ask/${room.system}`}>
          Ask your own
        </a>
      )}
      {(found || cue.kind === 'done') && <TakeHome from={['run.zip']}>Download the whole run</TakeHome>}
      {found && (
        <button type="button" onClick={() => (prefersConsole.value = !prefersConsole.value)}>
          {prefersConsole.value ? 'Show the result' : 'Show the console'}
        </button>
      )}
    </p>
  );
}

function RunBook() {
  const { room, view, found } = useRoom();
  const { cue, slip } = view;
  const isTyping = room.devices.includes('typewriter');
  const [asked, ...others] = room.questions ?? (isTyping ? [] : (room.story?.cards?.map(({ means }) => means) ?? []));
  return (
    <section aria-label="Run book" class={hasFailed(view, found) || slip?.kind === 'open' ? 'amiss' : undefined}>
      <h2>
        {standingOf(view, found)}
        {asked && !found && (
          <span>
            {' '}
            · Asked: {asked}
            {others.length > 0 && `; and ${others.length} more`}
          </span>
        )}
      </h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
      <div class="saying" aria-live="polite" tabIndex={0}>
        <Saying />
        {nextAction(view) && <How {...cue.actions[0]} />}
        {cue.kind === 'done' && slip && !found && <p class="slip">{slip.text}</p>}
      </div>
      <Offers />
    </section>
  );
}

export function GuideStrip() {
  const { connection, view } = useRoom();
  const isBoot =
    isBootedByHand(view) || (view.boot && view.cue.kind === 'done') || view.boot?.verdict?.kind === 'failed';
  return (
    <div class="guide">
      {isBoot ? <BootStrip /> : <RunBook />}
      <MachineState />
      <p class="refusal" role="alert">
        {connection.connected.value ? connection.remark.value : 'The line to the room has dropped. Trying again…'}
        {connection.connected.value && connection.remark.value && (
          <button type="button" class="link" onClick={() => (connection.remark.value = '')}>
            Close
          </button>
        )}
      </p>
    </div>
  );
}
