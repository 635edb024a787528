/** The run named after a machine: assemble a source, load it, and run to the first halt. */
import { someOf } from '../common/numbers.ts';
import type { Action } from '../emulator/core/actions.ts';
import { type MachineOptions, type MachineType, modelOf } from '../emulator/core/machine-type.ts';
import { type BookMedium, RUN_BOOK_FORMAT, type RunBook, type Step } from '../emulator/operator/run-book.ts';
import { Session } from '../emulator/operator/session.ts';
import { examplePath } from '../programs/assembly.ts';
import { filesOf, isWritten, takesInput } from './boot/book.ts';

const quoted = (word: string) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** A person who gives a medium and no source may think that it is the medium that runs. `name` is the machine's. */
export function exampleWarnings(
  name: string,
  type: MachineType,
  inputs: readonly { role: string; name: string }[],
  out = 'out',
): string[] {
  if (inputs.length === 0 || inputs.some(({ role }) => role === 'source')) return [];
  const ways = type.boot.ways();
  const [booted] = ways.flatMap(({ device }) => inputs.filter(({ role }) => role === device));
  const others = inputs
    .filter((input) => input !== booted)
    .flatMap((input) => ['--input', `${input.role}=${input.name}`]);
  const from = booted && others.length > 0 && booted.role !== type.boot.device ? ['--from', booted.role] : [];
  const command = ['tapeworks', 'boot', name, booted?.name ?? 'FILE', ...from, ...others, '--out', out]
    .map(quoted)
    .join(' ');
  const data = someOf(inputs.map((input) => input.name));
  return [
    `No source was given, so this is running the example program, with ${data} only as its data. ` +
      `To run a tape or deck that loads itself, boot it: ${command}`,
  ];
}

export function bareBook(type: MachineType, options: MachineOptions): RunBook {
  const media: Record<string, BookMedium> = { source: { role: 'the assembly source', source: examplePath(type) } };
  const devices = [...new Session(type, options).machine.devices.values()];
  const steps: Step[] = [];
  const step = (say: string, ...actions: Action[]) => [{ say, do: actions, attendant: true }];

  steps.push(
    ...step('Put the assembled program in place.', { type: 'mount', device: type.boot.device, medium: 'source' }),
  );
  for (const device of devices.filter(takesInput)) {
    const { id, label, takes, type: keyboard } = device;
    const holdsProgram = id === type.boot.device && takes !== 'deck';
    if (holdsProgram) continue;
    media[id] = { kind: takes, role: `what the ${label} is given`, optional: true };
    const mounting: Action = { type: 'mount', device: id, medium: id, ring: isWritten(device) };
    steps.push(
      keyboard
        ? { eachLine: id, steps: step('Type a line.', { type: 'type', device: id, text: '{line}\n' }) }
        : {
            if: id,
            steps: step(`Load ${label}.`, mounting),
            else: isWritten(device) ? step(`Give ${label} a blank.`, { ...mounting, blank: true }) : [],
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
    outputs: filesOf(devices).outputs,
    steps,
  };
}
