// npm run conformance -- MACHINE FILE.jsonl
import { resolve } from 'node:path';
import { runVectors } from './vectors.ts';

const [machine, file] = process.argv.slice(2);
try {
  if (!file) throw new Error('Usage: npm run conformance -- MACHINE FILE.jsonl');
  const { passed, failures } = await runVectors(machine, resolve(process.env.INIT_CWD ?? '.', file));
  for (const failure of failures.slice(0, 20)) console.log(failure);
  console.log(`${passed} passed, ${failures.length} failed`);
  process.exitCode = failures.length > 0 || passed === 0 ? 1 : 0;
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
