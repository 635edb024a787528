/** The desk's tab for a boot: what came of it, what goes on which device, and what can be taken home. */
import { useState } from 'preact/hooks';
import { linesOf } from '../../../runs/boot/wording.ts';
import type { MadeFile } from '../../../runs/room/protocol.ts';
import { useAnswer } from '../api.ts';
import { useRoom } from '../room/connection.ts';
import { NOUNS } from '../room/hand.ts';
import { TakeHome } from '../room/take-home.tsx';
import { OwnWarnings, Warnings } from '../room/warnings.tsx';
import { ChooseFile } from './files.tsx';
import { bootFiles, chooseDevice, chosenWay, stageOf } from './stage.ts';

function Made() {
  const { connection, view } = useRoom();
  const stamp = `${view.actions} ${view.wait ? '' : view.instructions}`;
  const { answer = [] } = useAnswer<MadeFile[]>(connection.path('made'), stamp);
  return (
    <>
      <h3>To take home</h3>
      {answer.length === 0 && (
        <p>{view.wait ? 'Its files are listed when it stops.' : 'Nothing has been printed or written.'}</p>
      )}
      <p class="offers">
        {answer.map(({ name, kind }) => (
          <TakeHome key={name} from={[kind === 'printout' ? 'off-line' : 'media', name]}>
            {kind === 'printout'
              ? `${name}, printed from its tape`
              : kind === 'text'
                ? `The paper of the ${name}`
                : `The ${NOUNS[kind]} ${name}`}
          </TakeHome>
        ))}
        <TakeHome from={['run.zip']}>The whole run, as a zip</TakeHome>
      </p>
      <Warnings heading="Notes on the printouts" warnings={answer.flatMap(({ warnings }) => warnings)} isShut />
    </>
  );
}

function From() {
  const state = useRoom();
  const { connection, room, view } = state;
  const way = chosenWay(state);
  const labelOf = (device: string) => view.devices.find(({ id }) => id === device)?.label;
  const holding = (device: string) => view.boot?.inPlace.find((each) => each.device === device)?.name;
  return (
    <>
      <h3>What to boot</h3>
      <p class="offers">
        <label>
          Boot from{' '}
          <select value={way?.device ?? ''} onChange={({ currentTarget }) => chooseDevice(state, currentTarget.value)}>
            {!way && <option value="">the device that suits the file</option>}
            {room.boot?.ways.map(({ device, isKeyedIn }) => (
              <option key={device} value={device}>
                {[labelOf(device), holding(device), isKeyedIn && 'by words keyed in'].filter(Boolean).join(' · ')}
              </option>
            ))}
          </select>
        </label>
        <ChooseFile label="File for that device" take={(files) => bootFiles(state, files, way?.device)}>
          Choose its file…
        </ChooseFile>
      </p>
      {way && <p>{way.say}</p>}
      {way?.isKeyedIn && (
        <p class="offers">
          <button type="button" onClick={() => connection.act(...way.do.slice(0, -1))}>
            Key in the words, and leave the start to me
          </button>
          <a href={`#/provenance/${room.machine}/keyed-load`} target="_blank" rel="noopener">
            The words are ours
          </a>
        </p>
      )}
    </>
  );
}

function Others() {
  const state = useRoom();
  const { connection, view } = state;
  const devices = view.devices.filter(
    ({ id, mountable, takes }) => mountable && (takes === 'deck' || id !== chosenWay(state)?.device),
  );
  const [chosen, choose] = useState('');
  const device = devices.find(({ id }) => id === chosen)?.id ?? devices[0].id;
  return (
    <>
      <h3>Its other tapes and cards</h3>
      <p class="offers">
        <label>
          Load{' '}
          <select value={device} onChange={({ currentTarget }) => choose(currentTarget.value)}>
            {devices.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </select>
        </label>
        <ChooseFile label="File for the other device" take={([file]) => connection.putInPlace(file, 'input', device)}>
          Choose a file for it…
        </ChooseFile>
      </p>
      <p>
        Or drop a file on a device's picture. A deck that is given to a tape drive is put on tape first. Every reel has
        a ring, which lets it be written on, and your own file is never changed. When you load, each empty drive gets a
        blank.
      </p>
    </>
  );
}

export function BootTab() {
  const state = useRoom();
  const { room, view } = state;
  const { heading, hasFailed } = stageOf(state);
  const verdict = view.boot?.from === chosenWay(state)?.device ? view.boot?.verdict : undefined;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="story boot" aria-label="The boot" tabIndex={0}>
      {verdict && (
        <div class={hasFailed ? 'verdict failed' : 'verdict'}>
          {!hasFailed && <h3>{heading}</h3>}
          {linesOf(verdict).map((sentence) => (
            <p key={sentence}>{sentence}</p>
          ))}
        </div>
      )}
      <OwnWarnings />
      {room.summary?.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {view.instructions > 0 && !hasFailed && <Made />}
      <From />
      <Others />
      <p>
        <a href="#/manual/booting" target="_blank" rel="noopener">
          Booting, in the manual
        </a>
      </p>
    </section>
  );
}
