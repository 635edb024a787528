/** Reads a set of packs. The places and sizes are those of common/layout.asm, master.asm and postings.asm. */
import { CDC_BCD } from '../../../isa/characters/bcd.ts';
import type { Medium } from '../../../tapes/media.ts';
import type { Holdings } from '../../system.ts';

export const PACK_NAMES = ['pack1', 'pack2', 'pack3'];
export const HIGHEST_CODE = 12_999;
export const CAPACITY = 14_000;
export const MEANING_COLUMNS = 48;

const PACK_SECTORS = 32_480;
const SECTOR_CHARACTERS = 256;
const WORD_CHARACTERS = 4;

/** Where its count is, and its first block; then a block's sectors and records, and a record's words. */
interface FileShape {
  readonly countAt: number;
  readonly base: number;
  readonly sectors: number;
  readonly perBlock: number;
  readonly words: number;
}

const DICTIONARY: FileShape = { countAt: 70_083, base: 70_398, sectors: 3, perBlock: 64, words: 3 };
const THESAURUS: FileShape = { countAt: 71_200, base: 71_202, sectors: 2, perBlock: 9, words: 14 };
const CITATION_SECTORS = 3;
const TITLE = { word: 5, characters: 240 };
const SEARCH_FILE = { base: 74_240, sectors: 23_200, chainCharacters: 12 };
/** A sector of the search file has room for two records. */
const FRONT = { heldWord: 1, chainWord: 32 };
const BACK = { heldWord: 36, chainWord: 61 };

export const fiveDigits = (number: number) => String(number).padStart(5, '0');

/** A pack that is missing, or a sector that was never written, reads as zeros. */
export class PackSet {
  private readonly packs: readonly (Medium | undefined)[];

  constructor(packNamed: (name: string) => Medium | undefined) {
    this.packs = PACK_NAMES.map(packNamed);
  }

  /** Code to meaning. */
  thesaurus(): Map<string, string> {
    return new Map(
      this.places(THESAURUS, HIGHEST_CODE).map(([sector, word]) => [
        fiveDigits(this.word(sector, word)),
        this.text(sector, word + 1, MEANING_COLUMNS),
      ]),
    );
  }

  /** Accession number to master address. */
  dictionary(): Map<string, number> {
    return new Map(
      this.places(DICTIONARY, CAPACITY).map(([sector, word]) => [
        fiveDigits(this.word(sector, word)),
        this.word(sector, word + 1),
      ]),
    );
  }

  titleAt(address: number): string {
    return this.text(address * CITATION_SECTORS, TITLE.word, TITLE.characters);
  }

  /** How many documents each code has, for those that have any. */
  postings(): Map<string, number> {
    const { base, sectors, chainCharacters } = SEARCH_FILE;
    const counts = new Map<string, number>();
    if (this.packs.every((pack) => pack === undefined)) return counts;
    const visited = new Set<number>();
    for (let code = 1; code <= HIGHEST_CODE; code++) {
      let count = 0;
      for (let location = code; location > 0 && !visited.has(location); ) {
        visited.add(location);
        const [sector, { heldWord, chainWord }] = [base + (location % sectors), location < sectors ? FRONT : BACK];
        count += this.word(sector, heldWord);
        location = Number(this.text(sector, chainWord, chainCharacters));
      }
      if (count > 0) counts.set(fiveDigits(code), count);
    }
    return counts;
  }

  /** The sector and word at which each record of a file begins. */
  private places({ countAt, base, sectors, perBlock, words }: FileShape, most: number): [number, number][] {
    return Array.from({ length: Math.min(this.word(countAt, 0), most) }, (_, record) => [
      base + Math.floor(record / perBlock) * sectors,
      (record % perBlock) * words,
    ]);
  }

  private codes(firstSector: number, word: number, count: number): number[] {
    return Array.from({ length: count }, (_, index) => {
      const at = word * WORD_CHARACTERS + index;
      const sector = firstSector + Math.floor(at / SECTOR_CHARACTERS);
      const pack = this.packs[Math.floor(sector / PACK_SECTORS)];
      return pack?.kind === 'pack' ? (pack.sectors.get(sector % PACK_SECTORS)?.[at % SECTOR_CHARACTERS] ?? 0) : 0;
    });
  }

  private word(sector: number, word: number): number {
    return this.codes(sector, word, WORD_CHARACTERS).reduce((value, code) => (value << 6) | code);
  }

  private text(sector: number, word: number, characters: number): string {
    return CDC_BCD.decode(this.codes(sector, word, characters)).trimEnd();
  }
}

export const packsAmong = ({ of }: Holdings) => new PackSet((name) => of(name)[0]?.());
