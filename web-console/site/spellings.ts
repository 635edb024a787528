/** Stands for the library any-ascii, whose table is larger than all four machines. Only the parts that are used are fetched. */
import { findAsset } from '../../programs/assets.ts';
import { SPELLINGS_A_FILE, spellingsFile } from './layout.ts';

const tables = new Map<string, readonly string[]>();

function spell(character: string): string {
  const codePoint = character.codePointAt(0) ?? 0;
  const file = spellingsFile(codePoint);
  if (!tables.has(file)) tables.set(file, findAsset(file)?.split('\t') ?? []);
  return tables.get(file)?.[codePoint % SPELLINGS_A_FILE] ?? '';
}

export default (text: string) => text.replace(/\P{ASCII}/gu, spell);
