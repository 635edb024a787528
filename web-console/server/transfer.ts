/** Files on their way in and out. */
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyReply } from 'fastify';
import { InputError } from '../../common/input-error.ts';
import { megabytes } from '../../common/numbers.ts';
import type { Download } from '../../runs/download.ts';
import { LIMITS } from './limits.ts';

export async function bytesOf(upload: MultipartFile): Promise<Uint8Array> {
  try {
    return await upload.toBuffer();
  } catch {
    throw new InputError(
      `${upload.filename}: it did not arrive whole. A file holds at most ${megabytes(LIMITS.uploadBytes)}.`,
    );
  }
}

export function attach(reply: FastifyReply, { file, bytes }: Download): FastifyReply {
  reply.header('content-disposition', `attachment; filename="${file}"`);
  return reply.type('application/octet-stream').send(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
}
