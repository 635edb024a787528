/**
 * What a room carries, so that it needs nothing of today's books and programs: its brief, its media, and its programs'
 * listings. Each is written once, and checked against its hash whenever it is read.
 */
import type * as z from 'zod';
import { InputError } from '../../common/input-error.ts';
import { once } from '../../common/once.ts';
import { holds, type Store, StoreError } from '../../common/store.ts';
import type { Supply } from '../../emulator/operator/shelf.ts';
import type { RetrievalSystem } from '../../programs/system.ts';
import { loadSystem } from '../../programs/systems.ts';
import { checkShape, parseJson } from '../../tapes/formats/json.ts';
import { readExactly } from '../../tapes/formats/medium.ts';
import { MOST_ARCHIVE_BYTES } from '../../tapes/limits.ts';
import type { Medium } from '../../tapes/media.ts';
import { briefSchema, mediaOf, mediaSchema } from '../brief.ts';
import { freeFileName } from '../file-names.ts';
import { sha256, sha256InTime } from '../hash.ts';
import type { Job } from '../job.ts';
import { LISTING_EXTENSION, readListing, writeListing } from '../listing-file.ts';
import { INPUTS, put, putInput, type Sink, type Stored } from '../stored-file.ts';
import { loadStoredMachine } from '../stored-machine.ts';
import { type CarriedInput, ROOM_FILE, type SavedRoom } from './saved-room.ts';

const bookSchema = briefSchema.extend({ media: mediaSchema });

type BookMedium = z.infer<typeof bookSchema>['media'][number];

export class Belongings {
  private readonly sink: Sink = (file, content) => this.store.write(file, content);
  private ofBook?: readonly BookMedium[];

  constructor(
    private readonly store: Store,
    readonly inputs: CarriedInput[] = [],
    public book?: Stored,
  ) {}

  /** Of the media, as they are stored. */
  get bytes(): number {
    return this.inputs.reduce((sum, { file }) => sum + (this.store.size(file) ?? 0), 0);
  }

  /** Throws a StoreError that names each file that is damaged or missing. */
  async check(...others: (Stored | undefined)[]): Promise<void> {
    const files = [this.book, ...others, ...this.inputs.flatMap((input) => [input, input.listing])];
    const faults: string[] = [];
    for (const stored of files.filter((each) => each !== undefined)) {
      try {
        this.compare(stored, await sha256InTime(this.unchecked(stored)));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        faults.push(error.message);
      }
    }
    if (faults.length > 0)
      throw new StoreError(
        [
          'This room cannot be opened. Nothing in it has been changed, and it is whole again once these are put back.',
          ...faults,
        ].join('\n\n'),
      );
  }

  /** The job that a saved room was made for, from what it carries. */
  async jobOf(saved: SavedRoom): Promise<Job> {
    const type = await loadStoredMachine(saved, this.store.nameOf(ROOM_FILE));
    const name = this.store.nameOf(saved.book.file);
    const text = new TextDecoder().decode(this.read(saved.book));
    const { media, ...brief } = checkShape(bookSchema, parseJson(text, name), name);
    this.ofBook = media;
    const system = brief.system && (await loadSystem(brief.system.name));
    const supplies = new Map(media.map((medium) => [medium.name, this.awaited(medium, system)]));
    for (const input of this.inputs) supplies.set(input.name, this.supplyOf(input));
    return {
      ...brief,
      type,
      options: saved.options,
      revision: saved.revision,
      supplies,
      host: system,
    };
  }

  has(name: string): boolean {
    return this.named(name) !== undefined;
  }

  /** Whether a person put this medium on the shelf after the room was made. */
  isAdded(name: string): boolean {
    return this.ofBook?.every((medium) => medium.name !== name) ?? false;
  }

  /** The book's media that are stored and have not been mounted, smallest first, so far as they come to `mostBytes`. */
  spares(mounted: readonly string[], mostBytes: number): string[] {
    const sizeOf = ({ file }: CarriedInput) => this.store.size(file) ?? 0;
    const unmounted = this.inputs.filter(({ name }) => !mounted.includes(name) && !this.isAdded(name));
    let total = 0;
    return unmounted
      .sort((one, other) => sizeOf(one) - sizeOf(other))
      .flatMap((input) => {
        total += sizeOf(input);
        return total <= mostBytes ? input.name : [];
      });
  }

  /** It stays in memory only while a device or a checkpoint has it. */
  supplyOf(input: CarriedInput): Supply {
    const { kind, file, program, listing } = input;
    let loaded: WeakRef<Medium> | undefined;
    const load = () => {
      const medium = loaded?.deref() ?? readExactly(kind, this.read(input), this.store.nameOf(file));
      loaded = new WeakRef(medium);
      return medium;
    };
    if (program === undefined) return { kind, load };
    return {
      kind,
      load,
      program: { name: program, listing: listing && once(() => readListing(this.read(listing), listing.file)) },
    };
  }

  /** Stores a medium, unless that has been done. */
  keep(name: string, load: () => Medium, program?: string): CarriedInput {
    const known = this.named(name);
    if (known) return known;
    const input = putInput(this.sink, { name, medium: load(), program }, this.takenInputs());
    this.inputs.push(input);
    return input;
  }

  /** Takes back a medium that no save has listed. */
  discard(input: CarriedInput): void {
    this.inputs.splice(this.inputs.indexOf(input), 1);
    this.store.remove(input.file);
  }

  /** Stores all that a job needs, unless that has been done. `kept` is told of each medium. */
  carry(job: Job, kept?: (name: string) => void): Stored {
    if (this.book) return this.book;
    for (const [name, { load, program, sample }] of job.supplies) {
      if (sample) continue;
      const input = this.keep(name, load, program?.name);
      if (program?.listing && !input.listing) {
        const file = freeFileName(name, LISTING_EXTENSION, this.takenInputs(), INPUTS);
        input.listing = put(this.sink, file, writeListing(program.listing()));
      }
      kept?.(name);
    }
    const media = mediaOf(job.supplies);
    this.ofBook = media;
    const file = freeFileName('book', '.json', this.store.list(''));
    this.book = put(this.sink, file, JSON.stringify(bookSchema.parse({ ...job, media })));
    return this.book;
  }

  private named(name: string): CarriedInput | undefined {
    return this.inputs.find((input) => input.name === name);
  }

  /** A file that this save does not list may belong to another, which is damaged and may be put back. */
  private takenInputs(): string[] {
    return this.store.list(INPUTS).map((file) => `${INPUTS}/${file}`);
  }

  private awaited({ name, kind, sample }: BookMedium, system?: RetrievalSystem): Supply {
    const stored = once(() => this.supplyOf(this.named(name) as CarriedInput));
    const load = () => {
      if (this.has(name)) return stored().load();
      const make = sample && system?.samples[sample.name]?.series()[sample.index];
      if (!make) throw new InputError(`This release cannot make the sample reel ${name}.`);
      return make();
    };
    return { kind, load, sample };
  }

  read(stored: Stored): Uint8Array {
    const bytes = this.unchecked(stored);
    this.compare(stored, sha256(bytes));
    return bytes;
  }

  private unchecked({ file }: Stored): Uint8Array {
    if (!holds(this.store, file)) throw this.fault(file, 'missing');
    return this.store.read(file, MOST_ARCHIVE_BYTES);
  }

  private compare({ file, sha256: saved }: Stored, found: string): void {
    if (found !== saved) throw this.fault(file, 'damaged: its hash is not the one that was saved');
  }

  private fault(file: string, what: string): StoreError {
    return new StoreError(`${this.store.nameOf(file)}: this file of the room is ${what}.`);
  }
}
