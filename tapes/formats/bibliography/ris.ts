/** A bibliography as RIS: tagged lines from TY to ER. A line with no tag continues the one before. */
import { InputError } from '../../../common/input-error.ts';
import { grouped } from '../../../common/numbers.ts';
import { LONGEST_LINE } from '../../limits.ts';
import { countIn, filledLines } from '../text.ts';
import { type Citation, refuseTooManyCitations } from './citation.ts';
import { citationOf, type Field } from './fields.ts';

const TAGS: Readonly<Partial<Record<Field, readonly string[]>>> = {
  id: ['ID', 'AN'],
  title: ['TI', 'T1'],
  authors: ['AU', 'A1'],
  source: ['T2', 'JF', 'JO', 'JA', 'BT'],
  year: ['PY', 'Y1', 'DA'],
  abstract: ['AB', 'N2'],
  terms: ['KW'],
  corporate: ['PB'],
};

export const isRis = (text: string) => /^TY\s{1,2}[-–—]/m.test(text.slice(0, 2000));

export function* readRis(content: string, file: string): Generator<Citation> {
  let lines: { readonly tag: string; text: string }[] = [];
  let where = '';
  let length = 0;
  const unended = () => new InputError(`${where}: the reference that starts here has no ER line.`);
  refuseTooManyCitations(Math.max(...['ER  -', 'ER -'].map((ending) => countIn(content, ending))), file);
  for (const [number, line] of filledLines(content)) {
    const [, tag, text = ''] = /^([A-Z][A-Z0-9])\s{1,2}[-–—](?:\s(.*))?$/.exec(line.trimEnd()) ?? [];
    const last = lines.at(-1);
    length = (last ? length : 0) + line.length;
    if (last && length > LONGEST_LINE) {
      throw new InputError(
        `${where}: the reference that starts here is longer than ${grouped(LONGEST_LINE)} characters.`,
      );
    }
    if (tag === 'TY') {
      if (last) throw unended();
      where = `${file}: line ${number}`;
    } else if (tag !== undefined && !last)
      throw new InputError(`${file}: line ${number}: a reference must start with TY.`);
    if (tag === 'ER') {
      const texts = (wanted: string) => lines.filter((each) => each.tag === wanted).map((each) => each.text);
      const reports = lines[0].text === 'RPRT' ? ['SN', 'M1'] : [];
      yield citationOf((field) => (field === 'reports' ? reports : (TAGS[field] ?? [])).flatMap(texts), where);
      lines = [];
    } else if (tag !== undefined) lines.push({ tag, text });
    else if (last?.tag === 'KW') lines.push({ tag: 'KW', text: line });
    else if (last) last.text += ` ${line}`;
  }
  if (lines.length > 0) throw unended();
}
