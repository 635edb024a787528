/** Files on their way in and out. */
import { createReadStream, createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyReply } from 'fastify';
import { InputError } from '../../common/input-error.ts';
import { MEGABYTE, megabytes } from '../../common/numbers.ts';
import type { Download } from '../../runs/download.ts';
import { refusalOf } from '../../runs/node/files.ts';
import { weighUpload } from '../../runs/room/uploads.ts';
import { isGzipped } from '../../tapes/formats/gzip.ts';
import { LIMITS } from './limits.ts';

const incomplete = ({ filename }: MultipartFile) =>
  new InputError(`${filename}: it did not arrive whole. A file holds at most ${megabytes(LIMITS.uploadBytes)}.`);

export async function bytesOf(upload: MultipartFile): Promise<Uint8Array> {
  try {
    return await upload.toBuffer();
  } catch {
    throw incomplete(upload);
  }
}

/** Writes an upload as it arrives, so that it neither fills memory nor holds up the rooms. Gives what it unpacks to. */
export async function receive(upload: MultipartFile, path: string): Promise<number> {
  const file = createWriteStream(path, { highWaterMark: MEGABYTE });
  await pipeline(upload.file, file).catch((error) => {
    throw error.syscall ? refusalOf(upload.filename, error) : incomplete(upload);
  });
  if (upload.file.truncated) throw incomplete(upload);
  const head = await buffer(createReadStream(path, { end: 2 }));
  return isGzipped(head) ? weighUpload(await readFile(path)) : file.bytesWritten;
}

export function attach(reply: FastifyReply, { file, bytes }: Download): FastifyReply {
  reply.header('content-disposition', `attachment; filename="${file}"`);
  return reply.type('application/octet-stream').send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}
