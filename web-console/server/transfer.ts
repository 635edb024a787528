/** Files on their way in. */
import { createReadStream, createWriteStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { MultipartFile } from '@fastify/multipart';
import type { FastifyRequest } from 'fastify';
import { InputError } from '../../common/input-error.ts';
import { MEGABYTE, megabytes } from '../../common/numbers.ts';
import { refusalOf } from '../../runs/node/files.ts';
import { weighUpload } from '../../runs/room/budget.ts';
import { isGzipped } from '../../tapes/formats/gzip.ts';
import { LIMITS } from '../api/limits.ts';
import type { Part, Upload } from '../api/route.ts';

export class Arriving implements Upload {
  readonly name: string;

  constructor(private readonly upload: MultipartFile) {
    this.name = upload.filename;
  }

  async bytes(): Promise<Uint8Array> {
    try {
      return await this.upload.toBuffer();
    } catch {
      throw this.incomplete();
    }
  }

  /** Writes it as it arrives, so that it neither fills memory nor holds up the rooms. Gives what it unpacks to. */
  async writeTo(path: string): Promise<number> {
    const file = createWriteStream(path, { highWaterMark: MEGABYTE });
    await pipeline(this.upload.file, file).catch((error) => {
      throw error.syscall ? refusalOf(this.name, error) : this.incomplete();
    });
    if (this.upload.file.truncated) throw this.incomplete();
    const head = await buffer(createReadStream(path, { end: 2 }));
    return isGzipped(head) ? weighUpload(await readFile(path)) : file.bytesWritten;
  }

  private incomplete(): InputError {
    return new InputError(
      `${this.name}: it did not arrive whole. A file holds at most ${megabytes(LIMITS.uploadBytes)}.`,
    );
  }
}

export async function* partsOf(request: FastifyRequest): AsyncIterable<Part<Arriving>> {
  for await (const part of request.parts()) {
    const field = part.fieldname;
    yield part.type === 'file' ? { field, file: new Arriving(part) } : { field, value: String(part.value) };
  }
}
