/** Which holes stand for which character. A column is 12 bits: row 12 highest, then rows 11, 0, 1 ... 9. */
import { BCD_BLANK, CDC_BCD, IBM_BCD } from './bcd.ts';
import type { SixBitCode } from './six-bit-code.ts';

export const CARD_ROWS = [12, 11, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9] as const;

/** The column with holes in these rows. */
export function holes(...rows: number[]): number {
  return CARD_ROWS.reduce<number>((column, row) => (column << 1) | (rows.includes(row) ? 1 : 0), 0);
}

/** A column as a keypuncher says it: "12-3-8". */
export function describeHoles(column: number): string {
  return CARD_ROWS.filter((_, index) => column & (0o4000 >> index)).join('-') || 'none';
}

export class Keypunch {
  /** By column. */
  private readonly characters: (string | undefined)[] = new Array(1 << CARD_ROWS.length).fill(undefined);

  /** Where two characters share holes, the first is the one printed. */
  constructor(
    readonly name: string,
    readonly columns: ReadonlyMap<string, number>,
  ) {
    for (const [character, column] of columns) this.characters[column] ??= character;
  }

  holesOf(character: string): number | undefined {
    return this.columns.get(character);
  }

  characterOf(column: number): string | undefined {
    return this.characters[column];
  }

  /** `unknown` stands for holes that are no character. */
  textOf(columns: ArrayLike<number>, unknown: string): string {
    let text = '';
    for (let at = 0; at < columns.length; at++) text += this.characters[columns[at]] ?? unknown;
    return text;
  }
}

/** The holes of an internal BCD code: a zone row for its high two bits, and digit rows that add up to its low four. */
export function holesOfBcd(code: number): number {
  if (code === BCD_BLANK) return 0;
  if (code === 0) return holes(0);
  if (code === 0o32) return holes(12, 0);
  if (code === 0o52) return holes(11, 0);
  const zone = [[], [12], [11], [0]][code >> 4];
  const digit = code & 0o17;
  if (digit === 0) return holes(...zone);
  return digit <= 9 ? holes(...zone, digit) : holes(...zone, 8, digit - 8);
}

function bcdKeypunch(name: string, code: SixBitCode): Keypunch {
  const characters = [...code.graphics, ...Object.keys(code.aliases)];
  return new Keypunch(name, new Map(characters.map((each) => [each, holesOfBcd(code.encode(each)[0])])));
}

export const IBM_026 = bcdKeypunch('IBM 026', IBM_BCD);
export const CDC_026 = bcdKeypunch('026, CDC characters', CDC_BCD);
