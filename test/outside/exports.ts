// npm run check-exports -- FOLDER [--verbose]   Reads every file in a folder as a bibliography. See docs/bibliographies.md.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { InputError } from '../../common/input-error.ts';
import { readBibliography } from '../../tapes/formats/bibliography/bibliography.ts';

const { values, positionals } = parseArgs({ options: { verbose: { type: 'boolean' } }, allowPositionals: true });
const folder = resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? '');
if (positionals.length !== 1 || !statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
  console.error('Name one folder of exports: npm run check-exports -- FOLDER [--verbose]');
  process.exit(2);
}

const files = readdirSync(folder, { recursive: true })
  .filter((file) => !/(^|[\\/])\./.test(file) && statSync(join(folder, file)).isFile())
  .sort();
const row = (counts, rest) => console.log(`${counts.map((count) => String(count).padStart(9)).join('')}  ${rest}`);

row(['citations', 'titles', 'w. terms', 'terms', 'left out'], 'file: format');
let refused = 0;
for (const file of files) {
  try {
    const { citations, format, summary, warnings, notes } = await readBibliography(
      readFileSync(join(folder, file)),
      file,
    );
    const counts = [
      citations.length,
      citations.filter(({ title }) => title).length,
      citations.filter(({ terms }) => terms.length > 0).length,
      citations.reduce((sum, { terms }) => sum + terms.length, 0),
      notes.filter(({ field, change }) => field === 'item' && change === 'left out').length,
    ];
    row(counts, `${file}: ${format}`);
    if (values.verbose) for (const line of [...summary.slice(1), ...warnings]) console.log(`    ${line}`);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    refused++;
    row(['refused', '', '', '', ''], error.message.replaceAll('\n', ' '));
  }
}
console.log(`${files.length - refused} read, ${refused} refused.`);
