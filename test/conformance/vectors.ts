import { readFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { loadMachineType } from '../../emulator/machines/index.ts';

/** Runs a vector file. A line that cannot be read or run is a failure. */
export async function runVectors(machineName: string, file: string) {
  const { runCase } = await import(`./${(await loadMachineType(machineName)).name}.ts`);
  const failures: string[] = [];
  let passed = 0;
  for (const [index, line] of readFileSync(file, 'utf8').split('\n').entries()) {
    if (line.trim() === '') continue;
    try {
      const vector = JSON.parse(line.trim());
      const { actual, expected } = runCase(vector);
      if (isDeepStrictEqual(actual, expected)) passed++;
      else
        failures.push(
          `${vector.id ?? `line ${index + 1}`} ${vector.op}: expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`,
        );
    } catch (error) {
      failures.push(`${file}, line ${index + 1}: ${error.message}`);
    }
  }
  return { passed, failures };
}
