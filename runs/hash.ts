/** SHA-256, by which a record or a room knows its files. */
import { sha256 as portable } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { asBytes } from '../common/bytes.ts';

let digest: (bytes: Uint8Array) => Uint8Array = portable;

/** For a platform that has a faster SHA-256 of its own. */
export function provideSha256(native: typeof digest): void {
  digest = native;
}

export const sha256 = (content: Uint8Array | string) => bytesToHex(digest(asBytes(content)));

/** For a thread that can wait. A browser's own SHA-256 is far quicker than ours, but a plain http page has none. */
export async function sha256InTime(bytes: Uint8Array): Promise<string> {
  const subtle = digest === portable ? crypto.subtle : undefined;
  if (!subtle) return sha256(bytes);
  return bytesToHex(new Uint8Array(await subtle.digest('SHA-256', bytes as Uint8Array<ArrayBuffer>)));
}
