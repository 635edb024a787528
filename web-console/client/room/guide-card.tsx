/** The run book's next step, and what the machine's present state means. */
import type { RoomView } from '../../../runs/room/protocol.ts';
import { useRoom } from './connection.ts';
import { Findings } from './findings.tsx';
import { Warnings } from './warnings.tsx';

function NextStep() {
  const { connection, room, view } = useRoom();
  const { kind, step, say, actions } = view.cue;
  return (
    <section aria-label="Run book">
      <h2>{kind === 'done' || room.steps === 0 ? 'Run book' : `Run book · step ${step + 1} of ${room.steps}`}</h2>
      <p aria-live="polite">
        {view.mode === 'free' ? `The run book is shut.${view.sealed ? '' : ' The machine is yours.'}` : say}
        {kind === 'lost' && view.mode !== 'free' && <b> The machine is not where the book expects.</b>}
      </p>
      {kind === 'act' && view.mode !== 'free' && (
        <p class="offers">
          <span class="next-action">Next: {actions[0].text}</span>
          {view.mode === 'operate' && (
            <button type="button" onClick={() => connection.send({ type: 'do-step' })}>
              Do this step for me
            </button>
          )}
        </p>
      )}
      {room.asked && (
        <details open={view.instructions === 0}>
          <summary>Your question, as it is {room.twinIndex ? 'looked up' : 'punched'}</summary>
          <pre>{room.asked.join('\n')}</pre>
        </details>
      )}
      {kind === 'done' && (
        <a class="button" href={`api/${connection.path('run.zip')}`} download>
          Download the whole run
        </a>
      )}
    </section>
  );
}

/** A wait that a moving device will end is too brief to read, and is part of running. */
function stateOf({ status, devices, stop }: RoomView): { name: string; heading: string; text: string } {
  const moving = devices.filter(({ view }) => ('motion' in view ? view.motion !== 'still' : view.moving));
  if (status.kind === 'halted')
    return { name: 'halted', heading: `Stopped at ${stop.where}`, text: stop.meaning ?? status.reason };
  if (status.kind === 'waiting' && moving.length === 0) {
    return { name: 'waiting', heading: `Waiting at ${stop.where}`, text: `${status.reason} ${stop.meaning ?? ''}` };
  }
  const rewinding = moving.find(
    ({ id, view }) =>
      status.kind === 'waiting' && id === status.device && 'motion' in view && view.motion === 'rewinding',
  );
  return {
    name: 'running',
    heading: 'Running',
    text: rewinding ? `It is waiting for ${rewinding.label} to rewind.` : 'The program is at work.',
  };
}

function MachineState() {
  const { connection, room, view } = useRoom();
  const { name, heading, text } = stateOf(view);
  const { fact, replies } = view.stop;
  return (
    <section aria-label="Machine" class={name}>
      <div aria-live="polite">
        <h2>{heading}</h2>
        <p>
          {view.paused ?? text}{' '}
          {fact && room.system && (
            <a href={`#/provenance/${room.system}/${fact}`} target="_blank" rel="noopener">
              Source
            </a>
          )}
        </p>
      </div>
      <p class="offers" hidden={view.sealed}>
        {view.paused && (
          <button type="button" class="primary" onClick={() => connection.send({ type: 'pause', paused: false })}>
            Go on
          </button>
        )}
        {replies.map(({ say, do: actions }) =>
          actions ? (
            <button key={say} type="button" onClick={() => connection.act(...actions)}>
              {say}
            </button>
          ) : (
            <span key={say}>{say}</span>
          ),
        )}
      </p>
    </section>
  );
}

/** The run book has nothing more to ask for. */
const hasEnded = ({ cue, mode, status }: RoomView) =>
  cue.kind === 'done' || cue.kind === 'lost' || (mode === 'free' && status.kind === 'halted');

export function GuideCard() {
  const { connection, room, view } = useRoom();
  const remark = connection.connected.value
    ? connection.remark.value
    : 'The line to the room has dropped. Trying again…';
  return (
    <div class="guide">
      {view.notice && (
        <p class="room-notice" role="status">
          {view.notice}
        </p>
      )}
      <NextStep />
      <MachineState />
      {room.summary && room.summary.length > 0 && <p class="summary">{room.summary.join('\n')}</p>}
      <Warnings heading="Warnings about your files" warnings={room.warnings} />
      {room.system && hasEnded(view) && <Findings />}
      <p class="refusal" role="alert">
        {remark}
      </p>
    </div>
  );
}
