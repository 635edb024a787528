/** A comparison in a folder on the host: compare.csv, and a folder for each system's run. */
import { join } from 'node:path';
import { asBytes } from '../../common/bytes.ts';
import { holds, type Store } from '../../common/store.ts';
import type { Collection, Reading } from '../collection.ts';
import { COMPARISON_FILE, type ComparisonRow, checkComparison, compareSystems, comparisonCsv } from '../comparison.ts';
import { sha256 } from '../hash.ts';
import { OutputFolder } from '../output-folder.ts';
import { RECORD_FILE } from '../record.ts';
import type { Attendance } from '../run-job.ts';
import { isIntact } from '../stored-file.ts';
import type { OwnFiles } from './own-files.ts';
import { inOutputFolder, runInFolder } from './run-in-folder.ts';

/** Holds the hash of the table, by which the next comparison knows that nobody has altered it. */
const MARK = '.tapeworks-compare';
const HASH_BYTES = 64;

export interface Comparing extends Pick<Attendance, 'force' | 'signal'> {
  onRead?(reading: Reading): void;
  onRow?(row: ComparisonRow): void;
}

function isOurTable(store: Store): boolean {
  if (store.size(MARK) !== HASH_BYTES) return false;
  return isIntact(store, { file: COMPARISON_FILE, sha256: new TextDecoder().decode(store.read(MARK, HASH_BYTES)) });
}

/** An interrupted comparison leaves its runs, and no table. `inputs` are the files of the collection. */
export async function compareInFolder(
  collection: Collection,
  question: string,
  folder: string,
  inputs: OwnFiles,
  { force, signal, onRead, onRow }: Comparing,
): Promise<ComparisonRow[]> {
  const reading = await checkComparison(collection, question);
  onRead?.(reading);
  const permission = { force, protect: (path: string) => inputs.protect(path) };
  return inOutputFolder(folder, async (store) => {
    const table = new OutputFolder(store, { ...permission, force: force || isOurTable(store) }, false);
    table.claim(COMPARISON_FILE);
    // The earlier table would tell of runs that are about to be replaced.
    for (const file of [COMPARISON_FILE, MARK]) store.remove(file);

    const rows: ComparisonRow[] = [];
    const comparing = compareSystems(collection, question, {
      run: (job, system) => runInFolder(job, join(folder, system), inputs, { force, signal }),
      async pass(system) {
        if (!holds(store, `${system}/${RECORD_FILE}`)) return;
        await inOutputFolder(join(folder, system), async (earlier) =>
          new OutputFolder(earlier, permission, true).commit(),
        );
      },
    });
    for await (const row of comparing) {
      rows.push(row);
      onRow?.(row);
      if (signal?.aborted) return rows;
    }
    const bytes = asBytes(comparisonCsv(rows));
    store.write(MARK, asBytes(sha256(bytes)));
    table.put(COMPARISON_FILE, bytes);
    table.commit();
    return rows;
  });
}
