import { asBytes } from '../../common/bytes.ts';
import { holds, type ReadableStore, StoreError } from '../../common/store.ts';
import { sha256 } from '../../runs/hash.ts';
import { inOutputFolder } from '../../runs/node/run-in-folder.ts';
import { MOST_MEDIUM_BYTES } from '../../tapes/limits.ts';
import { AT_THE_TOP, PAGE_FILE, RELEASE_FOLDER, releaseFolderOf } from '../../web-console/site/layout.ts';
import { siteFiles } from '../site-files.ts';
import { say } from '../terminal.ts';

/** Both files at the top of the site bear it. */
const OUR_MARK = 'Written by tapeworks site';
/** Without it, GitHub Pages would turn the manual's Markdown into pages of its own. */
const NO_JEKYLL = '.nojekyll';

/** A person's own folder could have such a name. */
const isOurRelease = (store: ReadableStore, name: string) =>
  RELEASE_FOLDER.test(name) && holds(store, `${name}/room-worker.js`);

function refuseToReplace(store: ReadableStore, file: string): void {
  if (!holds(store, file) || new TextDecoder().decode(store.read(file, MOST_MEDIUM_BYTES)).includes(OUR_MARK)) return;
  throw new StoreError(`${store.nameOf(file)}: this file would be replaced. Choose another folder, or give --force.`);
}

/** An earlier site in the folder works until the page is replaced, which is when the new one is complete. */
export async function site({ out, force }: { out: string; force?: boolean }): Promise<void> {
  const files = await siteFiles();
  const release = releaseFolderOf(sha256(JSON.stringify([...files].map(([path, content]) => [path, sha256(content)]))));
  await inOutputFolder(out, async (store) => {
    for (const file of force ? [] : AT_THE_TOP) refuseToReplace(store, file);
    for (const [path, content] of files) if (!AT_THE_TOP.includes(path)) store.write(`${release}/${path}`, content);
    if (!holds(store, NO_JEKYLL)) store.write(NO_JEKYLL, new Uint8Array(0));
    for (const file of AT_THE_TOP) {
      store.write(file, asBytes(new TextDecoder().decode(files.get(file)).replaceAll('"RELEASE/', `"${release}/`)));
    }
    for (const name of store.list('')) if (name !== release && isOurRelease(store, name)) store.remove(name);
    say(`The site is in ${out}. Copy that folder to any web server, and open its ${PAGE_FILE} there.`);
  });
}
