// A film's PDF, from a run book and from the command.
import { existsSync, readFileSync } from 'node:fs';
import { gzipSync, inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { film, replay, run } from '../../cli/library.ts';
import { sha256 } from '../../runs/hash.ts';
import { TOOLS } from '../../runs/workbench.ts';
import { frameText } from '../../tapes/formats/film/frame.ts';
import { writeTape } from '../../tapes/formats/tape/image.ts';
import { scratch } from '../support/command.ts';
import { ADVANCE, filmTape, order, typed } from '../support/film.ts';
import { enter, FULL_SPEED, newRoom, replayed, WATCH } from '../support/rooms.ts';

const frames = (...texts) => texts.map((text) => [typed(20, 20, text), ADVANCE]);

/** The film's text on each page. */
function pagesOf(path) {
  return [...readFileSync(path, 'latin1').matchAll(/stream\n(.*?)\nendstream/gs)].map(([, packed]) => {
    const page = inflateSync(Buffer.from(packed, 'latin1')).toString();
    return [...page.matchAll(/Tm\((.*)\)Tj/g)].map(([, text]) => text.replace(/\\(.)/g, '$1')).join('|');
  });
}

/** Runs a book whose film is the reels that it is given. */
function filmRuns() {
  const files = scratch();
  const go = (out, reels, { steps = [], ...more } = {}) => {
    const mounting = { type: 'mount', device: 'tm{index}', medium: '{item}' };
    const mount = { each: 'film', steps: [{ say: 'Mount it.', do: [mounting] }] };
    const book = {
      ...{ format: 'tapeworks-run-book/1', title: 'Film', machine: 'cdc160a', steps: [mount, ...steps] },
      media: { film: { kind: 'tape', role: 'a film tape', repeat: true } },
      ...{ outputs: { 'film.tap': 'film' }, films: { 'film.pdf': 'film' }, ...more },
    };
    files.write('book.json', JSON.stringify(book));
    for (const [at, records] of reels.entries()) files.write(`${at}.tap`, writeTape(filmTape(...records)));
    const inputs = { film: reels.map((_, at) => files.path(`${at}.tap`)) };
    return run(files.path('book.json'), { out: files.path(out), inputs });
  };
  return { ...files, go };
}

test("a book's reels give one PDF, the same every time, which the command makes again and replay checks", async () => {
  const { go, path, read, write } = filmRuns();
  const reels = [frames('A) (B', 'SECOND'), frames('THIRD')];
  const record = await go('one', reels);
  expect(pagesOf(path('one/film.pdf'))).toEqual(['A) (B', 'SECOND', 'THIRD']);
  expect(read('one/film.pdf')).toContain(record.citation);
  expect(read('one/film.pdf')).not.toContain('CreationDate');
  expect([record.warnings, await go('two', reels)]).toEqual([[], record]);

  const again = await film([path('one/film.tap'), path('one/film-2.tap')], path('again.pdf'));
  expect([again, read('again.pdf')]).toEqual([{ frames: 3, warnings: [] }, read('one/film.pdf')]);
  expect((await replay(path('one'))).difference).toBeUndefined();
  write('one/film.pdf', 'mine');
  expect((await replay(path('one'))).difference).toContain('film.pdf is not the file');
  await expect(go('one', reels)).rejects.toThrow('film.pdf: this file would be replaced');
});

test('a run that is cut short, spoils its film or makes none ends well, and says so', async () => {
  const { go, path, read } = filmRuns();
  const steps = [{ say: 'Wait in vain.', expect: { p: '7777' } }];
  const short = await go('short', [[...frames('WHOLE'), typed(0, 0, 'HALF')]], { steps });
  expect([short.status, short.warnings]).toEqual(['stopped', [expect.stringContaining('frame 2 may be unfinished')]]);
  expect(pagesOf(path('short/film.unfinished.pdf'))).toEqual(['WHOLE', 'HALF']);

  const spoilt = await go('spoilt', [frames('GOOD'), [order(0o01)]]);
  expect(spoilt.warnings).toEqual([expect.stringMatching(/^film.pdf, from tape film-2: record 1, word 1: /)]);
  expect(read('spoilt/film.pdf')).toContain('The film is not whole.');

  const none = await go('none', [[ADVANCE]]);
  expect([none.status, none.warnings]).toEqual(['done', ['No film was made: the run wrote no frame.']]);
  expect(existsSync(path('none/film.pdf'))).toBe(false);
  await expect(go('twice', [[ADVANCE]], { films: { 'film.tap': 'film' } })).rejects.toThrow('name of a film and of');
});

test("a room's film follows its tape, forward and back, and its PDF is the one in its zip", async () => {
  const visitor = await enter(await newRoom('convair-report'));
  await expect(visitor.filmPdf('film.pdf')).rejects.toThrow('No film was made');
  visitor.send(FULL_SPEED, WATCH).settle();
  expect(visitor.findings().films).toEqual([{ file: 'film.pdf', frames: 1, warnings: [] }]);
  expect(frameText(visitor.filmFrame('film.pdf', 0))).toContain('ERR-FW-310');
  expect(['wave drag', 'no such words'].map((phrase) => visitor.findOnFilm('film.pdf', phrase))).toEqual([[0], []]);
  const { file, bytes } = await visitor.filmPdf('film.pdf');
  expect((await replayed(visitor)).papers).toContainEqual({ file, sha256: sha256(bytes) });

  visitor.send({ type: 'back-to-action', index: 0 });
  expect(() => visitor.filmFrame('film.pdf', 0)).toThrow('no such frame');
  expect(() => visitor.film('constructor')).toThrow('no film named constructor');
});

test('the workbench saves the good frames of a tape, and says what stopped the recorder', async () => {
  const expose = (...records) =>
    TOOLS.film({ tool: 'film', fields: {}, files: [{ name: 'mine.tap', bytes: writeTape(filmTape(...records)) }] });
  const { file, warnings } = await expose(...frames('ONE'), [order(0o01)]);
  expect([file, warnings]).toEqual(['mine.pdf', [expect.stringContaining('mine.tap: record 2, word 1')]]);
  await expect(expose([ADVANCE])).rejects.toThrow('mine.tap: it has no frame');
});

test('the command takes any container, refuses damage unless asked to salvage, and spares its inputs', async () => {
  const { tapeworks, path, write } = scratch();
  write('first', gzipSync(writeTape(filmTape(...frames('ONE')), 'p7b')));
  write('second.aws', writeTape(filmTape(...frames('TWO'), [ADVANCE, order(0o57)], ...frames('LOST')), 'aws'));
  const refused = tapeworks('film first out.pdf --reel second.aws');
  expect([refused.status, existsSync(path('out.pdf'))]).toEqual([2, false]);
  expect(refused.stderr).toMatch(/^second.aws: record 2, word 2: the recorder has no order 57.* 2 frames.*--salvage/);
  const salvaged = tapeworks('film first out.pdf --reel second.aws --salvage');
  expect([salvaged.stdout, pagesOf(path('out.pdf'))]).toEqual(['Wrote out.pdf: 2 frames.\n', ['ONE', 'TWO']]);
  expect(salvaged.stderr).toMatch(/no order 57.*origin is not known/s);
  await expect(film(path('first'), path('first'))).rejects.toThrow('would be written over');
  await expect(film(path('first'), path('second.aws'))).rejects.toThrow("this is a tape's name");
});
