/**
 * A snapshot as bytes: the length of a JSON text, the text, and then the typed arrays. In the text, a value that JSON
 * lacks is a list that starts with its kind. A medium that the room was given is named, not copied.
 */
import { asBytes } from '../../common/bytes.ts';
import type { Snapshot } from '../../emulator/core/state-keeper.ts';
import type { Shelf } from '../../emulator/operator/shelf.ts';
import type { Medium, Tape } from '../../tapes/media.ts';

const ARRAYS = { Uint8Array, Uint16Array, Int32Array, Uint32Array, Float64Array };
const ALIGNMENT = 8;

type Packed =
  | string
  | number
  | boolean
  | ['undefined']
  | ['number' | 'bigint' | 'supplied', string]
  | ['list', Packed[]]
  /** A list that starts with so many of a supplied tape's records. */
  | ['records', string, number, Packed[]]
  | ['map', Packed[], Packed[]]
  | ['object', Record<string, Packed>]
  | ['array', keyof typeof ARRAYS, number, number];

const aligned = (bytes: number) => Math.ceil(bytes / ALIGNMENT) * ALIGNMENT;

function mapFields<From, To>(fields: Record<string, From>, change: (value: From) => To): Record<string, To> {
  const changed: Record<string, To> = {};
  for (const name in fields) changed[name] = change(fields[name]);
  return changed;
}

export function packSnapshot(snapshot: Snapshot, shelf: Shelf): Uint8Array {
  const arrays: { view: ArrayBufferView; at: number }[] = [];
  const tapesByFirstRecord = new Map<unknown, { name: string; tape: Tape }>();
  let arrayBytes = 0;

  function packList(list: unknown[]): Packed {
    const { name, tape } = tapesByFirstRecord.get(list[0]) ?? {};
    let shared = 0;
    while (shared < list.length && tape && list[shared] === tape.records[shared]) shared++;
    const rest = Array.from(list.slice(shared), pack);
    return name === undefined ? ['list', rest] : ['records', name, shared, rest];
  }

  function packObject(value: object): Packed {
    const name = shelf.suppliedName(value);
    if (name !== undefined) {
      const medium = value as Medium;
      if (medium.kind === 'tape' && medium.records[0])
        tapesByFirstRecord.set(medium.records[0], { name, tape: medium });
      return ['supplied', name];
    }
    if (Array.isArray(value)) return packList(value);
    if (value instanceof Map) return ['map', Array.from(value.keys(), pack), Array.from(value.values(), pack)];
    if (Object.getPrototypeOf(value) === Object.prototype) {
      return ['object', mapFields(value as Record<string, unknown>, pack)];
    }
    const kind = (Object.keys(ARRAYS) as (keyof typeof ARRAYS)[]).find((each) => value instanceof ARRAYS[each]);
    if (!kind) throw new Error(`A ${value.constructor.name} cannot be kept in a checkpoint.`);
    const [view, at] = [value as Uint8Array, arrayBytes];
    arrays.push({ view, at });
    arrayBytes += aligned(view.byteLength);
    return ['array', kind, at, view.length];
  }

  function pack(value: unknown): Packed {
    if (typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
    if (typeof value === 'bigint') return ['bigint', String(value)];
    return value === undefined ? ['undefined'] : packObject(value as object);
  }

  const text = asBytes(JSON.stringify(pack(snapshot)));
  const arraysAt = aligned(ALIGNMENT + text.length);
  const bytes = new Uint8Array(arraysAt + arrayBytes);
  new DataView(bytes.buffer).setUint32(0, text.length, true);
  bytes.set(text, ALIGNMENT);
  for (const { view, at } of arrays)
    bytes.set(new Uint8Array(view.buffer, view.byteOffset, view.byteLength), arraysAt + at);
  return bytes;
}

/** `bytes` must be what `packSnapshot` gave, in this very build. */
export function unpackSnapshot(bytes: Uint8Array, shelf: Shelf): Snapshot {
  const textBytes = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  const { buffer } = new Uint8Array(bytes.subarray(aligned(ALIGNMENT + textBytes)));

  function unpack(packed: Packed): unknown {
    if (!Array.isArray(packed)) return packed;
    switch (packed[0]) {
      case 'undefined':
        return undefined;
      case 'number':
        return Number(packed[1]);
      case 'bigint':
        return BigInt(packed[1]);
      case 'supplied':
        return shelf.asSupplied(packed[1]);
      case 'list':
        return packed[1].map(unpack);
      case 'records':
        return [...(shelf.asSupplied(packed[1]) as Tape).records.slice(0, packed[2]), ...packed[3].map(unpack)];
      case 'map':
        return new Map(packed[1].map((key, index) => [unpack(key), unpack(packed[2][index])]));
      case 'object':
        return mapFields(packed[1], unpack);
      case 'array':
        return new ARRAYS[packed[1]](buffer, packed[2], packed[3]);
    }
  }

  return unpack(JSON.parse(new TextDecoder().decode(bytes.subarray(ALIGNMENT, ALIGNMENT + textBytes)))) as Snapshot;
}
