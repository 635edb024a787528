/** A boot made ready as a job. A wrong name, position or value is refused here, with the right ones. */
import { InputError } from '../../common/input-error.ts';
import type { Action } from '../../emulator/core/actions.ts';
import type { BootWay } from '../../emulator/core/boot-way.ts';
import { controlNamed, controlsOf } from '../../emulator/core/panel.ts';
import { loadMachineType, optionsImpliedBy } from '../../emulator/machines/index.ts';
import { Session } from '../../emulator/operator/session.ts';
import { formatWord, parseWord } from '../../isa/notation.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { fileInMemory, type InputFile } from '../input-file.ts';
import { type Job, type JobRequest, prepareJob } from '../job.ts';
import { type BootSetting, bootBook, PROGRAM, takesInput } from './book.ts';
import { wayFor } from './medium-kind.ts';
import { timeToLoad } from './our-loader.ts';
import { BOOT_SUFFIX } from './wording.ts';

type Pairs = readonly (readonly [string, string])[];

export interface BootRequest extends Pick<JobRequest, 'inputs' | 'options' | 'cards'> {
  readonly from?: string;
  readonly switches?: Pairs;
  readonly registers?: Pairs;
  readonly starts?: number;
}

const listed = (names: readonly string[]) => names.join(', ');

/** Names are matched without regard to case. */
function oneOf<Item>(items: readonly Item[], nameOf: (item: Item) => string, name: string, refusal: string): Item {
  const found = items.find((item) => nameOf(item).toLowerCase() === name.toLowerCase());
  if (found === undefined) throw new InputError(`${refusal} ${listed(items.map(nameOf))}.`);
  return found;
}

function refuseRepeats(flag: string, names: readonly string[]): void {
  const twice = names.find((name, index) => names.indexOf(name) < index);
  if (twice) throw new InputError(`${flag} ${twice} is given twice.`);
}

function switchSettings({ type }: Session, way: BootWay, given: Pairs): Action[] {
  const settings = given.map(([named, wanted]) => {
    const refusal = `The ${type.title} has no switch "${named}". It has`;
    const { name, positions } = oneOf(controlsOf(type.panel, 'switch'), (each) => each.name, named, refusal);
    const position = oneOf(positions, String, wanted, `The switch ${name} has no position "${wanted}". It has`);
    const needed = way.load([]).find((action) => action.type === 'switch' && action.name === name);
    if (needed?.type === 'switch' && needed.position !== position)
      throw new InputError(
        `A boot from ${way.device} needs ${name} at ${needed.position}. Choose the device with --from, which sets it.`,
      );
    return { type: 'switch' as const, name, position };
  });
  refuseRepeats(
    '--switch',
    settings.map(({ name }) => name),
  );
  return settings;
}

function registerSettings(bare: Session, way: BootWay, given: Pairs): Action[] {
  const { type } = bare;
  const free = controlsOf(type.panel, 'register').filter(
    ({ name, settable }) => settable !== 'never' && !way.uses.includes(name),
  );
  const settings = given.map(([named, text]) => {
    const why = way.uses.includes(named.toLowerCase())
      ? `The load from ${way.device} needs the register ${named} for itself.`
      : `The ${type.title} has no register "${named}" that can be set.`;
    const register = oneOf(free, ({ name }) => name, named, `${why} You can set`);
    try {
      const action = {
        type: 'register' as const,
        name: register.name,
        value: formatWord(parseWord(text, register), register),
      };
      bare.act(action);
      return action;
    } catch (error) {
      const most = register.graphics ? '' : ` It takes 0 to ${formatWord(2n ** BigInt(register.bits) - 1n, register)}.`;
      if (error instanceof InputError) error.message = `--register ${register.name}: ${error.message}${most}`;
      throw error;
    }
  });
  refuseRepeats(
    '--register',
    settings.map(({ name }) => name),
  );
  return settings;
}

function inputsByDevice({ type, machine }: Session, way: BootWay, inputs: BootRequest['inputs'] = []) {
  const devices = [...machine.devices.values()].filter(takesInput);
  const given = inputs.map(({ role, file }) => {
    const refusal = `The ${type.title} has no device "${role}" that takes an input. It has`;
    const { id, takes } = oneOf(devices, (each) => each.id, role, refusal);
    if (id === way.device && takes !== 'deck')
      throw new InputError(`${id} holds what is booted, so it cannot take ${file.name}. Boot --from another device.`);
    return { role: id, file: held(file), isSingle: takes !== 'deck' && takes !== 'text' };
  });
  refuseRepeats(
    '--input',
    given.flatMap(({ role, isSingle }) => (isSingle ? role : [])),
  );
  return given;
}

/** A file is looked at more than once, and a pipe can be read only once. */
const held = ({ name, read }: InputFile) => fileInMemory(name, read(MOST_MEDIUM_BYTES));

export async function prepareBoot(machine: string, given: InputFile, request: BootRequest = {}): Promise<Job> {
  const { from, switches = [], registers = [], starts = 0, cards } = request;
  const type = await loadMachineType(machine);
  const bare = new Session(type, { ...optionsImpliedBy(machine), ...request.options });
  const ways = type.boot.ways();
  const file = held(given);
  const warnings: string[] = [];
  const way =
    from === undefined
      ? wayFor(bare, ways, file.read(MOST_MEDIUM_BYTES), file.name, { ...cards, warn: (each) => warnings.push(each) })
      : oneOf(ways, ({ device }) => device, from, `The ${type.title} cannot boot from "${from}". It boots from`);
  const inputs = inputsByDevice(bare, way, request.inputs);
  const setting: BootSetting = {
    way,
    switches: switchSettings(bare, way, switches),
    registers: registerSettings(bare, way, registers),
    starts,
    given: inputs.map(({ role }) => role),
  };
  const jobWith = async (changes: Partial<BootSetting>, summary: string[] = []): Promise<Job> => {
    const run = { name: machine + BOOT_SUFFIX, book: bootBook(bare, { ...setting, ...changes }), file };
    const job = await prepareJob(run, { inputs: [{ role: PROGRAM, file }, ...inputs], cards });
    return {
      ...job,
      boots: true,
      summary: [...(job.summary ?? []), ...summary],
      warnings: [...warnings, ...job.warnings],
    };
  };
  // A loader works with the registers, though not with keys that are set by hand.
  const isAtRisk = (action: Action) =>
    'name' in action && controlNamed(type.panel, 'register', action.name)?.settable === 'stopped';
  if (way.start || !setting.registers.some(isAtRisk)) return jobWith({});
  const holdAfter = timeToLoad(await jobWith({ registers: [] }));
  return holdAfter === undefined
    ? jobWith({}, ['The registers are set for the first word that is loaded. A loader may change them.'])
    : jobWith({ holdAfter });
}
