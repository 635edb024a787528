/** The package's own files: assembly sources, run books and period data. Paths are from the package's root. */
import { holds, type ReadableStore } from '../common/store.ts';
import { MOST_SOURCE_BYTES } from '../tapes/limits.ts';

let provided: ReadableStore | undefined;

/** Whatever starts a thread calls this first, as runs/node/package.ts does. */
export function provideAssets(store: ReadableStore): void {
  provided = store;
}

export function assets(): ReadableStore {
  if (!provided) throw new Error("The package's files have not been provided.");
  return provided;
}

export function readAsset(path: string): string {
  return new TextDecoder().decode(assets().read(path, MOST_SOURCE_BYTES));
}

/** A data file's lines, blank ones included. */
export function assetLines(path: string): string[] {
  return readAsset(path).replace(/\n$/, '').split('\n');
}

export function findAsset(path: string): string | undefined {
  return holds(assets(), path) ? readAsset(path) : undefined;
}
