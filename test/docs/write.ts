// npm run docs
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/outside.ts';
import { pages } from './pages.ts';

for (const [path, text] of pages) writeFileSync(join(ROOT, path), text);
