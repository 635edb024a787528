/**
 * Checkpoints in the store, which save a room from doing its whole journal again. They are only a short cut: one is
 * used only if it was made by this very build, from this very journal and media, and any of them may be deleted.
 */
import { asBytes, joinBytes } from '../../common/bytes.ts';
import { InputError } from '../../common/input-error.ts';
import { MEGABYTE } from '../../common/numbers.ts';
import type { Store } from '../../common/store.ts';
import { type CheckpointSource, isOnTheWay, type Place, thinOut } from '../../emulator/operator/history.ts';
import type { JournalEntry } from '../../emulator/operator/journal.ts';
import type { Checkpoint, Session } from '../../emulator/operator/session.ts';
import { MOST_ARCHIVE_BYTES } from '../../tapes/limits.ts';
import { sha256 } from '../hash.ts';
import type { Belongings } from './belongings.ts';
import { packSnapshot, unpackSnapshot } from './snapshot-bytes.ts';

const FOLDER = 'checkpoints';
const SEAL_BYTES = 64;
/** In all, unless the newest alone is larger. */
const MOST_BYTES = 32 * MEGABYTE;

const fileOf = ({ actions, moment: { at, instructions, idle } }: Place) =>
  `${FOLDER}/${actions}-${at}-${instructions}-${Number(idle)}`;

function placeOf(name: string): Place[] {
  if (!/^(\d+-){3}[01]$/.test(name)) return [];
  const [actions, at, instructions, idle] = name.split('-').map(Number);
  return [{ actions, moment: { at, instructions, idle: idle === 1 } }];
}

const inOrder = (one: Place, other: Place) => one.actions - other.actions || one.moment.at - other.moment.at;

/** A checkpoint that cannot be read or written costs only time. */
function tolerate<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

export class CheckpointFiles implements CheckpointSource {
  private places: Place[];

  constructor(
    private readonly store: Store,
    private readonly session: Session,
    private readonly belongings: Belongings,
    private readonly build: string,
  ) {
    this.places = (tolerate(() => store.list(FOLDER)) ?? []).flatMap(placeOf).sort(inOrder);
  }

  latest(journal: readonly JournalEntry[], isWanted: (place: Place) => boolean): Checkpoint | undefined {
    for (const place of this.places.filter(isWanted).reverse()) {
      const bytes = tolerate(() => this.store.read(fileOf(place), MOST_ARCHIVE_BYTES)) ?? new Uint8Array(0);
      const body = bytes.subarray(SEAL_BYTES);
      if (new TextDecoder().decode(bytes.subarray(0, SEAL_BYTES)) === this.seal(place, journal, body)) {
        return { ...place, snapshot: unpackSnapshot(body, this.session.shelf) };
      }
      this.places.splice(this.places.indexOf(place), 1);
    }
    return undefined;
  }

  /** Writes a checkpoint of the session's own past, and removes those that are crowded out or no longer of use. */
  add({ snapshot, ...place }: Checkpoint): void {
    const { store, session } = this;
    const { journal, moment, shelf } = session;
    const others = this.places.filter((each) => fileOf(each) !== fileOf(place) && isOnTheWay(each, journal, moment));
    this.places = [...others, place].sort(inOrder);
    thinOut(this.places);
    tolerate(() => {
      if (this.places.includes(place)) {
        const body = packSnapshot(snapshot, shelf);
        store.write(fileOf(place), joinBytes([asBytes(this.seal(place, journal, body)), body]));
      }
      const bytes = () => this.places.reduce((sum, each) => sum + (store.size(fileOf(each)) ?? 0), 0);
      while (this.places.length > 1 && bytes() > MOST_BYTES) this.places.shift();
      const kept = this.places.map(fileOf);
      for (const name of store.list(FOLDER)) if (!kept.includes(`${FOLDER}/${name}`)) store.remove(`${FOLDER}/${name}`);
    });
  }

  /** A hash of a checkpoint, with all that led to it. */
  private seal(place: Place, journal: readonly JournalEntry[], body: Uint8Array): string {
    const { type, options, machine } = this.session;
    const { book, inputs } = this.belongings;
    const done = journal.slice(0, place.actions);
    const mounted = new Set(done.map(({ action }) => action.type === 'mount' && !action.blank && action.medium));
    const media = inputs.filter(({ name }) => mounted.has(name)).map((input) => [input.name, input.sha256]);
    const origins = [this.build, type.name, machine.revision, options, book?.sha256, media, done];
    return sha256(JSON.stringify([origins, fileOf(place), sha256(body)]));
  }
}
