/**
 * Where things lie in the site's folder. All but the page and the service worker are in a folder named by the hash of
 * its contents, so that no cache can mix two releases.
 */
export const PAGE_FILE = 'index.html';
export const SERVICE_WORKER_FILE = 'service-worker.js';
/** In the order of their writing. */
export const AT_THE_TOP = [SERVICE_WORKER_FILE, PAGE_FILE];

/** Finds a release's folder at the start of a path from the site's. */
export const RELEASE_FOLDER = /^release-[0-9a-f]{12}(?=\/|$)/;

export const releaseFolderOf = (hash: string) => `release-${hash.slice(0, 12)}`;

/** The rest are paths within a release's folder. This file lists all the others. */
export const FILE_LIST = 'files.json';

export const constantFile = (path: string) => `api/${path}.json`;

/** Gives the size of each of the package's own files, by its path. */
export const PACKAGE_INDEX = 'package/index.json';

/** Gives the text of a file, and of those that are likely to be wanted with it. Each is fetched at its first use. */
export function bundleOf(asset: string): string {
  const [top, system, part] = asset.split('/');
  return `package/${top === 'programs' ? [system, part].join('-') : asset.replaceAll('/', '-')}.json`;
}

/** The ASCII spellings of this many characters make one of the package's files. */
export const SPELLINGS_A_FILE = 4096;

export const spellingsFile = (codePoint: number) => `spellings/${Math.floor(codePoint / SPELLINGS_A_FILE)}`;
