import { mkdirSync, readdirSync } from 'node:fs';
import anyAscii from 'any-ascii';
import { expect, onTestFinished, test } from 'vitest';
import { assets, provideAssets } from '../../programs/assets.ts';
import { MemoryStore } from '../../runs/memory-store.ts';
import spell from '../../web-console/site/spellings.ts';
import { scratch } from '../support/command.ts';

test('a site replaces an earlier one and nothing else, and spells characters as the command does', () => {
  const { tapeworks, path, read, write } = scratch();
  const [earlier, mine] = ['release-00000000000a', 'release-000000001968'];
  for (const name of [earlier, mine]) mkdirSync(path(`www/${name}`), { recursive: true });
  write(`www/${earlier}/room-worker.js`, '');
  write('www/index.html', 'mine');
  expect(tapeworks('site --out www')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('index.html: this file would be replaced'),
  });
  expect(tapeworks('site --out www --force').status).toBe(0);
  const [release] = /release-\w+/.exec(read('www/index.html'));
  expect(tapeworks('site --out www').status).toBe(0);
  expect(readdirSync(path('www'))).toEqual(['.nojekyll', 'index.html', mine, release, 'service-worker.js']);

  const bundles = readdirSync(path(`www/${release}/package`)).filter((file) => file.startsWith('spellings'));
  const tables = bundles.flatMap((file) => Object.entries(JSON.parse(read(`www/${release}/package/${file}`))));
  const own = assets();
  onTestFinished(() => provideAssets(own));
  provideAssets(new MemoryStore(tables.map(([file, text]) => [file, Buffer.from(text)])));
  const everySeventh = Array.from({ length: 0x110000 / 7 }, (_, at) => String.fromCodePoint(7 * at)).join(' ');
  expect(spell(everySeventh) === anyAscii(everySeventh)).toBe(true);
});
