// What earlier releases stored. test/stored/README.md says what is there.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { ROOT } from './outside.ts';

export const storedPath = (...parts) => join(ROOT, 'test/stored', ...parts);

export const STORED_RUNS = readdirSync(storedPath('runs'));

/** `shown` is what the release that made the room showed of it. */
export const STORED_ROOMS = readdirSync(storedPath('zipped-rooms'))
  .filter((file) => file.endsWith('.zip'))
  .map((file) => ({
    name: file.replace('.zip', ''),
    files: () => Object.entries(unzipSync(readFileSync(storedPath('zipped-rooms', file)))),
    shown: JSON.parse(readFileSync(storedPath('zipped-rooms', file.replace('.zip', '.json')), 'utf8')),
  }));

export const storedRoom = (name) => STORED_ROOMS.find((room) => room.name === name);

export const recordIn = (zip) => JSON.parse(Buffer.from(unzipSync(zip)['record.json']).toString());

/** Where a room stands, by its view, in the terms of `shown`. */
export const standing = ({ clock, instructions, actions, stop, where = stop.where }) => ({
  clock,
  instructions,
  actions,
  where,
});

/** A room whose book is shut names its files otherwise, so they are known by their hashes. */
export const hashesOf = ({ outputs }) => outputs.map(({ sha256 }) => sha256);
