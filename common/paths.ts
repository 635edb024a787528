/** Paths as text. Either slash parts them, so that what was written on Windows means the same everywhere. */

const partsOf = (path: string) => path.split(/[/\\]/);

export const withSlashes = (path: string) => partsOf(path).join('/');

/** The last part: prog.asm, of src\prog.asm. */
export const fileNameOf = (path: string) => partsOf(path).at(-1) ?? '';

const isAbsolute = (path: string) => /^([a-z]:)?[/\\]/i.test(path);

/** `path` as seen from the folder of the file `from`. */
export function pathBeside(from: string, path: string): string {
  if (isAbsolute(path)) return withSlashes(path);
  const parts = partsOf(from).slice(0, -1);
  for (const part of partsOf(path)) {
    if (part === '..' && !['', '.', '..', undefined].includes(parts.at(-1))) parts.pop();
    else if (part !== '.') parts.push(part);
  }
  return parts.join('/');
}
