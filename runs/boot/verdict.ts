/** Whether a medium booted. Nothing marks a medium as a program, so this goes by what the machine did: see docs/booting.md. */
import type { Machine } from '../../emulator/core/machine.ts';
import type { MachineType } from '../../emulator/core/machine-type.ts';
import { SECOND } from '../../emulator/core/time.ts';
import { describeStop } from '../../emulator/operator/stops.ts';
import { loaderOf } from '../../programs/assembly.ts';
import type { Load, LoadWatch } from './load-watch.ts';
import { describeReading, flawInFirst, pieceOf, punchedLength, unitOf } from './reading.ts';
import type { Verdict } from './wording.ts';

/** So many words in a row are taken to be the same piece of program. */
const TELLING_WORDS = 4;
/** A channel may read on by itself, so reading proves nothing of a load that has obeyed so few. */
const FEW_INSTRUCTIONS = 20;
const MOST_RECORDS_SEARCHED = 10;
/** A load that runs this long with no device moving is going nowhere. */
export const STILL_TOO_LONG = 10 * SECOND;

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
export function standsInOurLoader(machine: Machine, type: MachineType): boolean {
  const { words } = loaderOf(type);
  const near = [-1, 0, 1].map((step) => machine.instructionAddress + step).filter((address) => words.has(address));
  return near.length > 1 && near.every((address) => words.get(address) === machine.peek(address));
}

/** Whether the word in hand is none that was read. Zeros may be a program's own halt, if they came after the word before them. */
function standsOnUnloadedWord({ way, medium, position, read, first }: Load, machine: Machine): boolean {
  const here = machine.instructionAddress;
  const [before, current] = [Math.max(0, here - 1), here].map((address) => machine.peek(address));
  const later = Array.from({ length: Math.min(read - first.length, MOST_RECORDS_SEARCHED) }, (_, at) =>
    medium ? way.firstRead(medium, position + first.length + at).words : [],
  );
  const words = [first.words, ...later].flat();
  if (current !== 0n) return !words.includes(current);
  return before === 0n || !words.some((word, at) => word === before && (words[at + 1] ?? 0n) === 0n);
}

/** Why a load that has printed and written nothing cannot have brought in a program, if it cannot. */
function proofOfFailure(load: Load, machine: Machine, type: MachineType): string | undefined {
  const { way, medium, device, position, read, first, instructions } = load;
  const { status, instructionAddress } = machine;
  const unit = unitOf(device.takes);
  const piece = pieceOf(device.takes);
  const length = (medium ? punchedLength(medium) : 0) - position;
  const hasMore = length > first.length;
  const isInFirst = standsAmong(machine, first.words);
  const awaited = status.kind === 'waiting' ? status.device : undefined;
  const isInOurs = standsInOurLoader(machine, type);
  // A first card may have the channel read all the rest, and then be the program's own beginning, with its own halt.
  const isAllIn = status.kind === 'halted' && (device.takes === 'tape' ? read === length : read >= length);
  const hasReadOn = read > first.length && !isAllIn;
  if (isInOurs || (isInFirst && (hasReadOn || awaited === device.id || way.hasRunOut?.(machine)))) {
    const place = isInOurs ? 'the loader' : `the words of its first ${piece}, as a loader is`;
    const stands = `It is still in ${place}, and no program was started.`;
    if (awaited !== undefined && awaited !== device.id) return `${stands} The loader reads another device.`;
    if (status.kind === 'halted' && read < length)
      return `${stands} A loader halts at a ${unit} whose check sum is wrong or missing. The start key, or --start, goes on.`;
    return `${stands} The last ${unit}s may be missing.`;
  }
  if (hasMore && read <= first.length)
    return `It never went on from the first ${piece}, which may be data, or for another machine.`;
  if (read > first.length + 1 && instructions > FEW_INSTRUCTIONS) return undefined;
  if (status.kind === 'halted' && status.cause === 'fault') return 'What it read may be data, or for another machine.';
  if (status.kind === 'halted' && instructionAddress === way.entry) return 'Its very first word stopped it.';
  if (status.kind === 'halted' && instructions <= FEW_INSTRUCTIONS && read < length)
    return `It stopped almost at once, with ${unit}s still unread.`;
  return status.kind === 'halted' && standsOnUnloadedWord(load, machine)
    ? 'It ran on to a word that did not come from the medium.'
    : undefined;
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

/** The verdict on a machine that is not at rest, if it is already sure that the load has failed. */
export function earlyFailure(watch: LoadWatch): Verdict | undefined {
  const verdict = watch.stillness.look().time >= STILL_TOO_LONG ? verdictOn(watch) : undefined;
  return verdict?.kind === 'failed' ? verdict : undefined;
}
