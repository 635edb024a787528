/** How a machine is loaded from one of its devices: by a load key, or by a few words that the operator keys in. */
import type { Program } from '../../isa/assembler/dialect.ts';
import { formatWord, type WordNotation } from '../../isa/notation.ts';
import type { Medium } from '../../tapes/media.ts';
import type { Action } from './actions.ts';
import type { Machine } from './machine.ts';

/** `registers` are the operator's own settings, which go where no later key clears them. */
type Procedure = (registers: readonly Action[]) => Action[];

export interface BootWay {
  readonly device: string;
  /** What the operator does, in a sentence. */
  readonly say: string;
  readonly load: Procedure;
  /** The words that are keyed in, and the setting that points to them. Absent if the load key reads this device. */
  readonly keyedIn?: readonly Action[];
  /** For a load that halts when it is over: what then starts the program. */
  readonly start?: { readonly say: string; readonly do: Procedure };
  /** The registers that the load itself needs. */
  readonly uses: readonly string[];
  /** A device that the load key would read instead, and so must be empty when it is pressed. */
  readonly yieldsTo?: string;
  /** The address of the first word from the medium that is obeyed. */
  readonly entry: number;
  /** Whether an action, about to be done, begins this load. */
  isBegunBy(action: Action, machine: Machine): boolean;
  /** What the load itself takes from a medium, from a card, record or frame on. */
  firstRead(medium: Medium, from: number): FirstRead;
}

export interface FirstRead {
  readonly words: readonly bigint[];
  /** In cards, records or frames. */
  readonly length: number;
}

export const press = (...keys: string[]): Action[] => keys.map((key) => ({ type: 'press', key }));

export const presses = (action: Action, key: string) => action.type === 'press' && !action.device && action.key === key;

/** Makes words of the low `bits` of each unit, the first unit leftmost. A last word that is short ends in zeros. */
export function packWords(units: ArrayLike<number>, bits: number, wordBits: number): bigint[] {
  const each = wordBits / bits;
  return Array.from({ length: Math.ceil(units.length / each) }, (_, word) => {
    let value = 0n;
    for (let at = word * each; at < (word + 1) * each; at++)
      value = (value << BigInt(bits)) | BigInt((units[at] ?? 0) & (2 ** bits - 1));
    return value;
  });
}

/** A card at 12 bits a column, or a tape's record or all of a paper tape at 6 bits a frame. */
export function firstReadOf(medium: Medium, from: number, wordBits: number): FirstRead {
  if (medium.kind === 'deck') return { words: packWords(medium.cards[from] ?? [], 12, wordBits), length: 1 };
  if (medium.kind === 'tape') return { words: packWords(medium.records[from]?.frames ?? [], 6, wordBits), length: 1 };
  const frames = medium.kind === 'paper-tape' ? medium.frames.subarray(from) : [];
  return { words: packWords(frames, 6, wordBits), length: frames.length };
}

/** What keying in takes on one machine. */
interface Keyboard {
  readonly word: WordNotation;
  readonly clear: readonly Action[];
  /** The register that says where to start. */
  readonly counter: WordNotation & { readonly name: string };
  readonly startKey: string;
}

/** The way of a device that no load key reads. `routine` reads its first record and enters it. */
export function keyedWay(
  { word, clear, counter, startKey }: Keyboard,
  routine: Program,
  { label, ...way }: Pick<BootWay, 'device' | 'uses' | 'entry'> & { readonly label: string },
): BootWay {
  const words = [...routine.words].map(([address, value]) => ({ address, value: formatWord(value, word) }));
  const origin = formatWord(BigInt(routine.start), counter);
  const keyedIn: Action[] = [
    ...words.map((each) => ({ type: 'deposit' as const, ...each })),
    { type: 'register', name: counter.name, value: origin },
  ];
  const shown = words.map(({ value }) => value).join(' ');
  return {
    ...way,
    say: `No load key reads ${label}. Clear the machine, key in ${shown} from ${origin} on, and start there.`,
    keyedIn,
    load: (registers) => [...clear, ...keyedIn, ...registers, ...press(startKey)],
    isBegunBy: (action, machine) =>
      presses(action, startKey) &&
      machine.instructionAddress === routine.start &&
      [...routine.words].every(([address, value]) => machine.peek(address) === value),
    firstRead: (medium, from) => firstReadOf(medium, from, word.bits),
  };
}
