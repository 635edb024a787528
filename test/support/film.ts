/** Writes S-C 4020 orders, from the published layout of their words. It shares no code with the recorder. */
import { TAPE_MARK, tapeOf } from '../../tapes/media.ts';
import { withParity } from '../../tapes/parity.ts';

const BCD = "0123456789?='???+ABCDEFGHI?.)???-JKLMNOPQR\n$*??? /STUVWXYZ?,(???";
const codesOf = (text) => [...text].map((character) => BCD.indexOf(character));

/** Each field is [its last bit, its value]. */
export function word(...fields) {
  const value = fields.reduce((sum, [lastBit, field]) => sum + field * 2 ** (35 - lastBit), 0);
  return [30, 24, 18, 12, 6, 0].map((shift) => Math.floor(value / 2 ** shift) % 64);
}

export const order = (code) => word([5, code]);
export const point = (code, x, y, character) => word([5, code], [17, x], [23, codesOf(character)[0]], [35, y]);
export const ADVANCE = order(0o46);

/** Six to a word, with a stop code and then rubbish. */
export function characters(text, stop = 0o12) {
  const codes = [...codesOf(text), stop];
  while (codes.length % 6 !== 0) codes.push(0o67);
  return codes;
}

export const typed = (x, y, text) => [...point(0o20, x, y, text[0]), ...characters(text.slice(1))];

/** `dy` is downward. */
export const vector = (x, y, dx, dy) =>
  word([1, 3], [7, Math.abs(dx)], [17, x], [18, Number(dx > 0)], [19, Number(dy < 0)], [25, Math.abs(dy)], [35, y]);

/** Each record is a list of codes, or of such lists. */
export const filmTape = (...records) =>
  tapeOf([...records.map((codes) => ({ frames: withParity(codes.flat(), 'odd') })), TAPE_MARK]);

/** A page of an index: a heading, a rule, 90 lines in four columns, and two cut marks. */
export function indexFrame(page) {
  const rule = Array.from({ length: 16 }, (_, at) => vector(8 + at * 63, 50, 63, 0));
  const bars = [990, 1005].flatMap((top) => Array.from({ length: 6 }, (_, at) => vector(0, top + at, 40, 0)));
  const entries = Array.from({ length: 180 }, (_, at) => {
    const [x, y, serial] = [at < 90 ? 12 : 524, 64 + (at % 90) * 10, page * 180 + at];
    const report = `NASA-CR-${(serial * 7919) % 1000003} GD/C-DBE-67-${serial} (VOL. ${at % 7}) PT. ${page}`;
    return [...typed(x, y, report), ...typed(x + 416, y, `68N${10000 + (serial % 90000)}`)];
  });
  return [typed(340, 30, 'REPORT NUMBER INDEX'), typed(900, 30, `PAGE ${page}`), ...rule, ...entries, ...bars, ADVANCE];
}
