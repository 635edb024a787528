/** What a release of the site is made of: the built page, the manual, the constant answers and the package's own files. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import anyAscii from 'any-ascii';
import { asBytes } from '../common/bytes.ts';
import { groupBy } from '../common/group-by.ts';
import { withSlashes } from '../common/paths.ts';
import { PACKAGE_ROOT } from '../runs/node/package.ts';
import { CONSTANTS } from '../web-console/api/constants.ts';
import {
  AT_THE_TOP,
  bundleOf,
  constantFile,
  FILE_LIST,
  PACKAGE_INDEX,
  SPELLINGS_A_FILE,
  spellingsFile,
} from '../web-console/site/layout.ts';

type Files = [path: string, content: Uint8Array][];

const ASSET_FOLDERS = ['programs', 'tapes/library'];
const CODE_POINTS = 0x110000;

const asJson = (value: unknown) => asBytes(JSON.stringify(value));

/** `folder` is from the package's root. Each file's path is given from `as`. */
function filesIn(folder: string, as: string): Files {
  const root = join(PACKAGE_ROOT, folder);
  const paths = readdirSync(root, { recursive: true, encoding: 'utf8' }).map(withSlashes).sort();
  return paths.flatMap((path) =>
    statSync(join(root, path)).isFile() ? [[as + path, readFileSync(join(root, path))]] : [],
  );
}

function spellings(): Files {
  const spell = (codePoint: number) => (codePoint < 0x80 ? '' : anyAscii(String.fromCodePoint(codePoint)));
  return Array.from({ length: CODE_POINTS / SPELLINGS_A_FILE }, (_, part) => part * SPELLINGS_A_FILE).flatMap(
    (first) => {
      const table = Array.from({ length: SPELLINGS_A_FILE }, (_, at) => spell(first + at));
      return table.some(Boolean) ? [[spellingsFile(first), asBytes(table.join('\t'))]] : [];
    },
  );
}

function packageFiles(): Files {
  const own = ASSET_FOLDERS.flatMap((folder) => filesIn(folder, `${folder}/`)).filter(
    ([path]) => !path.endsWith('.ts'),
  );
  const assets = [...own, ...spellings()];
  const asText = new TextDecoder('utf-8', { fatal: true });
  const bundles = [...groupBy(assets, ([path]) => bundleOf(path))].map(([bundle, files]): Files[number] => [
    bundle,
    asJson(Object.fromEntries(files.map(([path, content]) => [path, asText.decode(content)]))),
  ]);
  return [[PACKAGE_INDEX, asJson(Object.fromEntries(assets.map(([path, { length }]) => [path, length])))], ...bundles];
}

async function constants(): Promise<Files> {
  const files: Files = [];
  for (const { path, names = [''], answer } of CONSTANTS) {
    for (const name of names) files.push([constantFile(path.replace(':name', name)), asJson(await answer(name))]);
  }
  return files;
}

export async function siteFiles(): Promise<Map<string, Uint8Array>> {
  const built = [...filesIn('dist/site', ''), ...filesIn('dist/console/manual', 'manual/')];
  const files = [...built, ...(await constants()), ...packageFiles()];
  const inRelease = files.map(([path]) => path).filter((path) => !AT_THE_TOP.includes(path));
  return new Map([...files, [FILE_LIST, asJson(inRelease)]]);
}
