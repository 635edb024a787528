/** The media in a machine room, by name: those brought in, and those that the machine has made. */

import { InputError } from '../../common/input-error.ts';
import type { ListedLine } from '../../isa/assembler/dialect.ts';
import type { Medium, MediumKind } from '../../tapes/media.ts';
import type { Labelled } from '../core/device.ts';
import type { StateKeeper } from '../core/state-keeper.ts';

/** What the run book and the debugger need of an assembled program. */
export interface Listing {
  readonly symbols: ReadonlyMap<string, { readonly value: number }>;
  readonly lines: readonly Omit<ListedLine, 'depth'>[];
}

/** A medium brought in. It is loaded only when wanted, so forty reels need the memory of one. */
export interface Supply {
  readonly kind: MediumKind;
  /** Gives the same contents every time. */
  load(): Medium;
  /** For a boot medium. Halts are put down to the program last mounted. */
  readonly program?: { readonly name: string; listing?(): Listing };
  /** For a reel of a sample that is too long to make all at once: the sample's name, and its place there from 0. */
  readonly sample?: { readonly name: string; readonly index: number };
}

export function supplyOf(medium: Medium): Supply {
  return { kind: medium.kind, load: () => medium };
}

/** The names of a series of reels: master, master-2, master-3. */
export function seriesName(name: string, number: number): string {
  return number === 1 ? name : `${name}-${number}`;
}

/** An off-line machine's reels after the first, which may itself be one of a series: postings-reel-2. */
export const laterReelName = (name: string, number: number) => seriesName(`${name}-reel`, number);

export class Shelf {
  private readonly supplies: Map<string, Supply>;
  private readonly state;
  private readonly suppliedAs = new WeakMap<object, string>();

  constructor(keeper: StateKeeper, supplies: ReadonlyMap<string, Supply>) {
    this.supplies = new Map(supplies);
    this.state = keeper.keep('shelf', { made: new Map<string, Medium>() });
  }

  /** A name is never supplied twice, so that a journal's names keep their meaning. */
  add(name: string, supply: Supply): void {
    if (this.has(name)) throw new InputError(`There is already a medium named ${name}.`);
    this.supplies.set(name, supply);
  }

  supply(name: string): Supply | undefined {
    return this.supplies.get(name);
  }

  has(name: string): boolean {
    return this.state.made.has(name) || this.supplies.has(name);
  }

  /** Whether the name now stands for something that the machine wrote. */
  isMade(name: string): boolean {
    return this.state.made.has(name);
  }

  /** The name under which a medium was brought in, if it was. */
  suppliedName(medium: object): string | undefined {
    return this.suppliedAs.get(medium);
  }

  /** Whether a medium is just as it was brought in. */
  isUnchanged({ name, medium }: Labelled): boolean {
    return this.suppliedName(medium) === name;
  }

  list(): { readonly name: string; readonly kind: MediumKind; readonly made: boolean }[] {
    const all = new Map<string, Supply | Medium>([...this.supplies, ...this.state.made]);
    return [...all].map(([name, { kind }]) => ({ name, kind, made: this.isMade(name) }));
  }

  get(name: string): Medium | undefined {
    return this.state.made.get(name) ?? this.asSupplied(name);
  }

  /** The medium as it was brought in, whatever has since been written under its name. */
  asSupplied(name: string): Medium | undefined {
    const medium = this.supplies.get(name)?.load();
    if (medium) this.suppliedAs.set(medium, name);
    return medium;
  }

  /** Throws away `name-2` and so on, as far as the machine made them. */
  discardLaterReels(name: string): void {
    for (const made of [...this.state.made.keys()]) {
      if (made.startsWith(name) && /^-\d+$/.test(made.slice(name.length))) this.state.made.delete(made);
    }
  }

  put(item: Labelled): void {
    if (!this.isUnchanged(item)) this.state.made.set(item.name, item.medium);
  }
}
