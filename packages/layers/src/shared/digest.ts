import { sha256 } from '@noble/hashes/sha2';
import { bytesToHex } from '@noble/hashes/utils';

/** SHA-256. Web Crypto would be asynchronous, and is missing on http pages and in React Native. */
export function digest(text: string): string {
  return bytesToHex(sha256(text));
}

/** A name that no other process will choose. It need not be secret. */
export function uniqueName(): string {
  return Math.random().toString(36).slice(2) + Math.random().toString(36).slice(2);
}
