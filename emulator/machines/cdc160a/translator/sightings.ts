/** What has been seen to run in one bank. It decides what is translated, and never what the result is. */

/** Past these, a word's other forms are left to the interpreter, and a jump's other targets to the table. */
const MOST_FORMS = 16;
const MOST_TARGETS = 4;
/** Compiling takes time and memory, and every entry checks each unchanging word. */
const MOST_FORMS_IN_ALL = 2000;

export class Sightings {
  /** By address, the words that were obeyed there. */
  readonly forms = new Map<number, number[]>();
  /** By address, where the instruction there led. */
  readonly targets = new Map<number, number[]>();
  /** Where translated code was left. It may have jumped there. */
  readonly exits = new Set<number>();
  /** The addresses of which more is known than when the bank was last translated. */
  readonly news = new Set<number>();
  private formsInAll = 0;

  /** `unsteady` are the addresses of words that have changed under a translation. */
  constructor(readonly unsteady: ReadonlySet<number> = new Set()) {}

  get isFull(): boolean {
    return this.formsInAll === MOST_FORMS_IN_ALL;
  }

  obeyed(address: number, word: number, next: number): void {
    if (this.isFull) return;
    if (this.note(this.forms, address, word, MOST_FORMS)) this.formsInAll++;
    this.note(this.targets, address, next, MOST_TARGETS);
  }

  leftAt(address: number): void {
    if (this.exits.has(address)) return;
    this.exits.add(address);
    this.news.add(address);
  }

  private note(lists: Map<number, number[]>, address: number, value: number, most: number): boolean {
    const list = lists.get(address) ?? [];
    if (list.length === most || list.includes(value)) return false;
    lists.set(address, [...list, value]);
    this.news.add(address);
    return true;
  }
}
