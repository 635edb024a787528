// Stored runs and run books that have been tampered with, and printouts as PDF.
import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { inflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../common/input-error.ts';
import { zipArchive, zipOf } from '../../runs/archive.ts';
import { readRun } from '../../runs/catalogue.ts';
import { fileInMemory } from '../../runs/input-file.ts';
import { prepareJob } from '../../runs/job.ts';
import { writeWhole } from '../../runs/node/files.ts';
import { hostFile } from '../../runs/node/own-files.ts';
import { printoutPdf } from '../../runs/pdf.ts';
import { replayArchive } from '../../runs/replay.ts';
import { scratch } from '../support/command.ts';
import { ROOT } from '../support/outside.ts';

function spoiled(bytes) {
  const place = fc.nat(bytes.length - 1);
  return fc.oneof(
    place.map((end) => bytes.subarray(0, end)),
    fc.tuple(place, place).map(([end, start]) => Buffer.concat([bytes.subarray(0, end), bytes.subarray(start)])),
    fc.tuple(place, fc.nat(7)).map(([at, bit]) => Buffer.from(bytes).fill(bytes[at] ^ (1 << bit), at, at + 1)),
  );
}
const refusal = (error) => expect(error).toBeInstanceOf(InputError);
const replay = async (bytes) => replayArchive(zipArchive(fileInMemory('run.zip', bytes)));

test('a spoiled zip is refused, found to differ, or reproduces the same outputs', async () => {
  const zip = readFileSync(join(ROOT, 'test/stored/runs/convair-report-1.zip'));
  const { outputs } = (await replay(zip)).record;
  const faithful = ({ record, difference }) => difference ?? expect(record.outputs).toEqual(outputs);
  await fc.assert(
    fc.asyncProperty(spoiled(zip), async (bytes) => void (await replay(bytes).then(faithful, refusal))),
    { numRuns: 60 },
  );
});

test('a zip that says it expands past the limit is refused unread', async () => {
  const zip = Buffer.from(await zipOf((sink) => sink('../record.json', Uint8Array.from(randomBytes(2 ** 20)))));
  zip.writeUInt32LE(600 * 2 ** 20, zip.indexOf('PK\x01\x02', 0, 'latin1') + 24);
  await expect(replay(zip)).rejects.toThrow('expands past 512 MB');
});

test('a spoiled run book is made ready or refused, and nothing else', async () => {
  const path = join(ROOT, 'programs/uniterm/books/uniterm-hyphens.json');
  const book = readFileSync(path);
  const { home } = hostFile(path);
  const ready = async (bytes) => prepareJob(readRun({ ...fileInMemory('book.json', bytes), home }));
  expect((await ready(book)).steps.length).toBeGreaterThan(20);
  await fc.assert(fc.asyncProperty(spoiled(book), async (bytes) => void (await ready(bytes).catch(refusal))));
});

test('a write that fails leaves the old file, and nothing else', () => {
  const { folder, path, read, write } = scratch();
  write('out.txt', 'old');
  expect(() => writeWhole(path('out.txt'), undefined)).toThrow();
  expect([readdirSync(folder), read('out.txt')]).toEqual([['out.txt'], 'old']);
  expect(() => writeWhole('/dev/full', 'text')).toThrow('/dev/full: the disk is full.');
});

test('a PDF has a form for each page, and its text stays text', async () => {
  const line = '<script>) Tj /JS (=1+1';
  const pdf = Buffer.from(await printoutPdf(`\f${line}\n\fB\n`, 'title')).toString('latin1');
  const pages = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)].map(([, packed]) =>
    inflateSync(Buffer.from(packed, 'latin1')).toString(),
  );
  expect(pages.map((page) => Buffer.from(/<(\w+)>/.exec(page)[1], 'hex').toString())).toEqual([line, 'B']);
  expect(pdf + pages).not.toContain('/JS');
});
