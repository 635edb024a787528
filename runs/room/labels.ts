/** Which word of storage each of a program's symbols names. It is worked out from the listing, which is all that a room keeps. */
import { groupBy } from '../../common/group-by.ts';
import type { Listing } from '../../emulator/operator/shelf.ts';
import type { Dialect, Statement } from '../../isa/assembler/dialect.ts';

export interface Label {
  readonly name: string;
  readonly address: number;
  /** Its value was given to it, and may be no address at all. */
  readonly isEquated: boolean;
}

export interface Labels {
  readonly byName: ReadonlyMap<string, Label>;
  /** The label nearest above a word comes first. */
  readonly byAddress: ReadonlyMap<number, readonly Label[]>;
  /** The words in which calls leave their return addresses. */
  readonly returns: ReadonlySet<number>;
  /** The first word that the program sets aside, or else the first that it fills. */
  readonly workingStorage?: number;
}

const known = new WeakMap<Listing, Labels>();

function readLabels({ symbols, lines }: Listing, dialect: Dialect): Labels {
  const byName = new Map<string, Label>();
  const charactersIn = new Map<string, number | undefined>();
  let [scope, location, isInMacro] = ['', 0, false];
  const returns = new Set<number>();
  let reserved: number | undefined;
  let previous: Statement | undefined;
  for (const { text, address: listed, length } of lines) {
    const before = location;
    location = listed + length;
    const statement = dialect.split(text);
    if (!statement) continue;
    const { label, operation, operand } = statement;
    isInMacro = operation === 'MACRO' || (isInMacro && operation !== 'ENDM');
    if (isInMacro) continue;
    if (length > 0 && dialect.holdsReturn?.(statement, previous)) returns.add(listed);
    if (length > 0) previous = statement;
    if (operation !== 'EQU' && /^[^.$]/.test(label)) scope = label;
    const qualified = (symbol: string) => (symbol.startsWith('.') ? scope + symbol : symbol);
    const name = qualified(label);
    const value = symbols.get(name)?.value;
    if (value === undefined) continue;
    const characters =
      operation === 'EQU'
        ? charactersIn.get(qualified(operand.split(/[-+]/)[0]))
        : dialect.charactersInLabel?.(statement);
    charactersIn.set(name, characters);
    const address = Math.floor(value / (characters ?? 1));
    const isPlaced = operation === 'EQU' ? operand === '*' : address === listed || address === before;
    byName.set(name, { name, address, isEquated: !characters && !isPlaced });
    if (operation === 'BSS' && listed > address) reserved ??= address;
  }
  // A name with $ in front belongs to one call of a macro, and means nothing to a reader.
  const written = [...byName.values()].filter(({ name }) => !name.startsWith('$')).reverse();
  return {
    byName,
    byAddress: groupBy(written, ({ address }) => address),
    returns,
    workingStorage: reserved ?? lines.find(({ length }) => length > 0)?.address,
  };
}

export function labelsOf(program: Listing | undefined, dialect: Dialect): Labels {
  if (!program) return { byName: new Map(), byAddress: new Map(), returns: new Set() };
  const labels = known.get(program) ?? readLabels(program, dialect);
  known.set(program, labels);
  return labels;
}
