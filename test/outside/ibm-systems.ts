// IBM's SORT and MIT's LISP 1.5, booted from their own tapes.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { TAPE_CODE } from '../../programs/mcoag/host/off-line.ts';
import { ROOT } from '../support/outside.ts';
import { boot, check, linesOf, pathOf } from './ibm-support.ts';

async function sorts(tape, count) {
  const keys = fc.sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed: count, numRuns: count });
  const cards = keys.map((key, at) => `${String(key).padStart(6, '0')}${String(at).padStart(6, '0')} CARD ${at + 1}`);
  const job = `${readFileSync(join(ROOT, 'test/cases/machines/7090-sort.job'), 'utf8')}~eof\n$IBSYS\n$STOP\n`;
  const run = await boot(tape, { decks: { a2: job, a6: `${cards.join('\n')}\n` } });
  const sorted = run.output('a7').records.map(({ frames }) => TAPE_CODE.decode(frames).trimEnd());
  return linesOf(run).includes('END OF SORT') && isDeepStrictEqual(sorted, [...cards.toSorted(), '']);
}

const FACTORIAL = `       TEST
DEFINE (((FACT (LAMBDA (N)
  (COND ((ZEROP N) 1) (T (TIMES N (FACT (SUB1 N)))))))))
FACT (12)
STOP)))   )))   )))   )))
       FIN
`;

async function evaluates(tape) {
  const switches = ['sense3', 'sense5'].map((name) => [name, 'on']);
  const run = await boot(tape, { from: 'a2', switches, decks: { a1: FACTORIAL } });
  const factorial = Array.from({ length: 12 }, (_, at) => at + 1).reduce((product, factor) => product * factor);
  return linesOf(run).includes(String(factorial));
}

export async function checkSystems() {
  const [ibsys, lisp] = ['base_sys.tp', 'sysboot.tp'].map(pathOf);
  for (const count of [600, 6000]) await check(`SORT sorts ${count} cards`, [ibsys], () => sorts(ibsys, count));
  await check('LISP 1.5 evaluates a factorial', [lisp], () => evaluates(lisp));
}
