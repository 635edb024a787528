// esbuild makes a chunk for each set of lazy parts that share code, and Node spends about a millisecond on each.
import { join, relative } from 'node:path';

/** Has every lazy part import `core`, so that all that `core` needs is one chunk. Paths are from the working folder. */
export const sharing = (core) => ({
  name: 'a shared core',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) =>
      kind === 'dynamic-import' ? { path: relative('.', join(resolveDir, path)), namespace: 'part' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
      contents: `import ${JSON.stringify(core)}; export * from ${JSON.stringify(`./${path}`)};`,
      resolveDir: process.cwd(),
    }));
  },
});
