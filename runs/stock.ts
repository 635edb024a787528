/** Gathers the media that a run book names: from the person, from a bibliography, or from the book's own defaults. */

import { InputError } from '../common/input-error.ts';
import { MEGABYTE } from '../common/numbers.ts';
import { once } from '../common/once.ts';
import type { MachineType } from '../emulator/core/machine-type.ts';
import type { BookMedium } from '../emulator/operator/run-book.ts';
import { laterReelName, type Supply, seriesName, supplyOf } from '../emulator/operator/shelf.ts';
import { assetSupply, programSupply } from '../programs/assembly.ts';
import type { Holdings, Intake, RetrievalSystem, Series } from '../programs/system.ts';
import type { DeckOptions } from '../tapes/formats/deck.ts';
import { punchDeck } from '../tapes/formats/text-deck.ts';
import { MOST_MEDIUM_BYTES } from '../tapes/limits.ts';
import {
  bytesIn,
  type Deck,
  deckOf,
  isBlank,
  MEDIUM_NOUNS,
  type Medium,
  type MediumKind,
  textOf,
} from '../tapes/media.ts';
import { assembleFile } from './assemble-file.ts';
import type { Run } from './catalogue.ts';
import { deckWarnings } from './deck-check.ts';
import { fileBeside, type InputFile } from './input-file.ts';
import { offLineMachines } from './off-line.ts';
import { readOwnMedium } from './own-medium.ts';

/** A longer series, and any file past so many bytes in all, is read again at each mounting and not held meanwhile. */
const MOST_HELD = 4;
const MOST_BYTES_HELD = 128 * MEGABYTE;

/** A collection and a question are punched when they are first wanted, since each depends on other media. */
export interface Provision {
  readonly inputs: ReadonlyMap<string, readonly InputFile[]>;
  readonly intake?: () => Intake;
  /** The cards that a plain question is punched as. */
  readonly asked?: () => readonly string[];
  readonly cards?: Pick<DeckOptions, 'punch' | 'format'>;
}

function cardsOf(supply: Supply): Deck['cards'] {
  const medium = supply.load();
  return medium.kind === 'deck' ? medium.cards : [];
}

/** A deck of blank cards, or a text of blank lines, is empty too. */
function isEmpty(medium: Medium): boolean {
  if (medium.kind === 'deck') return medium.cards.every((card) => card.every((holes) => holes === 0));
  return medium.kind === 'text' ? medium.text.trim() === '' : isBlank(medium);
}

export class Stock {
  readonly warnings: string[] = [];
  /** What was done to the person's files on their way in. */
  readonly summary: string[] = [];
  /** The names of the media that came from the person, directly or not. */
  readonly supplied = new Set<string>();
  /** The names of those whose sample was kept out of the person's own file. */
  readonly withheld = new Set<string>();
  readonly holdings: Holdings = {
    of: (name) => (Object.hasOwn(this.run.book.media, name) ? this.of(name).map(({ load }) => load) : []),
    isGiven: (name) => this.isGiven(name),
  };
  private readonly series = new Map<string, readonly Supply[] | 'being gathered'>();
  private bytesRead = 0;
  private readonly warn = (message: string) => void this.warnings.push(message);

  constructor(
    private readonly run: Run,
    private readonly type: MachineType,
    private readonly system: RetrievalSystem | undefined,
    private readonly provision: Provision,
  ) {}

  /** Every medium, by the name on its label. */
  supplies(): Map<string, Supply> {
    const labelled = (name: string) =>
      this.of(name).flatMap((supply, index) => {
        const label = seriesName(name, index + 1);
        const later = this.laterReels(name, index).map((reel, at) => [laterReelName(label, at + 2), reel] as const);
        return [[label, supply] as const, ...later];
      });
    return new Map(Object.keys(this.run.book.media).flatMap(labelled));
  }

  /** Those that an off-line machine fills after its first, from one deck of a series. */
  private laterReels(name: string, index: number): Supply[] {
    const { media } = this.run.book;
    const { from, through = '' } = media[name];
    const reelsFor = this.system?.laterReels?.[through];
    if (!reelsFor || !from || this.isGiven(name)) return [];
    const original = this.of(from)[index];
    const isSample = !this.supplied.has(from) && !this.withheld.has(from);
    const known = isSample ? this.system?.samples[media[from].sample ?? '']?.cards : undefined;
    const input = () => ({ file: this.fileNameOf(from, index), medium: original.load(), warn: this.warn });
    const series = reelsFor(known ?? cardsOf(original).length).map((make) => () => make(input()));
    return series.map((load) => ({ kind: 'tape', load }));
  }

  of(name: string): readonly Supply[] {
    const { media } = this.run.book;
    const known = this.series.get(name);
    if (known === 'being gathered') throw this.fault(name, 'is made from itself');
    if (known) return known;
    if (!Object.hasOwn(media, name)) throw this.fault(name, 'is not among its media');
    this.series.set(name, 'being gathered');
    const gathered = this.gather(name, media[name]);
    this.series.set(name, gathered);
    const { check } = media[name];
    if (!this.checkReels(name, check)) this.check(name, check);
    return gathered;
  }

  isGiven(name: string): boolean {
    return this.provision.inputs.has(name);
  }

  /** Whether a medium will come from the person, which is known before it is gathered. */
  private isOwn(name: string): boolean {
    const { intake, asked } = this.provision;
    const { collection, question } = this.run.book.media[name] ?? {};
    return this.isGiven(name) || Boolean((collection && intake) || (question && asked));
  }

  private fault(name: string, what: string): InputError {
    return new InputError(`${this.run.file.name}: the medium ${name} ${what}.`);
  }

  private systemsOwn<Item>(name: string, what: string, items: Readonly<Record<string, Item>> = {}, key = ''): Item {
    if (Object.hasOwn(items, key)) return items[key];
    throw this.fault(name, `names the ${what} "${key}", and its system has ${Object.keys(items).join(', ') || 'none'}`);
  }

  private gather(name: string, described: BookMedium): readonly Supply[] {
    const { kind = 'deck', collection, question, source, role, optional, orCards, notWith, otherwise } = described;
    if (orCards && kind !== 'tape') throw this.fault(name, 'has orCards, which is only for a tape');
    const { inputs, intake, asked } = this.provision;
    const files = inputs.get(name);
    const punched = collection ? intake?.().media[name] : undefined;
    if (files && (punched || (question && asked))) {
      throw new InputError(`Give either ${name} or ${punched ? 'a collection' : 'a question'}, not both.`);
    }
    if (files || punched || (question && asked)) this.supplied.add(name);
    if (files) return source ? [this.assembled(files[0])] : this.read(kind, files, orCards);
    if (punched) return this.made(kind, punched);
    if (question && asked) return [this.typed(kind, asked(), 'the question')];
    if (notWith?.some((other) => this.isOwn(other))) {
      this.withheld.add(name);
      return otherwise ? [this.typed(kind, otherwise, `${this.run.file.name}: ${name}`)] : [];
    }
    const standing = this.defaultOf(name, described);
    if (standing) return standing;
    if (optional || !role) return [];
    throw new InputError(`The run ${this.run.name} needs --input ${name}=FILE: ${role}.`);
  }

  private defaultOf(name: string, described: BookMedium): readonly Supply[] | undefined {
    const { kind = 'deck', program, sample, source, file, lines, from, through = '', changes, orCards } = described;
    const { system, type, run } = this;
    if (program) {
      const path = this.systemsOwn(name, 'program', system?.programs, program);
      return [this.changed(assetSupply(type, program, path), changes)];
    }
    if (source) return [this.changed(this.assembled(fileBeside(run.file, source)), changes)];
    if (sample) {
      const reels = this.made(kind, this.systemsOwn(name, 'sample', system?.samples, sample).series());
      return reels.length > MOST_HELD
        ? reels.map((reel, index) => ({ ...reel, sample: { name: sample, index } }))
        : reels;
    }
    if (file) return this.read(kind, [fileBeside(run.file, file)], orCards);
    if (lines) return [this.typed(kind, lines, `${run.file.name}: ${name}`)];
    if (!from) return undefined;
    const machines = { ...offLineMachines(type), ...system?.offline };
    if (!Object.hasOwn(machines, through))
      throw this.fault(
        name,
        `names the off-line machine "${through}", and there are ${Object.keys(machines).join(', ')}`,
      );
    const machine = machines[through];
    const originals = this.of(from);
    if (this.supplied.has(from)) this.supplied.add(name);
    const series = originals.map(
      (original, index) => () =>
        [machine({ file: this.fileNameOf(from, index), medium: original.load(), warn: this.warn })].flat(),
    );
    // Anything but a sample may draw a warning or an error, which must come before the run.
    const canWait = described.kind && run.book.media[from].sample && !this.supplied.has(from);
    if (!canWait) return series.flatMap((make) => make().map(supplyOf));
    // A person's medium may come out as several. A sample is made so that each comes out as one.
    return this.made(
      kind,
      series.map((make) => () => make()[0]),
    );
  }

  private assembled(file: InputFile): Supply {
    return programSupply(this.type, file.name, assembleFile(this.type, file, this.warn));
  }

  private changed(supply: Supply, changes?: string): Supply {
    if (changes === undefined || supply.kind !== 'deck') return supply;
    const added = this.of(changes).flatMap(cardsOf);
    const load = once(() => {
      const program = cardsOf(supply);
      return deckOf([...program.slice(0, -1), ...added, ...program.slice(-1)]);
    });
    return { ...supply, load };
  }

  private typed(kind: MediumKind, lines: readonly string[], where: string): Supply {
    if (kind === 'text') return supplyOf(textOf(lines.map((line) => `${line}\n`).join('')));
    return supplyOf(punchDeck(lines, this.type.keypunch, where));
  }

  private made(kind: MediumKind, series: Series): Supply[] {
    return series.map((make) => ({ kind, load: series.length > MOST_HELD ? make : once(make) }));
  }

  /** Every file is read now, so that a bad one is refused before the run begins. */
  private read(kind: MediumKind, files: readonly InputFile[], orCards = false): Supply[] {
    const reading = { type: this.type, kind, orCards, ...this.provision.cards };
    return files.map((file) => {
      const load = (warn: Stock['warn'] = () => {}, say?: (line: string) => void) =>
        readOwnMedium(file.read(MOST_MEDIUM_BYTES), file.name, { ...reading, warn, say });
      const medium = load(this.warn, (line) => this.summary.push(line));
      if (isEmpty(medium)) this.warn(`${file.name}: as ${MEDIUM_NOUNS[kind]}, it is empty.`);
      this.bytesRead += bytesIn(medium);
      const isHeld = files.length <= MOST_HELD && this.bytesRead <= MOST_BYTES_HELD;
      return isHeld ? supplyOf(medium) : { kind, load: () => load() };
    });
  }

  private fileNameOf(name: string, index: number): string {
    return this.provision.inputs.get(name)?.[index].name ?? seriesName(name, index + 1);
  }

  /** False if the system has no such check of reels. */
  private checkReels(name: string, check = ''): boolean {
    const checks = this.system?.reelChecks ?? {};
    if (!Object.hasOwn(checks, check)) return false;
    checks[check](this.of(name).map(({ load }, index) => ({ file: this.fileNameOf(name, index), medium: load() })));
    return true;
  }

  private check(name: string, deck?: string): void {
    if (deck === undefined) return;
    const kind = this.systemsOwn(name, 'deck', this.system?.decks, deck);
    if (!this.isGiven(name)) return;
    for (const [index, supply] of this.of(name).entries()) {
      const warnings = deckWarnings(kind, supply.load(), this.type.keypunch, this.fileNameOf(name, index));
      for (const warning of warnings) this.warn(warning);
    }
  }
}
