/** Whether a medium booted. Nothing marks a medium as a program, so this goes by what the machine did: see docs/booting.md. */
import type { Machine } from '../../emulator/core/machine.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { SECOND } from '../../emulator/core/time.ts';
import { describeStop } from '../../emulator/operator/stops.ts';
import type { Outcome, Progress } from '../../emulator/operator/unattended.ts';
import { loaderOf } from '../../programs/assembly.ts';
import type { Load, LoadWatch } from './load-watch.ts';
import { describeReading, flawInFirst, punchedLength, unitOf } from './reading.ts';
import { linesOf, type Verdict } from './wording.ts';

/** So many words in a row are taken to be the same piece of program. */
const TELLING_WORDS = 4;
/** A channel may read on by itself, so reading proves nothing of a load that has obeyed so few. */
const FEW_INSTRUCTIONS = 20;
/** A load that runs this long with no device moving is going nowhere. */
const STILL_TOO_LONG = 10 * SECOND;

/** Whether the words around the instruction in hand are some of these. A loader may have put them anywhere. */
function standsAmong(machine: Machine, words: readonly bigint[]): boolean {
  const { instructionAddress: here, storageWords } = machine;
  const wordAt = (address: number) => machine.peek((address + storageWords) % storageWords);
  return Array.from({ length: TELLING_WORDS }, (_, before) => {
    const run = Array.from({ length: TELLING_WORDS }, (_, at) => wordAt(here - before + at));
    if (new Set(run).size < (run[before] === 0n ? 3 : 2)) return false;
    return words.some((_, start) => run.every((word, at) => (words[start - before + at] ?? 0n) === word));
  }).includes(true);
}

/** Ours may take several cards, and is known by its own addresses. */
function standsInOurLoader(machine: Machine, type: MachineType): boolean {
  const { words } = loaderOf(type);
  const near = [-1, 0, 1].map((step) => machine.instructionAddress + step).filter((address) => words.has(address));
  return near.length > 1 && near.every((address) => words.get(address) === machine.peek(address));
}

/** Why a load that has printed and written nothing cannot have brought in a program, if it cannot. */
function proofOfFailure(load: Load, machine: Machine, type: MachineType): string | undefined {
  const { way, medium, device, position, read, first, instructions } = load;
  const { status, instructionAddress } = machine;
  const unit = unitOf(device.takes);
  const length = (medium ? punchedLength(medium) : 0) - position;
  const hasMore = length > first.length;
  const isInFirst = standsAmong(machine, first.words);
  if (standsInOurLoader(machine, type) || (hasMore && isInFirst && read > first.length)) {
    const cause = read >= length ? `The last ${unit}s may be missing.` : `A ${unit} may be damaged, or out of place.`;
    return `It is still in the loader, and no program was started. ${status.kind === 'waiting' && status.device !== device.id ? 'The loader reads another device.' : cause}`;
  }
  const isFaulty = status.kind === 'halted' && status.cause === 'fault';
  if (hasMore && read <= first.length) {
    const rest = `It never went on from the first ${unit === 'frame' ? 'part of the tape' : unit}`;
    return `${rest}, which may be data, or for another machine.`;
  }
  if (read > first.length && instructions > FEW_INSTRUCTIONS) return undefined;
  if (isFaulty) return 'What it read may be data, or for another machine.';
  if (status.kind === 'halted' && instructionAddress === way.entry) return 'Its very first word stopped it.';
  // A word of zeros may be a program's own halt, but not among others.
  const isCleared = [instructionAddress, Math.max(0, instructionAddress - 1)].every((at) => machine.peek(at) === 0n);
  return isCleared && !isInFirst ? 'It ran into storage that holds no program.' : undefined;
}

/** Of the last load, with the machine as it stands. */
export function verdictOn({ load, session }: LoadWatch): Verdict | undefined {
  if (!load) return undefined;
  const { machine, type } = session;
  const { status } = machine;
  const [where, reading] = [describeStop(session, []), describeReading(load, type)];
  const why = flawInFirst(load, type) ?? (load.hasMade ? undefined : proofOfFailure(load, machine, type));
  if (why !== undefined) return { kind: 'failed', where, why, reading };
  if (!load.hasMade) return { kind: 'doubtful', where, why: 'It printed and wrote nothing.', reading };
  return { kind: 'booted', where, reading: status.kind === 'halted' && status.cause === 'fault' ? reading : [] };
}

/** The verdict on a machine that still runs, if it is already sure that the load has failed. */
export function earlyFailure(watch: LoadWatch): Verdict | undefined {
  const verdict = watch.stillness.look().time >= STILL_TOO_LONG ? verdictOn(watch) : undefined;
  return verdict?.kind === 'failed' ? verdict : undefined;
}

/**
 * How a boot ends. It is done at a halt that the program or the panel's settings made, and when a program that has
 * shown some work asks for more cards or typing. Anything else is a stop.
 */
export function outcomeOfBoot(watch: LoadWatch, outcome: Outcome): Outcome {
  const verdict = verdictOn(watch);
  if (!verdict) return outcome;
  const { status, devices, idle } = watch.session.machine;
  const { kind, why = [], reading } = verdict;
  if (outcome.status === 'stopped' && !(kind === 'failed' && (idle || earlyFailure(watch))))
    return { ...outcome, message: [outcome.message, why, reading].flat().join('\n') };
  const awaited = status.kind === 'waiting' ? devices.get(status.device ?? '') : undefined;
  const wantsMore = kind === 'booted' && (awaited?.type !== undefined || (awaited?.mount && awaited.takes === 'deck'));
  const hasHalted = status.kind === 'halted' && status.cause !== 'fault' && kind !== 'failed';
  return { status: hasHalted || wantsMore ? 'done' : 'stopped', message: linesOf(verdict).join('\n') };
}

/** An unattended boot, with its verdict. If it `mayGiveUp`, it does not wait out the loop of a load that has failed. */
export function* judged(
  work: Generator<Progress, Outcome>,
  watch: LoadWatch,
  mayGiveUp: boolean,
): Generator<Progress, Outcome> {
  for (let next = work.next(); ; next = work.next()) {
    if (next.done) return outcomeOfBoot(watch, next.value);
    const failure = mayGiveUp && !watch.session.machine.idle && earlyFailure(watch);
    if (failure) return { status: 'stopped', message: linesOf(failure).join('\n') };
    yield next.value;
  }
}
