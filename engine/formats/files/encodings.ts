// The character encodings that editors and spreadsheets save text in.

export type Encoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

// Node 20's TextDecoder reads Windows-1252 as Latin-1, so the bytes 0x80–0x9f are mapped here.
const WINDOWS_1252_EXTRAS = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008dŽ\u008f\u0090‘’“”•–—˜™š›œ\u009džŸ";
const FIRST_EXTRA = 0x80;

/** Keeps a byte-order mark as U+FEFF. Undefined when the bytes are not valid in that encoding. */
export function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  if (encoding === "windows-1252") return decodeWindows1252(bytes);

  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

export function decodeWindows1252(bytes: Uint8Array): string {
  const units = new DataView(new ArrayBuffer(bytes.length * 2));
  bytes.forEach((byte, index) => {
    units.setUint16(index * 2, WINDOWS_1252_EXTRAS.charCodeAt(byte - FIRST_EXTRA) || byte, true);
  });
  return new TextDecoder("utf-16le").decode(units);
}

/** Undefined when the text would not read back from that encoding. */
export function encodeStrictly(text: string, encoding: Encoding): Uint8Array | undefined {
  if (encoding === "utf-8") return new TextEncoder().encode(text);
  if (encoding === "windows-1252") return encodeWindows1252(text);

  const units = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    units.setUint16(index * 2, text.charCodeAt(index), encoding === "utf-16le");
  }
  const bytes = new Uint8Array(units.buffer);
  return detectEncoding(bytes) === encoding ? bytes : undefined;
}

function encodeWindows1252(text: string): Uint8Array | undefined {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < FIRST_EXTRA || (code >= 0xa0 && code <= 0xff)) {
      bytes[index] = code;
      continue;
    }

    const extra = WINDOWS_1252_EXTRAS.indexOf(text[index]);
    if (extra < 0) return undefined;
    bytes[index] = FIRST_EXTRA + extra;
  }

  // Some bytes, such as those of "Ã©", would be taken for another encoding when next read.
  const looksLikeUtf8 = decodeStrictly(bytes, "utf-8") !== undefined;
  return looksLikeUtf8 || detectEncoding(bytes) !== "utf-8" ? undefined : bytes;
}

/** UTF-16 by its mark, or by the zero that it gives every ASCII character. Otherwise UTF-8. */
export function detectEncoding(bytes: Uint8Array): Encoding {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes.length % 2 === 1) return "utf-8";

  const sample = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  for (let index = 0; index < sample.length; index++) {
    if (sample[index] === 0) zeros[index % 2]++;
  }

  const mostCharacters = sample.length / 4;
  if (zeros[1] - zeros[0] > mostCharacters) return "utf-16le";
  if (zeros[0] - zeros[1] > mostCharacters) return "utf-16be";
  return "utf-8";
}
