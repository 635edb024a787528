import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { MACHINE_NAMES } from '../emulator/machines/index.ts';
import { ROOT } from './support/outside.ts';

const LAYERS = ['common', 'isa', 'tapes', 'emulator', 'programs', 'runs', 'web-console', 'cli'];
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0]);

const sources = LAYERS.flatMap((layer) =>
  readdirSync(join(ROOT, layer), { recursive: true }).map((file) => join(layer, file)),
)
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => {
    const text = readFileSync(join(ROOT, file), 'utf8');
    return {
      file,
      text,
      imports: [...text.matchAll(/(?:from |import\(|^import )'([^']+)'/gm)].map(([, path]) => path),
    };
  });
const filesWhere = (breaks) => sources.filter(breaks).map(({ file }) => file);

test('each folder imports only from those above it', () => {
  expect(sources.length).toBeGreaterThan(100);
  expect(
    filesWhere(({ file, imports }) =>
      imports.some((path) => path[0] === '.' && layerOf(join(dirname(file), path)) > layerOf(file)),
    ),
  ).toEqual([]);
});

test('isa, tapes and emulator use nothing of Node, and no wall time', () => {
  expect(
    filesWhere(
      ({ file, text }) =>
        layerOf(file) <= 3 && /'node:|\bBuffer\.|\bprocess\.|Date\.now|performance\.|Math\.random/.test(text),
    ),
  ).toEqual([]);
});

test('the core, devices, operator and console know no machine by name', () => {
  const isGeneral = (file) => /^(emulator\/(core|devices|operator)|web-console|runs)\//.test(file);
  expect(filesWhere(({ file, text }) => isGeneral(file) && MACHINE_NAMES.some((name) => text.includes(name)))).toEqual(
    [],
  );
});
