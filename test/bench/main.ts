// npm run bench [-- PART... --ibm FOLDER --beside COMMIT]   docs/performance.md gives the method.
import { parseArgs } from 'node:util';

const PARTS = [
  'earlier',
  'ibm7090',
  'ibsys',
  'cdc160a',
  'cdc3150',
  'detrick',
  'univac1',
  'convair',
  'convair-report',
  'film',
  'compare',
  'console',
  'first-visit',
  'site',
  'reopening',
  'start-up',
  'mcoag',
  'shoebox',
  'reading',
  'limits',
  'refusals',
];

const { values, positionals } = parseArgs({
  options: { ibm: { type: 'string' }, beside: { type: 'string', default: '1d7c733' } },
  allowPositionals: true,
});
if (positionals.some((part) => !PARTS.includes(part))) {
  console.error(`The parts are ${PARTS.join(', ')}.`);
  process.exit(2);
}
for (const part of positionals.length > 0 ? positionals : PARTS) await (await import(`./${part}.ts`)).bench(values);
process.exit();
