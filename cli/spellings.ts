/** In the command's bundle this stands for the library any-ascii, whose large table is then read only if it is used. */
import { createRequire } from 'node:module';
import { once } from '../common/once.ts';

const library = once((): ((text: string) => string) => createRequire(import.meta.url)('./spellings.cjs').default);

export default (text: string) => library()(text);
