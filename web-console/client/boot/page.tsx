/** The bare machines, each of which takes a tape, deck or paper tape of the person's own. */
import { useState } from 'preact/hooks';
import { messageOf } from '../../../common/input-error.ts';
import { BOOT_SUFFIX } from '../../../runs/boot/wording.ts';
import type { Catalogue } from '../../api/catalogue.ts';
import { createRoom, formOf } from '../api.ts';
import { Drawing } from '../drawing.tsx';
import { BareMachines } from '../run-list.tsx';
import { shell } from '../shell.ts';
import { ChooseFile, carried, holdsFiles } from './files.tsx';

function BareMachine({ machine }: { machine: Catalogue['machines'][number] }) {
  const [message, setMessage] = useState('');
  const [isOver, setOver] = useState(false);
  const run = machine.name + BOOT_SUFFIX;
  async function open(files: readonly File[]) {
    setMessage('Making the room ready…');
    try {
      const address = await createRoom(formOf({ run }));
      carried.set(address, files);
      location.assign(address);
    } catch (error) {
      setMessage(messageOf(error));
    }
  }
  return (
    <li
      class={isOver ? 'dropping' : undefined}
      onDragOver={(event) => {
        if (holdsFiles(event)) event.preventDefault();
        setOver(holdsFiles(event));
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        open([...(event.dataTransfer?.files ?? [])]);
      }}
    >
      <h3>
        {machine.title} <span class="source">{machine.year}</span>
      </h3>
      <Drawing machine={machine} />
      <p class="offers">
        <ChooseFile isPrimary label={`File to boot on the ${machine.title}`} take={open}>
          Choose a file to boot…
        </ChooseFile>
        <a href={`#/run/${run}`}>Open it empty</a>
      </p>
      <p class="refusal" role="status">
        {message}
      </p>
    </li>
  );
}

export function BootPage() {
  return (
    <BareMachines
      title="Boot a tape or deck"
      itemsFor={(machine) => <BareMachine key={machine.name} machine={machine} />}
    >
      <h1>Boot a tape or deck of your own</h1>
      <p>
        Drop a tape image, a deck of cards or a paper tape on its machine. Then set the switches, press the load key,
        and take home all that it prints or writes. {shell.says.files}
      </p>
      <p class="links">
        <a href="#/manual/booting">Booting, in the manual</a>
        <a href="#/machines">Assemble a program of your own</a>
      </p>
    </BareMachines>
  );
}
