/**
 * The S-C 4020's orders. A word is 36 bits, six frames of tape, and bit 0 is the leftmost.
 *
 *   point    order 0-5, X 8-17, character 18-23, Y 26-35
 *   axis     order 0-5, X 8-17, Y 26-35, and where the line ends in 6-7 and 18-25
 *   vector   bits 0 and 1 set, DX 2-7, X 8-17, 18 set for rightward, 19 set for upward, DY 20-25, Y 26-35
 */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';

export const FRAMES_A_WORD = 6;

export const ORDER = {
  plot: 0o00,
  plotHeavy: 0o02,
  plotLight: 0o04,
  skipRecord: 0o07,
  stopTyping: 0o12,
  typeAtPoint: 0o20,
  typeHere: 0o22,
  xAxis: 0o30,
  yAxis: 0o32,
  stop: 0o37,
  filmCamera: 0o41,
  paperCamera: 0o42,
  bothCameras: 0o43,
  expand: 0o44,
  reduce: 0o45,
  advance: 0o46,
  projectForm: 0o50,
  reset: 0o56,
  /** This and all above it. */
  vector: 0o60,
} as const;

/** Typed, it begins a new line. Plotted, it is a dot. */
export const CARRIAGE_RETURN = 0o52;

/** IBM's BCD, which differs from the CDC printer's at 14 alone among the codes that FORTRAN uses. */
export const TUBE_CHARACTERS = [...CDC_BCD.graphics].map((graphic, code) => (code === 0o14 ? "'" : graphic)).join('');
