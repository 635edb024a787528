/** The package's own files: assembly sources, run books and period data. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder) ? folder : findRoot(dirname(folder));
}

export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

export const VERSION: string = JSON.parse(readAsset('package.json')).version;

/** `path` is from the package's root. */
export function readAsset(path: string): string {
  return readFileSync(join(PACKAGE_ROOT, path), 'utf8');
}

/** A data file's lines, blank ones included. */
export function assetLines(path: string): string[] {
  return readAsset(path).replace(/\n$/, '').split('\n');
}

export function findAsset(path: string): string | undefined {
  return existsSync(join(PACKAGE_ROOT, path)) ? readAsset(path) : undefined;
}
