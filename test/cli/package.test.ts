import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { scratch, serve } from '../support/command.ts';
import { ROOT } from '../support/outside.ts';

test('the packed files run outside the checkout, with only the declared dependencies', async () => {
  const { folder, path, write } = scratch();
  const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  // Packing would otherwise build again, under the other tests' feet.
  for (const entry of manifest.files.filter((each) => !/^!|dist\//.test(each)))
    cpSync(join(ROOT, entry), path(`source/${entry}`), { recursive: true });
  write('source/package.json', JSON.stringify({ ...manifest, scripts: {} }));
  const run = (command, ...words) => execFileSync(command, words, { cwd: folder, encoding: 'utf8' });
  const packed = run('npm', 'pack', '--silent', './source').trim();
  mkdirSync(path('node_modules/tapeworks'), { recursive: true });
  run('tar', 'xf', packed, '--strip-components=1', '-C', 'node_modules/tapeworks');
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(join(ROOT, 'node_modules', name), path(`node_modules/${name}`));
  }

  write('books.jsonl', '{"id":"68N00001","terms":["tape"]}');
  write(
    'script.mjs',
    `import { replay, run } from 'tapeworks';
    const { status } = await run('convair-search', { out: 'out', collection: 'books.jsonl', questions: ['tape'] });
    console.log(status, (await replay('out')).difference);`,
  );
  expect(run('node', 'script.mjs')).toBe('done undefined\n');
  expect(run('node', 'node_modules/tapeworks/dist/tapeworks.js', 'site', '--out', 'www')).toContain(
    'The site is in www',
  );
  const { address } = await serve(path('data'), 0, path('node_modules/tapeworks/dist/tapeworks.js'));
  const body = JSON.stringify({ run: 'convair-search' });
  expect(
    (await fetch(`${address}api/rooms`, { method: 'POST', body, headers: { 'content-type': 'application/json' } }))
      .status,
  ).toBe(201);
  expect(await (await fetch(address)).text()).toContain('<title>Tapeworks</title>');
});
