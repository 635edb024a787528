import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { scratch, serve } from '../support/command.ts';
import { COMMAND } from '../support/folder.ts';
import { runBook } from '../support/machines.ts';
import { ROOT } from '../support/outside.ts';
import { FULL_SPEED, WATCH } from '../support/rooms.ts';
import { createRoom, visit } from './client.ts';

const statusOf = (address, headers) =>
  new Promise((resolve) => get(address, { headers }, (response) => resolve(response.resume().statusCode)));
const isDone = ({ cue }) => cue.kind === 'done';
const printed = async (address, id) => (await fetch(`${address}api/rooms/${id}/media/printer`)).text();

test('refuses a foreign Host or Origin, on the WebSocket too', async () => {
  const { address } = await serve(scratch().folder);
  const status = (headers) => statusOf(address, headers);
  expect(address).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(await Promise.all([{}, { host: 'elsewhere.test' }, { origin: 'http://elsewhere.test' }].map(status))).toEqual([
    200, 403, 403,
  ]);
  const { id } = await createRoom(address, 'cdc160a');
  await expect(visit(address, id, { origin: 'http://elsewhere.test' }).opened).rejects.toThrow('403');
});

test('refuses bad requests and messages in words, and reads no path that a client names', async () => {
  const { folder, path } = scratch();
  const { address } = await serve(folder);
  expect((await createRoom(address, join(ROOT, 'docs/example-book.json'))).message).toContain('There is no run');
  expect((await createRoom(address, 'cdc160a', { source: ' INCLUDE "package.json"' })).message).toBe(
    'source.txt:1: there is no file package.json',
  );
  expect(readdirSync(path('rooms'))).toEqual([]);
  expect((await fetch(`${address}api/rooms/${'0'.repeat(32)}/log`)).status).toBe(404);

  const page = visit(address, (await createRoom(address, 'cdc160a')).id);
  for (const [command, message] of [
    [{ type: 'speed', speed: 9 }, 'speed'],
    [{ type: 'act', actions: [{ type: 'register', name: 'a', value: '9' }] }, 'not an octal number'],
  ]) {
    page.send(command);
    expect((await page.hear(({ type }) => type === 'refusal')).message).toContain(message);
  }
});

test('a killed server comes back to the same room, which ends with the same printout', async () => {
  const { folder } = scratch();
  const first = await serve(folder);
  const { id } = await createRoom(first.address, 'convair-search');
  const before = visit(first.address, id);
  before.send(
    FULL_SPEED,
    { type: 'do-step' },
    { type: 'act', actions: [{ type: 'switch', name: 'stop4', position: 'on' }] },
  );
  await before.until(({ stop, switches }) => stop.where.includes('0171') && switches.stop4 === 'on');
  await first.stop('SIGKILL');

  const { address } = await serve(folder);
  const after = visit(address, id);
  expect((await after.until(({ stop }) => stop.where.includes('0171'))).switches.stop4).toBe('on');
  after.send(WATCH);
  await after.until(isDone);
  expect(await printed(address, id)).toBe((await runBook('convair-search')).printed);
});

test('a room saved by an earlier release opens, and goes on', async () => {
  const { folder, path } = scratch();
  cpSync(join(ROOT, 'test/stored/rooms'), path('rooms'), { recursive: true });
  const { address } = await serve(folder);
  for (const id of readdirSync(path('rooms'))) {
    const page = visit(address, id);
    page.send(FULL_SPEED, WATCH);
    expect((await page.until(isDone)).paused).toBeUndefined();
    expect(await printed(address, id)).toContain('GOOD MORNING');
  }
});

test('a looping program harms no other room', async () => {
  const { address } = await serve(scratch().folder);
  const looping = visit(address, (await createRoom(address, 'cdc160a', { source: ' ZJF 0\n NZF 0' })).id);
  looping.send(FULL_SPEED, WATCH);
  await looping.until(({ instructions }) => instructions > 1e7);
  const other = visit(address, (await createRoom(address, 'cdc160a')).id);
  other.send(FULL_SPEED, WATCH);
  expect((await other.until(isDone)).stop.where).toBe('P = 0117, A = 0067');
  looping.send({ type: 'act', actions: [{ type: 'press', key: 'stop' }] });
  expect((await looping.until(({ status }) => status.kind === 'halted')).status.cause).toBe('operator');
});

test('behind a proxy it answers the addresses that --origin names, and no others', async () => {
  const { address } = await serve(
    scratch().folder,
    0,
    COMMAND,
    '--origin',
    'https://Museum.test/tapeworks/',
    '--origin',
    'http://lab.test:8080',
  );
  const asked = [
    [200, { host: 'museum.test' }],
    [200, { host: 'museum.test:443', origin: 'https://museum.test' }],
    [200, { origin: 'https://museum.test' }],
    [200, { host: 'lab.test', origin: 'http://lab.test:8080' }],
    [200, {}],
    [403, { host: 'museum.test', origin: 'http://museum.test' }],
    [403, { host: 'museum.test', origin: 'https://elsewhere.test' }],
    [403, { host: 'elsewhere.test', origin: 'https://museum.test' }],
  ];
  for (const [status, headers] of asked) expect([await statusOf(address, headers), headers]).toEqual([status, headers]);
  const { id } = await createRoom(address, 'cdc160a');
  const page = visit(address, id, { origin: 'https://museum.test', headers: { host: 'museum.test' } });
  expect((await page.until(() => true)).mode).toBe('operate');
  expect(scratch().tapeworks('serve --data data --origin museum.test').stderr).toContain('--origin takes an address');
});

test('a second server on one folder is refused, until the first is gone; a half-made room is cleared', async () => {
  const { folder, path, tapeworks, write } = scratch();
  const first = await serve(folder);
  expect(tapeworks('serve --port 0 --data .')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('in use by another Tapeworks'),
  });
  await first.stop('SIGKILL');
  mkdirSync(path(`rooms/${'0'.repeat(32)}`));
  write(`rooms/${'0'.repeat(32)}/unfinished`, '');
  await (await serve(folder)).stop();
  expect(readdirSync(folder, { recursive: true })).toEqual(['rooms']);
});

test('a room with a damaged file is whole at the next visit after the file is put back', async () => {
  const { folder, path, write } = scratch();
  const first = await serve(folder);
  const { id } = await createRoom(first.address, 'cdc160a');
  const page = visit(first.address, id);
  page.send(FULL_SPEED, WATCH);
  const done = await page.until(isDone);
  await first.stop();
  const { address } = await serve(folder);
  const [deck, room] = ['inputs/source.cbn', 'room.json'].map((file) => `rooms/${id}/${file}`);
  const sound = [deck, room].map((file) => readFileSync(path(file)));
  for (const file of [deck, room]) write(file, 'damaged');

  expect((await visit(address, id).hear(({ type }) => type === 'closed')).message).toContain(
    `${deck}: this file of the room is damaged`,
  );
  write(deck, sound[0]);
  const earlier = visit(address, id);
  expect((await earlier.until(() => true)).notice).toContain('the save before');
  earlier.socket.close();
  await once(earlier.socket, 'close');
  write(room, sound[1]);
  await expect
    .poll(
      async () => {
        const later = visit(address, id);
        return later.until(() => true).finally(() => later.socket.close());
      },
      { timeout: 30_000 },
    )
    .toEqual(done);
});

test("uploads that would pass a room's budget are refused by what they say they hold", async () => {
  const { folder, path } = scratch();
  const { address } = await serve(folder);
  const form = new FormData();
  const reel = new Blob([gzipSync(Buffer.alloc(60 * 2 ** 20))]);
  form.set('run', 'convair-search');
  for (let number = 1; number <= 22; number++) form.append('master', reel, `reel-${number}.tap.gz`);
  const { message } = await (await fetch(`${address}api/rooms`, { method: 'POST', body: form })).json();
  expect([message, readdirSync(path('rooms'))]).toEqual([expect.stringMatching(/^reel-18.tap.gz: .* 1,024 MB/), []]);
});

test("the workbench answers at both of its addresses, and a run's zip opens as a room", async () => {
  const { address } = await serve(scratch().folder);
  const zip = readFileSync(join(ROOT, 'test/stored/runs/ibm7090-1.zip'));
  const { stored } = await visit(address, (await createRoom(address, '', { zip })).id).until(() => true);
  expect(stored).toMatchObject({ standing: 'there', outputsThatDiffer: [] });
  for (const name of ['workbench', 'bench']) {
    const form = new FormData();
    form.set('file', new Blob([zip]), 'run.zip');
    expect((await (await fetch(`${address}api/${name}/replay`, { method: 'POST', body: form })).json()).sound).toBe(
      true,
    );
  }
});
