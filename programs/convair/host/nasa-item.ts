/** One citation as NASA's tapes held it. Its text is in the machine's characters. */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';

/** BCD tape cannot carry the colon, the underscore's code is the word separator, and $ begins a field. */
export const TEXT_CHARACTERS = CDC_BCD.graphics.replace(/[:_$]/g, '');

export const FIXED_POSITIONS = 79;
/** A term card's columns 13 to 60. */
export const LONGEST_TERM = 48;

export interface NasaItem {
  /** Positions 1 to 79, with the accession number in 3 to 10. */
  readonly fixed: string;
  readonly title: string;
  /** Each begins with its code of two digits. */
  readonly descriptive: readonly string[];
  readonly authors: readonly string[];
  /** Eight characters of code, then the name. */
  readonly corporate: string;
  readonly reports: readonly string[];
  readonly contracts: readonly string[];
  /** Each begins with its class: 3 if it is published, and otherwise 1. */
  readonly terms: readonly string[];
}

export const IMPRINT_CODE = '40';

export const accessionOf = (item: NasaItem) => item.fixed.slice(2, 10);

export function byAccession(one: NasaItem, other: NasaItem): number {
  return accessionOf(one) < accessionOf(other) ? -1 : 1;
}

/** Fixed positions that hold only an accession number, and a year of publication if there is one. */
export function plainFixed(accession: string, year = ''): string {
  return `${`  ${accession}`.padEnd(36)}${year && `0000${year}`}`.padEnd(FIXED_POSITIONS);
}

/** NASA's list of corporate sources is not to hand, so each name is given the next code of a series. */
export class CorporateCodes {
  private readonly codes = new Map<string, string>();

  of(name: string): string {
    const code = this.codes.get(name) ?? `TW${String(this.codes.size + 1).padStart(6, '0')}`;
    this.codes.set(name, code);
    return code;
  }
}
