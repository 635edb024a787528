// Bundles the command, the library entry point and the console into dist/. With --types, also writes declarations.
import { execSync } from 'node:child_process';
import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';

const root = join(import.meta.dirname, '..');
process.chdir(root);
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

// Every command needs these at start-up, and they load faster bundled.
const BUNDLED = ['zod', 'commander'];

rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: {
    tapeworks: 'cli/main.ts',
    library: 'cli/library.ts',
    room: 'web-console/worker/main.ts',
    bench: 'web-console/bench/main.ts',
  },
  outdir: 'dist',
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
});
await build({
  entryPoints: ['web-console/client/main.tsx', 'web-console/client/index.html', 'web-console/client/icon.svg'],
  outdir: 'dist/console',
  bundle: true,
  minify: true,
  format: 'esm',
  target: 'es2022',
  loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
  logLevel: 'warning',
});
chmodSync('dist/tapeworks.js', 0o755);

if (process.argv.includes('--types')) execSync('npx tsc -p tsconfig.types.json', { stdio: ['ignore', 2, 2] });
