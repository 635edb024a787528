import { readdirSync, readFileSync } from 'node:fs';
import { builtinModules } from 'node:module';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { MACHINE_NAMES } from '../emulator/machines/index.ts';
import { SYSTEM_NAMES } from '../programs/systems.ts';
import { ROOT } from './support/outside.ts';

const LAYERS = ['common', 'isa', 'tapes', 'emulator', 'programs', 'runs', 'web-console', 'cli'];
const layerOf = (path) => LAYERS.indexOf(path.split('/')[0]);
const mayUseNode = (file) => /^(runs\/node|web-console\/server|cli)\//.test(file);

const sources = LAYERS.flatMap((layer) =>
  readdirSync(join(ROOT, layer), { recursive: true }).map((file) => join(layer, file)),
)
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => {
    const text = readFileSync(join(ROOT, file), 'utf8');
    const named = [...text.matchAll(/(?:from |import\(|^import )'([^']+)'/gm)].map(([, path]) => path);
    return {
      file,
      text,
      /** Of types as well as values. */
      imports: named.filter((path) => path[0] === '.').map((path) => join(dirname(file), path)),
      packages: named.filter((path) => path[0] !== '.'),
    };
  });
const filesWhere = (breaks) => sources.filter(breaks).map(({ file }) => file);

/** Each is a chain of files that ends where it began. */
function circlesIn(files) {
  const imports = new Map(files.map(({ file, imports }) => [file, imports]));
  const cleared = new Set();
  const from = (chain) => {
    const file = chain.at(-1);
    if (chain.indexOf(file) < chain.length - 1) return [chain.slice(chain.indexOf(file))];
    if (cleared.has(file)) return [];
    cleared.add(file);
    return (imports.get(file) ?? []).flatMap((next) => from([...chain, next]));
  };
  return files.flatMap(({ file }) => from([file]));
}

test('each folder imports only from those above it', () => {
  expect(sources.length).toBeGreaterThan(100);
  expect(filesWhere(({ file, imports }) => imports.some((path) => layerOf(path) > layerOf(file)))).toEqual([]);
});

test('no files import each other in a circle, even for their types', () => {
  const [a, b, c] = ['b', 'c', 'b'].map((next, index) => ({ file: 'abc'[index], imports: [next] }));
  expect(circlesIn([a, b, c])).toEqual([['b', 'c', 'b']]);
  expect(circlesIn(sources)).toEqual([]);
});

test('only runs/node, the server and the command use Node, or import what does', () => {
  const usesNode = ({ text, imports, packages }) =>
    packages.some((name) => builtinModules.includes(name.replace('node:', ''))) ||
    imports.some(mayUseNode) ||
    /\b(Buffer|process|NodeJS)\.\w|\bsetImmediate\b|import\.meta\.(?!url)/.test(text);
  expect(filesWhere(usesNode)).toContain('runs/node/files.ts');
  expect(filesWhere(usesNode).filter((file) => !mayUseNode(file))).toEqual([]);
});

test('nothing above runs/ knows the wall time, or chance', () => {
  const isAbove = (file) => layerOf(file) < layerOf('runs');
  expect(filesWhere(({ file, text }) => isAbove(file) && /Date\.now|performance\.|Math\.random/.test(text))).toEqual(
    [],
  );
});

test("a system's TypeScript is in its host/, and no other system imports it", () => {
  const systemOf = (file) => SYSTEM_NAMES.find((name) => file.startsWith(`programs/${name}/`));
  expect(filesWhere(({ file }) => systemOf(file) && file.split('/')[2] !== 'host')).toEqual([]);
  expect(
    filesWhere(({ file, imports }) => imports.some((path) => systemOf(path) && systemOf(path) !== systemOf(file))),
  ).toEqual(['programs/systems.ts']);
});

test('the core, devices, operator, runs and console know no machine by name, outside its faces', () => {
  const isGeneral = (file) => /^(common|emulator\/(core|devices|operator)|runs|web-console)\//.test(file);
  const isFace = (file) => /^web-console\/client\/faces\/(index\.ts|[a-z]+\d)/.test(file);
  expect(
    filesWhere(
      ({ file, text }) => isGeneral(file) && !isFace(file) && MACHINE_NAMES.some((name) => text.includes(name)),
    ),
  ).toEqual([]);
});
