/** Whether a medium booted. Nothing marks a medium as a program, so this goes by what the machine did: see docs/booting.md. */
import type { Machine } from '../../emulator/core/machine.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { SECOND } from '../../emulator/core/time.ts';
import { describeStop } from '../../emulator/operator/stops.ts';
import type { Outcome, Progress } from '../../emulator/operator/unattended.ts';
import { loaderOf } from '../../programs/assembly.ts';
import type { Load, LoadWatch } from './load-watch.ts';
import { describeReading, firstText, punchedLength, unitOf } from './reading.ts';

/** So many words in a row are taken to be the same piece of program. */
const TELLING_WORDS = 4;
/** A channel may read on by itself, so reading proves nothing of a load that has obeyed so few. */
const FEW_INSTRUCTIONS = 20;
/** A load that runs this long with no device moving is going nowhere. */
const STILL_TOO_LONG = 10 * SECOND;

export interface Verdict {
  /** `doubtful`: it came to rest with nothing to show, and nothing proves that its medium was no program. */
  readonly kind: 'booted' | 'doubtful' | 'failed';
  /** Where the machine stands; and, unless it booted, why that is doubted and what was read. */
  readonly sentences: readonly string[];
}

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
  if (first.words.every((word) => word === 0n) || firstText(load, type)) return 'It was given no instructions to obey.';
  const hasMore = length > first.length;
  if (hasMore && read <= first.length)
    return `It never went on from the first ${unit === 'frame' ? 'part of the tape' : unit}.`;
  const isInFirst = standsAmong(machine, first.words);
  if (standsInOurLoader(machine, type) || (hasMore && isInFirst))
    return `It is still in the loader, and no program was started.${read >= length ? ` ${unit[0].toUpperCase() + unit.slice(1)}s may be missing.` : ''}`;
  if (read > first.length && instructions > FEW_INSTRUCTIONS) return undefined;
  if (status.kind === 'halted' && status.cause === 'fault') return 'What it read is not a program for this machine.';
  if (isInFirst)
    return instructionAddress === way.entry && status.kind === 'halted' ? 'Its very first word stopped it.' : undefined;
  // A word of zeros may be a program's own halt, but not among others.
  const isCleared = [instructionAddress, Math.max(0, instructionAddress - 1)].every((at) => machine.peek(at) === 0n);
  return isCleared || instructionAddress === way.entry ? 'It ran into storage that holds no program.' : undefined;
}

/** Of the last load, with the machine as it stands. */
export function verdictOn({ load, session }: LoadWatch): Verdict | undefined {
  if (!load) return undefined;
  const { machine, type } = session;
  const { status } = machine;
  const where = describeStop(session, []);
  if (load.hasMade && !firstText(load, type)) {
    const isFaulty = status.kind === 'halted' && status.cause === 'fault';
    return { kind: 'booted', sentences: isFaulty ? [where, describeReading(load, type)] : [where] };
  }
  const proof = proofOfFailure(load, machine, type);
  const reading = describeReading(load, type);
  if (proof === undefined) return { kind: 'doubtful', sentences: [where, 'It printed and wrote nothing.', reading] };
  return { kind: 'failed', sentences: ['The medium did not boot.', where, proof, reading] };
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
  const { kind, sentences } = verdict;
  if (outcome.status === 'stopped' && !(kind === 'failed' && (idle || earlyFailure(watch))))
    return { ...outcome, message: [outcome.message, ...(kind === 'booted' ? [] : sentences.slice(-1))].join('\n') };
  const awaited = status.kind === 'waiting' ? devices.get(status.device ?? '') : undefined;
  const wantsMore = kind === 'booted' && (awaited?.type !== undefined || (awaited?.mount && awaited.takes === 'deck'));
  const hasHalted = status.kind === 'halted' && status.cause !== 'fault' && kind !== 'failed';
  return { status: hasHalted || wantsMore ? 'done' : 'stopped', message: sentences.join('\n') };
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
    if (failure) return { status: 'stopped', message: failure.sentences.join('\n') };
    yield next.value;
  }
}
