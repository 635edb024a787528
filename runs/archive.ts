/** A stored run's files, in a folder or a zip. A zip is read in memory, so its names never reach the file system. */
import { unzipSync, Zip, ZipDeflate } from 'fflate';
import { joinBytes } from '../common/bytes.ts';
import { InputError, messageOf } from '../common/input-error.ts';
import { megabytes } from '../common/numbers.ts';
import { fileNameOf, withSlashes } from '../common/paths.ts';
import { MOST_ARCHIVE_BYTES } from '../tapes/limits.ts';
import { fileInMemory, type InputFile } from './input-file.ts';
import { RECORD_FILE } from './record.ts';
import type { Sink } from './stored-file.ts';

export type Archive = (file: string) => InputFile;

/** A zip of the files that `fill` writes. Each is packed as it comes, so that only one is held unpacked. */
export async function zipOf(fill: (sink: Sink) => unknown): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  const zip = new Zip((error, piece) => {
    if (error) throw error;
    pieces.push(piece);
  });
  await fill((file, content) => {
    const entry = Object.assign(new ZipDeflate(file, { level: 3 }), { mtime: '1980-01-02' });
    zip.add(entry);
    entry.push(content, true);
  });
  zip.end();
  return joinBytes(pieces);
}

/**
 * The run may lie in a folder within the zip, as it does when a person zips the folder. Some of Windows' tools
 * part a zip's names with backslashes.
 */
export function zipArchive(zip: InputFile): Archive {
  const bytes = zip.read(MOST_ARCHIVE_BYTES);
  const unzip = (wanted: (name: string, size: number) => boolean) => {
    try {
      return unzipSync(bytes, { filter: ({ name, originalSize }) => wanted(withSlashes(name), originalSize) });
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
  const [record] = names.filter((name) => fileNameOf(name) === RECORD_FILE).sort((a, b) => a.length - b.length);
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
