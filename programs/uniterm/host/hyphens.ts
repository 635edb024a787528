/** The hyphen anomaly on show: the terms in the order of the first list, beside those of the finished index. */
import { readIndex } from '../../../tapes/formats/coordinate-index.ts';
import type { Exhibit, FinishedRun } from '../../system.ts';

const MOST_TERMS = 200;
const FILE_B = /^ +LOCATION FILE B/;
const ITEM = /^ +\d+ (\S.*?) {2,}\d+\D*$/;

export function listBesideIndex({ contents }: FinishedRun): Exhibit[] {
  const [lists, index] = ['lists', 'printer'].map(contents).map((paper) => (paper?.kind === 'text' ? paper.text : ''));
  const pages = lists.split('\f').map((page) => page.split('\n'));
  const listed = pages.flatMap(([head, ...lines]) =>
    FILE_B.test(head) ? lines.flatMap((line) => ITEM.exec(line)?.[1] ?? []) : [],
  );
  const indexed = [...readIndex(index).keys()];
  const linesOf = (terms: readonly string[], others: readonly string[]) =>
    terms
      .slice(0, MOST_TERMS)
      .map((text, at) => ({ text, marked: !text.startsWith(others[at]?.slice(0, text.length) ?? '\n') }));
  return [
    {
      heading: 'The first list: wrong',
      caption:
        'Where column 13 holds a hyphen, it is read as a minus sign, and the eleven characters after it sort largest first.',
      lines: linesOf(listed, indexed),
    },
    {
      heading: 'The index: mended',
      caption: 'The terms were shifted clear of the sign columns, sorted, and shifted back.',
      lines: linesOf(indexed, listed),
    },
  ];
}
