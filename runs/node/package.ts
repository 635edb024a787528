/** Importing this gives the portable layers what they need of Node. Every thread's entry point does so. */
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { provideAssets } from '../../programs/assets.ts';
import { provideSha256 } from '../hash.ts';
import { FolderStore } from './folder-store.ts';

function findRoot(folder: string): string {
  return existsSync(join(folder, 'package.json')) || folder === dirname(folder) ? folder : findRoot(dirname(folder));
}

export const PACKAGE_ROOT = findRoot(dirname(fileURLToPath(import.meta.url)));

provideAssets(new FolderStore(PACKAGE_ROOT));
provideSha256((bytes) => createHash('sha256').update(bytes).digest());
