/** A bibliography as JSON Lines: an object to a line, in which any field may be left out. One JSON array will do too. */
import * as z from 'zod';
import { InputError } from '../../../common/input-error.ts';
import { MOST_CITATIONS } from '../../limits.ts';
import { checkShape, longList, parseJson } from '../json.ts';
import { itemsOfList } from '../json-outline.ts';
import { filledLines, placeIn } from '../text.ts';
import { type Citation, refuseTooManyCitations } from './citation.ts';

const scalar = z.union([z.string(), z.number().transform(String)], { error: 'must be text' });
const text = scalar.nullish().transform((value) => value ?? '');
const list = z
  .union([longList(scalar), scalar.transform((only) => [only])], { error: 'must be a list of texts' })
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

function* readList(content: string, file: string): Generator<Citation> {
  const { items, closedAt } = itemsOfList(content, MOST_CITATIONS);
  refuseTooManyCitations(items.length, file);
  for (const [index, item] of items.entries()) {
    yield checkShape(citationSchema, parseJson(content, file, item), `${file}: item ${index + 1}`);
  }
  if (closedAt === undefined) throw new InputError(`${file}: this is not sound JSON: the list has no closing bracket.`);
  if (content[closedAt] !== ']' || content.slice(closedAt + 1).trim() !== '') {
    const { line, column } = placeIn(content, closedAt);
    throw new InputError(
      `${file}: this is not sound JSON at line ${line}, column ${column}: the file should end with its list.`,
    );
  }
}

export function* readJsonLines(content: string, file: string): Generator<Citation> {
  if (/^\s*\[/.test(content)) {
    yield* readList(content, file);
    return;
  }
  let count = 0;
  for (const _ of filledLines(content)) refuseTooManyCitations(++count, file);
  for (const [number, line] of filledLines(content)) {
    const where = `${file}: line ${number}`;
    yield checkShape(citationSchema, parseJson(line.trim(), where), where);
  }
}
