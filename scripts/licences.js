// A site is published, and must carry the licences of the packages that are bundled in it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** `inputs` are the paths of the files that were bundled. */
export function licencesOf(inputs) {
  const folders = inputs.flatMap((path) => /^[^:]*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const notices = [...new Set([...folders, 'node_modules/any-ascii'])].map((folder) => {
    const read = (file) => readFileSync(join(folder, file), 'utf8');
    const { name, version, license } = JSON.parse(read('package.json'));
    const texts = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
    return [`== ${name} ${version}${license ? ` (${license})` : ''}`, ...texts.map(read)].join('\n\n');
  });
  return notices.sort().join('\n\n');
}
