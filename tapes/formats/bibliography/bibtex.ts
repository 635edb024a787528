/** A bibliography as BibTeX. */
import { type Creator, parse } from '@retorquere/bibtex-parser';
import { InputError, messageOf } from '../../../common/input-error.ts';
import { megabytes } from '../../../common/numbers.ts';
import { MOST_BIBTEX_BYTES } from '../../limits.ts';
import { type Citation, refuseTooManyCitations } from './citation.ts';
import { citationOf, type Field } from './fields.ts';

const NAMES: Readonly<Partial<Record<Field, readonly string[]>>> = {
  title: ['title'],
  authors: ['author'],
  source: ['journal', 'journaltitle', 'booktitle', 'howpublished'],
  year: ['year', 'date'],
  abstract: ['abstract'],
  terms: ['keywords'],
  corporate: ['institution', 'school', 'organization', 'publisher'],
};

/** The parser writes type faces as these tags. */
const MARKUP = /<\/?(i|b|sup|sub|span|code|p|br|a)( [^>]*)?>/g;

function textOf(value: string | Creator): string {
  if (typeof value === 'string') return value.replace(MARKUP, '');
  const surname = [value.prefix, value.lastName].filter(Boolean).join(' ');
  return value.name ?? [surname, value.firstName, value.suffix].filter(Boolean).join(', ');
}

export function readBibtex(content: string, file: string): Citation[] {
  if (content.length > MOST_BIBTEX_BYTES) {
    throw new InputError(
      `${file}: a BibTeX file holds at most ${megabytes(MOST_BIBTEX_BYTES)}. Export it as CSV or RIS.`,
    );
  }
  let count = 0;
  for (const _ of content.matchAll(/@\w+\s*[{(]/g)) refuseTooManyCitations(++count, file);
  let library: ReturnType<typeof parse>;
  try {
    library = parse(content, { sentenceCase: false, caseProtection: false, unsupported: 'ignore' });
  } catch (error) {
    throw new InputError(`${file}: ${messageOf(error)}.`);
  }
  if (library.errors.length > 0) throw new InputError(`${file}: ${library.errors[0].error}.`);
  return library.entries.map(({ key, type, fields }) => {
    const valuesOf = (field: Field) => {
      const names = field === 'reports' && type.endsWith('report') ? ['number'] : (NAMES[field] ?? []);
      return field === 'id' ? [key] : names.flatMap((name) => [fields[name] ?? []].flat().map(textOf));
    };
    return citationOf(valuesOf, `${file}: entry ${key}`);
  });
}
