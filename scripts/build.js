// Bundles the command, the library entry point and both of the console's shells into dist/. With --types, also writes declarations.
import { execSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { sharing } from './few-chunks.js';
import { licencesOf } from './licences.js';
import { NODE_BUNDLE } from './node-bundle.js';

const root = join(import.meta.dirname, '..');
process.chdir(root);

rmSync('dist', { recursive: true, force: true });
const FOR_NODE = { absWorkingDir: root, outdir: 'dist', ...NODE_BUNDLE };
// The command is built by itself, so that a run begins soon.
await build({
  entryPoints: { tapeworks: 'cli/main.ts' },
  ...FOR_NODE,
  alias: { 'any-ascii': './cli/spellings.ts' },
  plugins: [sharing('./cli/commands/run.ts')],
});
await build({
  entryPoints: ['any-ascii'],
  absWorkingDir: root,
  outfile: 'dist/spellings.cjs',
  bundle: true,
  format: 'cjs',
  logLevel: 'warning',
});
await build({
  entryPoints: {
    library: 'cli/library.ts',
    room: 'runs/node/room-thread.ts',
    reels: 'runs/node/reel-thread.ts',
    desk: 'runs/node/desk-thread.ts',
    workbench: 'runs/node/workbench-thread.ts',
  },
  ...FOR_NODE,
});
const FOR_A_BROWSER = {
  absWorkingDir: root,
  entryNames: '[name]',
  bundle: true,
  minify: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  loader: { '.html': 'copy', '.svg': 'copy', '.woff2': 'file' },
  logLevel: 'warning',
};
const inClient = (file) => `web-console/client/${file}`;
const inSite = (file) => `web-console/site/${file}`;
await build({
  entryPoints: ['main.ts', 'index.html', 'icon.svg'].map(inClient),
  outdir: 'dist/console',
  ...FOR_A_BROWSER,
});

// The page and its workers are built together, so that what they share is fetched once.
const site = await build({
  metafile: true,
  entryPoints: [
    ...['main.ts', 'index.html', 'room-worker.ts', 'desk-worker.ts', 'workbench-worker.ts', 'reels-worker.ts'].map(
      inSite,
    ),
    inClient('icon.svg'),
  ],
  outdir: 'dist/site',
  ...FOR_A_BROWSER,
  alias: { 'any-ascii': `./${inSite('spellings.ts')}`, 'csv-stringify/sync': 'csv-stringify/browser/esm/sync' },
  plugins: [
    {
      name: 'pdfkit with its fonts',
      setup({ onResolve }) {
        const path = join(root, inSite('pdfkit.js'));
        onResolve({ filter: /^pdfkit$/ }, ({ importer }) => (importer === path ? undefined : { path }));
      },
    },
  ],
});
writeFileSync('dist/site/licences.txt', licencesOf(Object.keys(site.metafile.inputs)));
await build({
  entryPoints: [inSite('service-worker.ts')],
  outdir: 'dist/site',
  ...FOR_A_BROWSER,
  splitting: false,
  format: 'iife',
  banner: { js: '// Written by tapeworks site' },
});

// The console draws its own provenance pages.
const filter = (path) => path !== join('docs', 'provenance');
for (const path of ['README.md', 'docs']) cpSync(path, join('dist/console/manual', path), { recursive: true, filter });
chmodSync('dist/tapeworks.js', 0o755);

if (process.argv.includes('--types')) execSync('npx tsc -p tsconfig.types.json', { stdio: ['ignore', 2, 2] });
