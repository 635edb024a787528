/** A program's symbols and source lines, as a room or a stored run keeps them. */
import * as z from 'zod';
import type { Listing } from '../emulator/operator/shelf.ts';
import { packJson, unpackJson } from './packed-json.ts';

export const LISTING_EXTENSION = '.listing.gz';

export const listingSchema = z.object({
  symbols: z.array(z.tuple([z.string(), z.number()])),
  files: z.array(z.string()),
  /** Its file's place in `files`, its line there, its address, how many words it made, and its text. */
  lines: z.array(z.tuple([z.int(), z.int(), z.int(), z.int(), z.string()])),
});

type PlainListing = z.infer<typeof listingSchema>;

export function plainListing({ symbols, lines }: Listing): PlainListing {
  const files = [...new Set(lines.map(({ file }) => file))];
  return {
    symbols: [...symbols].map(([name, { value }]) => [name, value]),
    files,
    lines: lines.map(({ file, line, address, length, text }) => [files.indexOf(file), line, address, length, text]),
  };
}

export const listingOf = ({ symbols, files, lines }: PlainListing): Listing => ({
  symbols: new Map(symbols.map(([symbol, value]) => [symbol, { value }])),
  lines: lines.map(([file, line, address, length, text]) => ({ file: files[file], line, address, length, text })),
});

export const writeListing = (listing: Listing) => packJson(plainListing(listing));

export const readListing = (bytes: Uint8Array, name: string) => listingOf(unpackJson(listingSchema, bytes, name));
