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
