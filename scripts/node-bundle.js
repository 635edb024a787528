// How code is bundled for Node: for dist/, and for the benchmarks, which must time what is shipped.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

const { dependencies } = JSON.parse(readFileSync(join(import.meta.dirname, '../package.json'), 'utf8'));

// Every command needs these at start-up, and they load faster bundled.
const BUNDLED = ['zod', 'commander', '@noble/hashes', 'fflate', 'csv-stringify', 'fastest-levenshtein'];

export const NODE_BUNDLE = {
  bundle: true,
  splitting: true,
  // Writes constants in where they are used, which the processors' speed depends on.
  minifySyntax: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  external: Object.keys(dependencies).filter((name) => !BUNDLED.includes(name)),
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  logLevel: 'warning',
};
