import '../../runs/node/package.ts';
import fc from 'fast-check';
import { afterAll } from 'vitest';

fc.configureGlobal({ seed: Number(process.env.SEED ?? 1968) });

const skippedIn = (task) => {
  if (task.tasks) return task.tasks.flatMap(skippedIn);
  return task.mode === 'skip' || task.mode === 'todo' || task.result?.state === 'skip' ? [task.name] : [];
};

// biome-ignore lint/correctness/noEmptyPattern: Vitest requires the first parameter to be a pattern.
afterAll(({}, file) => {
  const skipped = skippedIn(file);
  if (process.env.CI && skipped.length > 0) throw new Error(`In CI no test may be skipped: ${skipped.join('; ')}`);
});
