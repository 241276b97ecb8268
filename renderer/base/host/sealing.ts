// Whoever lacks the user's key can neither read a held record nor forge one.
import { bytesOfBase64 } from "../../../engine/base/base64";
import type { SealedRecord } from "./held-records";

const CIPHER = "AES-GCM";
const NONCE_BYTES = 12;

export function importKey(base64: string): Promise<CryptoKey> {
  return crypto.subtle.importKey("raw", new Uint8Array(bytesOfBase64(base64)), CIPHER, false, [
    "encrypt",
    "decrypt",
  ]);
}

export async function seal(key: CryptoKey, window: string, value: unknown): Promise<SealedRecord> {
  const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const bytes = new TextEncoder().encode(JSON.stringify(value));
  return { window, nonce, sealed: await crypto.subtle.encrypt({ name: CIPHER, iv: nonce }, key, bytes) };
}

/** Undefined for a record that was sealed with another key, or changed since. */
export async function unseal<Value>(key: CryptoKey, record: SealedRecord): Promise<Value | undefined> {
  try {
    const bytes = await crypto.subtle.decrypt({ name: CIPHER, iv: record.nonce }, key, record.sealed);
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}
