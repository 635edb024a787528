/** A bibliography as JSON Lines: an object to a line, in which any field may be left out. One JSON array will do too. */
import * as z from 'zod';
import { checkShape, parseJson } from '../json.ts';
import type { Citation } from './citation.ts';

const scalar = z.union([z.string(), z.number().transform(String)], { error: 'must be text' });
const text = scalar.nullish().transform((value) => value ?? '');
const list = z
  .union([z.array(scalar), scalar.transform((only) => [only])], { error: 'must be a list of texts' })
  .nullish()
  .transform((values) => (values ?? []).filter((value) => value.trim() !== ''));

const citationSchema = z.object({
  id: text,
  title: text,
  authors: list,
  source: text,
  year: text
    .refine((year) => /^(\d{4})?$/.test(year), 'must be four digits')
    .transform((year) => Number(year) || undefined),
  abstract: text,
  terms: list,
  published: list,
  cites: list,
  reports: list,
  contracts: list,
  corporate: text,
});

export function* readJsonLines(content: string, file: string): Generator<Citation> {
  if (/^\s*\[/.test(content)) {
    yield* checkShape(z.array(citationSchema), parseJson(content, file), file);
    return;
  }
  for (const [index, line] of content.split('\n').entries()) {
    if (line.trim() === '') continue;
    const where = `${file}: line ${index + 1}`;
    yield checkShape(citationSchema, parseJson(line.trim(), where), where);
  }
}
