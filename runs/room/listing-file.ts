/** A program's symbols and source lines, as a room keeps them beside its deck. */
import { gzipSync } from 'fflate';
import * as z from 'zod';
import { asBytes } from '../../common/bytes.ts';
import type { Listing } from '../../emulator/operator/shelf.ts';
import { unpacked } from '../../tapes/formats/gzip.ts';
import { checkShape, parseJson } from '../../tapes/formats/json.ts';
import { MOST_ARCHIVE_BYTES } from '../../tapes/limits.ts';

export const LISTING_EXTENSION = '.listing.gz';

const listingSchema = z.object({
  symbols: z.array(z.tuple([z.string(), z.number()])),
  files: z.array(z.string()),
  /** Its file's place in `files`, its line there, its address, how many words it made, and its text. */
  lines: z.array(z.tuple([z.int(), z.int(), z.int(), z.int(), z.string()])),
});

export function writeListing({ symbols, lines }: Listing): Uint8Array {
  const files = [...new Set(lines.map(({ file }) => file))];
  const listing: z.infer<typeof listingSchema> = {
    symbols: [...symbols].map(([name, { value }]) => [name, value]),
    files,
    lines: lines.map(({ file, line, address, length, text }) => [files.indexOf(file), line, address, length, text]),
  };
  return gzipSync(asBytes(JSON.stringify(listing)), { level: 1, mtime: 0 });
}

export function readListing(bytes: Uint8Array, name: string): Listing {
  const text = new TextDecoder().decode(unpacked(bytes, name, MOST_ARCHIVE_BYTES));
  const { symbols, files, lines } = checkShape(listingSchema, parseJson(text, name), name);
  return {
    symbols: new Map(symbols.map(([symbol, value]) => [symbol, { value }])),
    lines: lines.map(([file, line, address, length, text]) => ({ file: files[file], line, address, length, text })),
  };
}
