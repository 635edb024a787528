/** A tape of characters onto paper. The paper is a text, so a line that would overprint another goes under it. */
import { InputError } from '../../common/input-error.ts';
import { grouped } from '../../common/numbers.ts';
import { MOST_PRINTED_LINES } from '../limits.ts';
import { CARD_COLUMNS, type Tape } from '../media.ts';
import { piecesOf, type RecordRead, readCharacters, someRecords } from './characters.ts';
import type { Blocking, OffLineEquipment, Passage } from './equipment.ts';

/** What goes before a line, by its first character. */
const SPACING: ReadonlyMap<string, string> = new Map([
  [' ', ''],
  ['+', ''],
  ['0', '\n'],
  ['-', '\n\n'],
  ['1', '\f'],
]);
const NARROWEST_PRINTER = 120;
/** A program may forget the carriage control of a few lines. */
const LEAST_SHARE_CONTROLLED = 0.9;

type Line = Required<Pick<RecordRead, 'number' | 'text'>>;

export interface Printout {
  readonly text: string;
  readonly lines: number;
  /** Whether first characters moved the paper. */
  readonly hasControl: boolean;
}

const parted = (records: readonly Line[], part: (text: string) => string[]): Line[] =>
  records.flatMap(({ number, text }) => part(text).map((line) => ({ number, text: line })));

/** The length of the cards that every record is made of, if there is one. */
function cardLengthOf(records: readonly Line[], { cardLength, recordMark }: OffLineEquipment): number | undefined {
  const holdsCards = ({ text }: Line) =>
    text.length === cardLength || (text.length % cardLength === 0 && !(recordMark && text.includes(recordMark)));
  if (records.every(holdsCards)) return cardLength;
  return records.every(({ text }) => text.length === CARD_COLUMNS) ? CARD_COLUMNS : undefined;
}

/** Lines of one length are a file of data, unless they are as wide as a printer and do not all skip. */
function seemsControlled(lines: readonly Line[]): boolean {
  const [{ text: first }] = lines;
  const isEven = lines.every(({ text }) => text.length === first.length);
  if (isEven && (first.length < NARROWEST_PRINTER || (lines.length > 1 && lines.every(({ text }) => text[0] !== ' '))))
    return false;
  return lines.filter(({ text }) => SPACING.has(text[0])).length >= LEAST_SHARE_CONTROLLED * lines.length;
}

function printRecords(records: readonly Line[], equipment: OffLineEquipment, passage: Passage, control?: boolean) {
  const { recordMark } = equipment;
  const lines = parted(records, (text) => (recordMark ? text.split(recordMark).filter(Boolean) : [text]));
  const cardLength = cardLengthOf(records, equipment);
  const hasControl = control ?? (cardLength === undefined && lines.length > 0 && seemsControlled(lines));
  if (!hasControl) {
    const whole = cardLength ? parted(records, (text) => piecesOf(text, cardLength)) : records;
    return { hasControl, lines: whole.map(({ text }) => text) };
  }
  const strays = lines.filter(({ text }) => !SPACING.has(text[0]));
  if (strays.length > 0) {
    const fate = control ? 'and was not printed' : 'so the line was printed whole';
    const what = `a line begins with "${strays[0].text[0]}", which is no carriage control, ${fate}`;
    passage.warn(`${passage.file}: ${someRecords(strays)}: ${what}.`);
  }
  const spaced = ({ text }: Line) => (SPACING.get(text[0]) ?? (control ? '' : text[0])) + text.slice(1);
  return { hasControl, lines: lines.map(spaced) };
}

/** As the printer that such a machine has in its room, which takes each card's length of a block for a line. */
function printBlocks(records: readonly Line[], length: number, blocking: Blocking, passage: Passage, control = true) {
  const { newPage, stop, printable } = blocking;
  const lines = parted(records, (text) => piecesOf(text, length));
  if (!control) return { hasControl: false, lines: lines.map(({ text }) => text) };
  const end = lines.findIndex(({ text }) => text.includes(stop));
  if (end >= 0 && lines[end].number !== lines.at(-1)?.number)
    passage.warn(`${passage.file}: record ${lines[end].number} has the printer's stop, and the rest was not printed.`);
  const printed = ({ text }: Line) =>
    (text.startsWith(newPage) ? '\f' : '') + text.replace(/./g, (each) => (printable.includes(each) ? each : ' '));
  return { hasControl: true, lines: (end < 0 ? lines : lines.slice(0, end)).map(printed) };
}

/** Undefined if the tape has no record of characters. `control` says whether it has carriage control; or else that is judged. */
export function printTape(
  tape: Tape,
  equipment: OffLineEquipment,
  passage: Passage,
  control?: boolean,
): Printout | undefined {
  const { cardLength, blocking } = equipment;
  const { file, warn } = passage;
  const read = readCharacters(tape, equipment, passage);
  const records = read.flatMap(({ number, text }) => (text === undefined ? [] : { number, text }));
  if (records.length === 0) return undefined;
  const binary = read.filter(({ isMark, text }) => !isMark && text === undefined);
  if (binary.length > 0) warn(`${file}: ${someRecords(binary)}: binary or misread, and not printed.`);
  const { lines, hasControl } = blocking
    ? printBlocks(records, cardLength, blocking, passage, control)
    : printRecords(records, equipment, passage, control);
  if (lines.length > MOST_PRINTED_LINES)
    throw new InputError(`${file}: a printout holds at most ${grouped(MOST_PRINTED_LINES)} lines.`);
  const ended = (line: string) => {
    let end = line.length;
    while (line[end - 1] === ' ') end--;
    return `${line.slice(0, end)}\n`;
  };
  return { text: lines.map(ended).join(''), lines: lines.length, hasControl };
}
