/** JSON that is stored gzipped. The same value gives the same bytes. */
import { gzipSync } from 'fflate';
import type * as z from 'zod';
import { asBytes } from '../common/bytes.ts';
import { unpacked } from '../tapes/formats/gzip.ts';
import { checkShape, parseJson } from '../tapes/formats/json.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';

export const packJson = (value: unknown) => gzipSync(asBytes(JSON.stringify(value)), { level: 1, mtime: 0 });

export function unpackJson<Shape>(schema: z.ZodType<Shape>, bytes: Uint8Array, name: string): Shape {
  const text = new TextDecoder().decode(unpacked(bytes, name, MOST_ARCHIVE_BYTES));
  return checkShape(schema, parseJson(text, name), name);
}
