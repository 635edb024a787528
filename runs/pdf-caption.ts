/** What a PDF says of itself: what made the printout or film, from what data, and how to cite it. */
import anyAscii from 'any-ascii';
import type { RunData } from '../emulator/operator/run-book.ts';
import type { RunRecord } from './record.ts';

export type Origin = Pick<RunRecord, 'title' | 'citation' | 'data'>;

export interface Remark {
  readonly lead: string;
  readonly text: string;
}

/** In characters, on the page. */
const LONGEST = { title: 160, remark: 700 };
/** What a PDF's built-in fonts have no letter for. */
const UNPRINTABLE = /[^ -~\u00a1-\u00ff‘’“”–—…€ŠšŽžŒœŸ]+/gu;

const KINDS: Readonly<Record<RunData['standing'], string>> = {
  own: "The user's own",
  synthetic: 'With made-up records',
  period: 'Period (survives from the time)',
};

const MAKING = { printout: 'set this text on fan-fold forms', film: 'exposed this film from a tape' } as const;

/** What the PDF shows. */
export type Product = keyof typeof MAKING;

const unknown = (product: Product): readonly Remark[] => [
  {
    lead: 'Origin not known.',
    text: `Tapeworks ${MAKING[product]}, and found no run record that lists it. It is not a scan of a period ${product}.`,
  },
  { lead: 'Whether its data is synthetic is not known.', text: 'There is no run to cite.' },
];

/** A record names its system only in its citation, where a person's title might hold the same words. */
function natureOf({ title, citation }: Origin, product: Product): Remark {
  const made = `This is not a period ${product}: Tapeworks made it`;
  return citation.replace(`"${title}"`, '').includes(', a reconstruction after ')
    ? { lead: 'A reconstruction.', text: `${made}, on an emulated machine.` }
    : { lead: 'An emulation.', text: `${made}, and it follows no report.` };
}

function verdictOn(data: readonly RunData[]): string {
  // A synthetic sample may hold period records among its own.
  const standings = new Set(data.map(({ standing }) => standing));
  if (standings.size === 0) return 'Whether its data is synthetic is not recorded.';
  if (!standings.has('synthetic'))
    return standings.has('own') ? 'None of its data is recorded as synthetic.' : 'Its data is period.';
  return 'Its data is wholly or partly synthetic.';
}

function dataOf({ data = [] }: Origin): Remark {
  const lists = Object.entries(KINDS).flatMap(([kind, name]) => {
    const items = data.filter(({ standing }) => standing === kind).map(({ about }) => about.replace(/\.$/, ''));
    return items.length > 0 ? [`${name}: ${[...new Set(items)].join('; ')}.`] : [];
  });
  return { lead: verdictOn(data), text: lists.join(' ') };
}

export function captionOf(origin?: Origin, product: Product = 'printout'): readonly Remark[] {
  if (!origin) return unknown(product);
  return [natureOf(origin, product), dataOf(origin), { lead: 'Cite as:', text: origin.citation }];
}

const oneLine = (text: string) => text.normalize().replace(/[\s\p{Cc}]+/gu, ' ');
const latin = (text: string) => oneLine(text).replace(UNPRINTABLE, anyAscii);
const cut = (text: string, most: number) => (text.length > most ? `${text.slice(0, most)}…` : text);

/** The caption as a page can hold it. A long title is cut by itself, so that the rest of its citation stays. */
export function printableCaptionOf(origin?: Origin, product?: Product): readonly Remark[] {
  const title = origin?.title ?? '';
  const remarks = captionOf(origin, product);
  const printable = remarks.map(({ lead, text }) => {
    const shortened = text.replace(`"${title}"`, () => `"${cut(latin(title), LONGEST.title)}"`);
    return { lead, text: cut(latin(shortened), LONGEST.remark) };
  });
  if (printable.every(({ text }, at) => text === oneLine(remarks[at].text))) return printable;
  const text = "Some words here are shortened or put into Latin letters. The PDF's properties have them exactly.";
  return [...printable, { lead: 'Note:', text }];
}
