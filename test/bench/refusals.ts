// Uploads that are past a limit, each sent to a new server in which another room is at work.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { createRoom, visit } from '../web-console/client.ts';
import { report, startServer } from './measure.ts';

const BYTES = 60 * 2 ** 20;
const filled = (piece, head = '', tail = '') => Buffer.from(head + piece.repeat(BYTES / piece.length) + tail);
const collection = (make) => ['rooms', 'convair-search', () => [['collection', make()]]];
const cards = (make) => ['rooms', 'convair-search', () => [['cards', make()]]];
const zipped = (make) => ['workbench/replay', '', () => [['file', zipSync({ 'record.json': make() })]]];

function gzippedReels() {
  const record = Buffer.alloc(4 + 60_000 + 4, 1);
  for (const at of [0, record.length - 4]) record.writeUInt32LE(60_000, at);
  return Array(22).fill(['master', gzipSync(Buffer.concat(Array(1040).fill(record)))]);
}

/** The route, the run, and what makes the files. */
const UPLOADS = {
  'a JSON list of empty objects': collection(() => filled('{},', '[', '{}]')),
  '22 gzipped reels of 60 MB': ['rooms', 'convair-search', gzippedReels],
  'a deck of empty lines': cards(() => Buffer.alloc(64 * 2 ** 20, '\n')),
  'a deck of carriage returns': cards(() => filled('\r')),
  'a deck of one line of tabs': cards(() => filled('\t', '', 'A')),
  'a typed text of empty lines': ['rooms', 'shoebox', () => [['typed', filled('\n')]]],
  'one citation of empty objects': collection(() => filled('{},', '{"terms":[', '{}]}')),
  'JSON Lines of empty objects': collection(() => filled('{} \n')),
  'one endless RIS reference': collection(() => filled('a\n', 'TY  - JOUR\nKW  - a\n')),
  'a CSV line of commas': collection(() => filled(',', 'title,year\n')),
  '60 million empty CSV cells': collection(() => filled(`a${','.repeat(150)}\n`, 'title,year\n')),
  '20 million terms': collection(() => filled(`a,${'ab;'.repeat(1000)}\n`, 'title,terms\n')),
  'a title of 60 MB': collection(() => filled('a ', '{"title":"', '"}')),
  'a BibTeX entry of braces': collection(() => filled('{}', '@book{a,title={', '}}')),
  'a bibliography that unpacks to 360 MB': collection(() => gzipSync(Buffer.alloc(6 * BYTES, ' '))),
  'a record of empty objects': zipped(() => filled('{},', '[', '{}]')),
  'a journal of 600,000 bad entries': zipped(() =>
    Buffer.from(`{"format":"tapeworks-run/1","journal":[${'{},'.repeat(600_000)}{}]}`),
  ),
};

export async function bench() {
  for (const [what, [route, run, make]] of Object.entries(UPLOADS)) {
    const form = new FormData();
    form.set('run', run);
    for (const [role, bytes] of make()) form.append(role, new Blob([bytes]), 'file');
    const { address, pid, kill } = await startServer('refusals');
    const other = visit(address, (await createRoom(address, 'mcoag')).id);
    other.send({ type: 'mode', mode: 'watch' });
    await other.until(({ instructions }) => instructions > 0);

    const began = performance.now();
    const response = await fetch(`${address}api/${route}`, { method: 'POST', body: form });
    const seconds = (performance.now() - began) / 1000;
    const { message } = await response.json();
    if (response.status !== 400 || !message.startsWith('file'))
      throw new Error(`${what}: ${response.status} ${message}`);
    other.send({ type: 'speed', speed: 'full' });
    await other.until(({ cue }) => cue.kind === 'done');
    const megabytes = Math.round(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))[1] / 1024);
    report(
      `Refusing ${what}`,
      `${seconds.toFixed(2)} s, ${megabytes} MB`,
      '2 s, 512 MB',
      seconds < 2 && megabytes < 512,
    );
    await kill();
  }
}
