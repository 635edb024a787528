/**
 * The symbols of one pass over cards. As in FAP, a symbol is six characters with zeros in front, and HEAD puts a character
 * in place of the first zero: so that under HEAD X, the symbols A, X$A and X0000A are one.
 */
import type { Place, SymbolEntry } from '../../assembler/dialect.ts';

interface Entry extends SymbolEntry {
  readonly name: string;
  readonly used: Place[];
  readonly isSet: boolean;
}

const LENGTH = 6;
const NO_HEAD = '0';
const NAME = /^[^-+*/,$=' ;"]{1,6}$/;

const keyOf = (head: string, name: string) => (name.length < LENGTH ? head + name.padStart(LENGTH - 1, '0') : name);

export class CardSymbols {
  /** A label is defined under each, and a symbol is looked for under the first. */
  heads: readonly string[] = [NO_HEAD];
  private readonly entries = new Map<string, Entry>();

  constructor(
    private readonly fail: (message: string) => void,
    private readonly earlier?: CardSymbols,
  ) {}

  get byName(): Map<string, SymbolEntry> {
    return new Map(
      [...this.entries.values()].map(({ name, value, defined, used }) => [name, { value, defined, used }]),
    );
  }

  head(characters: readonly string[]): void {
    if (characters.some((each) => !/^[A-Z\d]?$/.test(each))) this.fail('a head is one letter or digit');
    else this.heads = characters.map((each) => each || NO_HEAD);
  }

  /** A label of digits alone can never be named, and is passed over. */
  define(label: string, value: number, defined: Place, isSet = false): void {
    if (/^\d*$/.test(label)) return;
    if (!NAME.test(label)) this.fail(`${label} is not a symbol`);
    for (const head of label.length < LENGTH ? new Set(this.heads) : [NO_HEAD]) {
      const key = keyOf(head, label);
      const twin = this.entries.get(key);
      const name = head === NO_HEAD ? label : `${head}$${label}`;
      if (twin && !(twin.isSet && isSet))
        this.fail(`${label} is already defined at ${twin.defined.file}:${twin.defined.line}`);
      else this.entries.set(key, { name, value, defined, isSet, used: this.earlier?.entries.get(key)?.used ?? [] });
    }
  }

  valueOf(written: string, place: Place, mayLieAhead: boolean): number {
    const [, head = this.heads[0], name] = /^(?:(.?)\$)?(.*)$/s.exec(written) as RegExpExecArray;
    const key = keyOf(head || NO_HEAD, name);
    const ahead = this.earlier?.entries.get(key);
    ahead?.used.push(place);
    const entry = this.entries.get(key) ?? (mayLieAhead ? ahead : undefined);
    if (entry) return entry.value;
    if (ahead) this.fail(`${written} must be defined above this line`);
    else if (head === '')
      this.fail(`${written} is not defined. If it is another program's, that needs relocation, which is not supported`);
    else this.fail(NAME.test(name) ? `${written} is not defined` : `${written} is not a symbol`);
    return 0;
  }
}
