/** A route of the console's API. The server answers it over HTTP, and the site within the page. */
import type * as z from 'zod';
import { InputError } from '../../common/input-error.ts';
import type { Download } from '../../runs/download.ts';
import { checkShape } from '../../tapes/formats/json.ts';
import type { Socket } from './lines.ts';

export interface Upload {
  readonly name: string;
  bytes(): Promise<Uint8Array>;
}

export type Part<File = Upload> = { readonly field: string } & ({ readonly value: string } | { readonly file: File });

export interface Asked<File = Upload> {
  /** Those of the path, and of the query. */
  readonly given: Readonly<Record<string, unknown>>;
  readonly json?: unknown;
  /** Each file must be read before the next part is asked for. */
  readonly form?: AsyncIterable<Part<File>> | Iterable<Part<File>>;
}

/** `path` is from `api/`, and a colon marks a part of it that is given. */
export type Route<File = Upload> = { readonly path: string } & (
  | {
      readonly method: 'GET' | 'POST' | 'DELETE';
      readonly status?: number;
      /** Gives a Download, or what is to be sent as JSON. */
      answer(asked: Asked<File>): Promise<unknown>;
    }
  | { readonly method: 'SOCKET'; attend(socket: Socket, asked: Asked<File>): void }
);

export class NoSuchRoom extends InputError {}

export const checked = <Shape>(schema: z.ZodType<Shape>, value: unknown) => checkShape(schema, value, 'The request');

export function get<Given>(path: string, schema: z.ZodType<Given>, answer: (given: Given) => Promise<unknown>): Route {
  return { method: 'GET', path, answer: async ({ given }) => answer(checked(schema, given)) };
}

export const isDownload = (answer: unknown): answer is Download =>
  (answer as Partial<Download> | undefined)?.bytes instanceof Uint8Array;

export function headersOf({ file, warnings }: Download & { warnings?: readonly string[] }): Record<string, string> {
  const told = warnings?.map((warning) => ['warning', warning]);
  return {
    'content-type': 'application/octet-stream',
    'content-disposition': `attachment; filename="${file}"`,
    ...(told && { 'tapeworks-warnings': String(new URLSearchParams(told)) }),
  };
}

/** A fault of our own is logged, and not shown. */
export function refusalFor(error: unknown): { status: number; message: string } {
  if (error instanceof InputError) return { status: error instanceof NoSuchRoom ? 404 : 400, message: error.message };
  console.error(error);
  return { status: 500, message: 'The console has met a fault of its own.' };
}
