/** The run named after a machine: assemble a source, load it, and run to the first halt. */
import type { Action } from '../emulator/core/actions.ts';
import { type MachineOptions, type MachineType, modelOf } from '../emulator/core/machine-type.ts';
import { type BookMedium, RUN_BOOK_FORMAT, type RunBook, type Step } from '../emulator/operator/run-book.ts';
import { Session } from '../emulator/operator/session.ts';
import { examplePath } from '../programs/assembly.ts';
import { EXTENSIONS } from '../tapes/formats/medium.ts';

export function bareBook(type: MachineType, options: MachineOptions): RunBook {
  const media: Record<string, BookMedium> = { source: { role: 'the assembly source', source: examplePath(type) } };
  const outputs: Record<string, string> = {};
  const steps: Step[] = [];
  const step = (say: string, ...actions: Action[]) => [{ say, do: actions, attendant: true }];

  steps.push(
    ...step('Put the assembled program in place.', { type: 'mount', device: type.boot.device, medium: 'source' }),
  );
  for (const { id, label, takes, mount, type: keyboard } of new Session(type, options).machine.devices.values()) {
    const isWritten = takes === 'tape' || takes === 'pack';
    const holdsProgram = id === type.boot.device && takes !== 'deck';
    if (isWritten || !mount) outputs[id + EXTENSIONS[takes]] = id;
    if (holdsProgram || !(mount || keyboard)) continue;
    media[id] = { kind: takes, role: `what the ${label} is given`, optional: true };
    const mounting: Action = { type: 'mount', device: id, medium: id, ring: isWritten };
    steps.push(
      keyboard
        ? { eachLine: id, steps: step('Type a line.', { type: 'type', device: id, text: '{line}\n' }) }
        : {
            if: id,
            steps: step(`Load ${label}.`, mounting),
            else: isWritten ? step(`Give ${label} a blank.`, { ...mounting, blank: true }) : [],
          },
    );
  }
  steps.push({ say: 'Load the program and start it.', do: [...type.boot.actions], expect: {} });
  return {
    format: RUN_BOOK_FORMAT,
    title: `Your own program on the ${modelOf(type, options)}`,
    about: 'Assembles a source, loads it, and runs to the first halt.',
    machine: type.name,
    options,
    media,
    outputs,
    steps,
  };
}
