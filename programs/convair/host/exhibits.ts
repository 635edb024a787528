/** The real citations that can be read from the report. */
import { readAsset } from '../../assets.ts';
import { CorporateCodes, FIXED_POSITIONS, IMPRINT_CODE, type NasaItem, plainFixed } from './nasa-item.ts';

export type Exhibit = 'figure 3-1' | 'A-1' | 'A-2' | 'A-3' | 'A-4' | 'A-5';

function readItem(paragraph: string, codes: CorporateCodes): NasaItem {
  const lines = paragraph.split('\n');
  const tagged = (tags: string) => lines.filter((line) => line !== '' && tags.includes(line[0]));
  const texts = (tag: string) => tagged(tag).map((line) => line.slice(2));
  const list = (tag: string) => texts(tag).flatMap((text) => text.split('; '));
  return {
    fixed: texts('F')[0]?.padEnd(FIXED_POSITIONS) ?? plainFixed(texts('A')[0] ?? ''),
    title: texts('T')[0] ?? '',
    descriptive: [...texts('D'), ...texts('I').map((text) => IMPRINT_CODE + text)],
    authors: list('U'),
    corporate: texts('O')
      .map((name) => codes.of(name) + name)
      .join(''),
    reports: list('R'),
    contracts: list('C'),
    terms: tagged('13').flatMap((line) =>
      line
        .slice(2)
        .split('; ')
        .map((term) => line[0] + term),
    ),
  };
}

/** The index gives nothing but numbers. Each accession number in it becomes an item, with all its report numbers. */
function indexItems(lines: readonly string[], codes: CorporateCodes): NasaItem[] {
  const reports = new Map<string, string[]>();
  for (const line of lines.filter(Boolean)) {
    const [, accession, ...words] = line.split(' ');
    reports.set(accession, [...(reports.get(accession) ?? []), ...(words.length > 0 ? [words.join(' ')] : [])]);
  }
  return Array.from(reports, ([accession, numbers]) => ({ ...readItem(`A ${accession}`, codes), reports: numbers }));
}

/** An entry that the scan lacks has a blank accession number. */
export function exhibitItems(...wanted: Exhibit[]): NasaItem[] {
  const codes = new CorporateCodes();
  const [, ...sections] = readAsset('tapes/library/convair-exhibits.txt').split(/^= /m);
  return sections.flatMap((section) => {
    const [name, ...lines] = section
      .replace(/^(H .*\n)+\n/m, '')
      .trim()
      .split('\n');
    if (!wanted.includes(name as Exhibit)) return [];
    if (name === 'A-4') return indexItems(lines, codes);
    return lines
      .join('\n')
      .split('\n\n')
      .map((paragraph) => readItem(paragraph, codes));
  });
}
