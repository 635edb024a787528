/** Which kind of medium a file holds, when nobody has said, and so which device it is booted from. */
import { InputError } from '../../common/input-error.ts';
import type { BootWay } from '../../emulator/core/boot-way.ts';
import type { Session } from '../../emulator/operator/session.ts';
import { octal } from '../../isa/notation.ts';
import { CARD_BYTES, hasCardMarks, isWholeImage } from '../../tapes/formats/column-binary.ts';
import { type DeckOptions, readDeck } from '../../tapes/formats/deck.ts';
import { unpacked } from '../../tapes/formats/gzip.ts';
import { isPackImage } from '../../tapes/formats/pack.ts';
import { refuseForeign } from '../../tapes/formats/refuse-foreign.ts';
import { holdsData } from '../../tapes/formats/tape/container.ts';
import { recognise } from '../../tapes/formats/tape/recognise.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { MEDIUM_NOUNS, type MediumKind, type TapeRecord } from '../../tapes/media.ts';

const BYTES_SHOWN = 12;
const TAPE_NAME = /\.(tap|tp|tape|tpc|p7b|aws)(\.gz)?$/i;
const PAPER_TAPE_NAME = /\.(ptp|ptr|pt|ppt)(\.gz)?$/i;
const DECK_NAME = /\.(cbn|dck|deck|crd|cards|h80|txt)(\.gz)?$/i;

function complaintAsDeck(bytes: Uint8Array, name: string, options: DeckOptions): string | undefined {
  try {
    readDeck(bytes, name, { ...options, warn: undefined });
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Whether a load would take all that is punched in it, as it would not of any other bytes. */
function isLoadedWhole(frames: Uint8Array, way: BootWay): boolean {
  const { words, length } = way.firstRead({ kind: 'paper-tape', frames }, 0);
  const leader = frames.findIndex(Boolean);
  const isText = frames.every((frame) => frame >= 0o40 || frame === 0o12 || frame === 0o15);
  return !isText && words.length * 2 + 1 >= length - leader && !frames.subarray(length).some(Boolean);
}

/**
 * Goes by the content, and by the name where that is in doubt: any bytes can be a paper tape, and none can be anything.
 * `paperTape` is the way in which the machine's load key reads one, if it does. `options.warn` is told of a guess.
 */
function kindOfMedium(
  file: Uint8Array,
  name: string,
  options: DeckOptions & { readonly usual: MediumKind; readonly paperTape?: BootWay },
): MediumKind {
  const { format, usual, paperTape, warn } = options;
  if (format) return 'deck';
  if (PAPER_TAPE_NAME.test(name)) return 'paper-tape';
  const bytes = unpacked(file, name, MOST_MEDIUM_BYTES);
  const named = TAPE_NAME.test(name) ? 'tape' : DECK_NAME.test(name) ? 'deck' : undefined;
  if (bytes.length === 0) return named ?? usual;
  if (isPackImage(bytes)) return 'pack';
  const { records, format: container, damage, remarks = [] } = recognise(bytes);
  // A deck of column binary is also a P7B tape with a card to each record. Its last card may be cut short.
  const isCard = ({ frames }: TapeRecord, at: number) =>
    frames.length === CARD_BYTES ||
    (at > 0 && at === records.length - 1 && frames.length > 0 && frames.length < CARD_BYTES);
  if (container === 'p7b' && holdsData(records) && records.every(isCard) && named !== 'tape') return 'deck';
  if (hasCardMarks(bytes) && isWholeImage(bytes, 'cbn') && named !== 'tape') return 'deck';
  const isSoundTape = !damage && remarks.length === 0 && !records.some(({ bad }) => bad);
  const complaint = complaintAsDeck(bytes, name, options);
  if (isSoundTape && holdsData(records)) return named === 'deck' && !complaint ? 'deck' : 'tape';
  if (named === 'tape' && (complaint || !damage || holdsData(records))) return 'tape';
  if (paperTape && !named && bytes.some(Boolean) && isLoadedWhole(bytes, paperTape)) return 'paper-tape';
  if (!complaint || named) return 'deck';
  if (!damage || holdsData(records)) return 'tape';
  refuseForeign(usual, bytes, name);
  if (!paperTape)
    throw new InputError(
      `${name}: this is neither a tape image nor a deck, so it cannot be mounted. Nothing was read, and the machine was not started.\nIts first bytes, in octal: ${[...bytes.subarray(0, BYTES_SHOWN)].map((byte) => octal(byte, 3)).join(' ')}\n${complaint.split('\n')[0]}`,
    );
  warn?.(`${name}: it is neither a tape image nor a deck, and was taken for a paper tape.`);
  return 'paper-tape';
}

/** The first of the machine's ways that takes the file's kind of medium. */
export function wayFor(
  { type, machine }: Session,
  ways: readonly BootWay[],
  bytes: Uint8Array,
  name: string,
  options: Omit<DeckOptions, 'keypunch'>,
): BootWay {
  const kindFor = ({ device }: BootWay) => machine.devices.get(device)?.takes ?? 'text';
  const taking = (kind: MediumKind) => ways.find((way) => kindFor(way) === kind);
  const { keypunch, boot, title } = type;
  const kind = kindOfMedium(bytes, name, {
    ...options,
    keypunch,
    usual: boot.kind,
    paperTape: ways.find((way) => kindFor(way) === 'paper-tape' && !way.keyedIn),
  });
  // With no card reader, a deck goes on tape off line.
  const way = taking(kind) ?? (kind === 'deck' ? taking('tape') : undefined);
  if (way) return way;
  const loadable = [...new Set(ways.map((each) => MEDIUM_NOUNS[kindFor(each)]))].join(' or ');
  throw new InputError(
    `${name}: this is ${MEDIUM_NOUNS[kind]}, and the ${title} boots only from ${loadable}. Nothing was read, and the machine was not started.`,
  );
}
