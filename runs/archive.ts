/** A stored run's files, in a folder or a zip. A zip is read in memory, so its names never reach the file system. */
import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { InputError, messageOf } from '../common/input-error.ts';
import { megabytes } from '../common/numbers.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';
import { fileInMemory, type InputFile } from './input-file.ts';
import { onFile } from './node/files.ts';
import { hostFile } from './node/own-files.ts';
import { RECORD_FILE } from './record.ts';

export type Archive = (file: string) => InputFile;

export function zipOf(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  return zipSync(Object.fromEntries(files), { level: 3, mtime: '1980-01-02' });
}

/** The run may lie in a folder within the zip, as it does when a person zips the folder. */
export function zipArchive(zip: InputFile): Archive {
  const bytes = zip.read(MOST_ARCHIVE_BYTES);
  const unzip = (wanted: (name: string, size: number) => boolean) => {
    try {
      return unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(name, originalSize) });
    } catch (error) {
      if (error instanceof InputError) throw error;
      throw new InputError(`${zip.name}: this is not a sound zip file (${messageOf(error)}).`);
    }
  };
  const names: string[] = [];
  let total = 0;
  unzip((name, size) => {
    total += size;
    if (total > MOST_ARCHIVE_BYTES || names.push(name) > bytes.length) {
      throw new InputError(`${zip.name}: it expands past ${megabytes(MOST_ARCHIVE_BYTES)}, which is the limit.`);
    }
    return false;
  });
  const [record] = names.filter((name) => basename(name) === RECORD_FILE).sort((a, b) => a.length - b.length);
  const folder = record?.slice(0, -RECORD_FILE.length) ?? '';
  return (file) => ({
    name: `${zip.name}: ${file}`,
    read(mostBytes) {
      const [content] = Object.values(unzip((name) => name === folder + file));
      if (!content) throw new InputError(`${zip.name}: it holds no ${file}.`);
      return fileInMemory(`${zip.name}: ${file}`, content).read(mostBytes);
    },
  });
}

/** `path` is the run's folder, its record.json, or a zip. */
export function openArchive(path: string): Archive {
  const isFolder = onFile(path, () => statSync(path).isDirectory());
  if (!isFolder && basename(path) !== RECORD_FILE) return zipArchive(hostFile(path));
  return (file) => hostFile(join(isFolder ? path : dirname(path), file));
}
