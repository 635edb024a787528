/** Importing this gives the portable layers what they need of a browser. Every worker's entry point does so. */
import { asBytes } from '../../common/bytes.ts';
import { NOT_FETCHED } from '../../common/not-fetched.ts';
import { once } from '../../common/once.ts';
import { StoreError } from '../../common/store.ts';
import { provideAssets } from '../../programs/assets.ts';
import { MemoryStore, namesIn } from '../../runs/memory-store.ts';
import { bundleOf, PACKAGE_INDEX } from './layout.ts';
import { RELEASE } from './release.ts';

/** The assembler reads its files as it meets them, and a worker may wait for one without holding up the page. */
function fetchNow<Value>(file: string): Record<string, Value> {
  const request = new XMLHttpRequest();
  try {
    request.open('GET', RELEASE + file, false);
    request.send();
    if (request.status === 200) return JSON.parse(request.responseText);
  } catch {
    // No answer and a wrong one come to the same.
  }
  throw new StoreError(NOT_FETCHED);
}

const fetched = new MemoryStore();
const sizes = once(() => new Map(Object.entries(fetchNow<number>(PACKAGE_INDEX))));

provideAssets({
  nameOf: (file) => file,
  size: (file) => sizes().get(file),
  list: (folder) => namesIn(folder, sizes().keys()),
  read(file, mostBytes) {
    const bundle = sizes().has(file) && !fetched.files.has(file) ? fetchNow<string>(bundleOf(file)) : {};
    for (const [path, text] of Object.entries(bundle)) fetched.write(path, asBytes(text));
    return fetched.read(file, mostBytes);
  },
});

// The page hears of a worker's errors, but not of its broken promises.
addEventListener('unhandledrejection', ({ reason }) => reportError(reason));
