import { cpSync, readdirSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, serve } from '../support/command.ts';
import { runBook } from '../support/machines.ts';
import { ROOT } from '../support/outside.ts';
import { createRoom, visit } from './client.ts';

const FULL_SPEED = { type: 'speed', speed: 'full' };
const WATCH = { type: 'mode', mode: 'watch' };
const isDone = ({ cue }) => cue.kind === 'done';
const printed = async (address, id) => (await fetch(`${address}api/rooms/${id}/media/printer`)).text();

test('refuses a foreign Host or Origin, on the WebSocket too', async () => {
  const { address } = await serve(scratch().folder);
  const status = (headers) =>
    new Promise((resolve) => get(address, { headers }, (response) => resolve(response.resume().statusCode)));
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
