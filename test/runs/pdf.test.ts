// What a PDF says of itself.
import { readFileSync, rmSync } from 'node:fs';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import PdfDocument from 'pdfkit';
import { expect, test } from 'vitest';
import { printoutPdf } from '../../runs/pdf.ts';
import { scratch } from '../support/command.ts';
import { enter, FaultyStore, newRoom } from '../support/rooms.ts';
import { recordIn, storedPath, storedRoom } from '../support/stored.ts';

const decoded = (hex) => new TextDecoder('windows-1252').decode(Buffer.from(hex.join(''), 'hex'));

/** Each page's lines of text, with where they begin. */
function linesOf(pdf) {
  return [
    ...Buffer.from(pdf)
      .toString('latin1')
      .matchAll(/stream\n(.*?)\nendstream/gs),
  ].map(([, packed]) => {
    const page = inflateSync(Buffer.from(packed, 'latin1')).toString();
    return [...page.matchAll(/([\d.]+) (-?[\d.]+) Tm\n.*\n\[(.*)\] TJ/g)].map(([, x, y, pieces]) => ({
      x: Number(x),
      y: Number(y),
      text: decoded(pieces.match(/(?<=<)\w*/g)),
    }));
  });
}
const textOf = (pdf) => linesOf(pdf).map((lines) => lines.map(({ text }) => text.trim()).join(' '));
const cited = (title, data?) => ({ title, data, citation: `Tapeworks 1.0.0, "${title}", on an emulated X. Run 0123.` });

test("every page of a room's PDF has its citation, and tells of a reel that was brought in", async () => {
  const store = await newRoom('convair-search');
  const visitor = await enter(store);
  const [before] = textOf((await visitor.pdf('printer')).bytes);
  expect(before).toMatch(/A reconstruction\..* synthetic\. With made-up records: /);
  expect(before).toContain(visitor.citation().citation);
  const { name } = visitor.bringIn('tm4', 'mine.tap', Uint8Array.of(2, 0, 0, 0, 1, 2, 2, 0, 0, 0));
  visitor.send({ type: 'act', actions: [{ type: 'mount', device: 'tm4', medium: name }] }).room.close();
  expect(textOf((await (await enter(store)).pdf('printer')).bytes)[0]).toContain("The user's own: mine.");
});

test('a room or record of an earlier release does not guess at its data', async () => {
  const visitor = await enter(new FaultyStore(new Map(storedRoom('convair-mid-run-2').files())));
  const record = recordIn(readFileSync(storedPath('runs/ibm7090-1.zip')));
  const [room, bare] = [(await visitor.pdf('printer')).bytes, await printoutPdf('A\fB', '', record)].map(textOf);
  for (const page of room) expect(page).toMatch(/A reconstruction\..*synthetic is not recorded/);
  expect(bare).toEqual(['A', 'B'].map((text) => expect.stringMatching(`^${text} An emulation.*is not recorded`)));
});

test('the command cites the record beside a printout only if that lists its very bytes', () => {
  const { tapeworks, path, read, write } = scratch();
  const set = () => [tapeworks('pdf printer.txt out.pdf').stderr, textOf(readFileSync(path('out.pdf')))[0]];
  const unknown = (why) => [expect.stringContaining(why), expect.stringContaining('Origin not known.')];
  tapeworks('run convair-list --out .');
  expect(set()).toEqual(['', expect.stringContaining(JSON.parse(read('record.json')).citation)]);
  expect(tapeworks('pdf printer.txt record.json').status).toBe(2);
  write('printer.txt', `${read('printer.txt')}AND MORE\n`);
  expect(set()).toEqual(unknown('as it now stands'));
  write('record.json', '{');
  expect(set()).toEqual(unknown('record.json'));
  rmSync(path('record.json'));
  expect(set()).toEqual(unknown('there is no record.json'));
});

test('a title is put into Latin letters on the page, and kept whole in the properties', async () => {
  const title = 'Поиск für $& (A), a reconstruction after me';
  const pdf = await printoutPdf('A', '', cited(title, [{ standing: 'period', about: 'A list' }]));
  expect(textOf(pdf)[0]).toMatch(/An emulation.*Its data is period.*"Poisk für \$& \(A\), a .*Note: /);
  expect(Buffer.from(pdf).includes(Buffer.from('"Поиск für', 'utf16le').swap16())).toBe(true);
});

test('whatever its title and data, the caption stays on the page, below the form, and names its run', async () => {
  const ruler = new PdfDocument().font('Helvetica', 10);
  const words = fc.tuple(fc.string({ unit: fc.oneof(fc.string({ unit: 'binary' }), fc.constant('W')) }), fc.nat(200));
  const text = words.map(([some, times]) => some.repeat(times));
  await fc.assert(
    fc.asyncProperty(text, text, async (title, about) => {
      const pdf = await printoutPdf(`${'\n'.repeat(65)}LAST`, '', cited(title, [{ standing: 'own', about }]));
      const [last, ...caption] = linesOf(pdf)[0];
      expect(
        caption.filter(({ x, y, text }) => y < 5 || y > last.y - 24 || x + ruler.widthOfString(text) > 1040),
      ).toEqual([]);
      expect(textOf(pdf)[0]).toContain('Run 0123.');
    }),
    { numRuns: 25 },
  );
});
