/**
 * Snapshots. Each part of a machine keeps all that changes in one object of named fields and registers it here.
 * A field holds a number, string or boolean; an array or Map, which a snapshot copies one level deep; or any other
 * value, which is shared with the snapshot and so must be replaced, never changed in place. Typed arrays that are
 * changed in place, such as core, are registered as storage.
 */

type Fields = Record<string, unknown>;
type Storage = Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array;

export interface Snapshot {
  readonly fields: ReadonlyMap<string, Fields>;
  readonly storage: ReadonlyMap<string, Storage>;
}

function copyFields(fields: Fields): Fields {
  const copy = { ...fields };
  for (const [name, value] of Object.entries(fields)) {
    if (Array.isArray(value)) copy[name] = value.slice();
    else if (value instanceof Map) copy[name] = new Map(value);
  }
  return copy;
}

export class StateKeeper {
  private readonly fields = new Map<string, Fields>();
  private readonly storage = new Map<string, Storage>();
  private readonly listeners: (() => void)[] = [];

  /** Every field must be present from the start, if only as undefined. */
  keep<State extends object>(name: string, state: State): State {
    if (this.fields.has(name)) throw new Error(`Two parts are named ${name}.`);
    this.fields.set(name, state as Fields);
    return state;
  }

  keepStorage<Array extends Storage>(name: string, array: Array): Array {
    if (this.storage.has(name)) throw new Error(`Two stores are named ${name}.`);
    this.storage.set(name, array);
    return array;
  }

  /** For what is derived from kept state, such as decoded instructions. */
  afterRestore(listener: () => void): void {
    this.listeners.push(listener);
  }

  snapshot(): Snapshot {
    return {
      fields: new Map([...this.fields].map(([name, fields]) => [name, copyFields(fields)])),
      storage: new Map([...this.storage].map(([name, array]) => [name, array.slice()])),
    };
  }

  restore(snapshot: Snapshot): void {
    for (const [name, saved] of snapshot.fields) Object.assign(this.fields.get(name) ?? {}, copyFields(saved));
    for (const [name, saved] of snapshot.storage) this.storage.get(name)?.set(saved);
    for (const listener of this.listeners) listener();
  }
}
