export function bytesOfBase64(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function base64Of(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += 0x2000) {
    pieces.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + 0x2000)));
  }
  return btoa(pieces.join(""));
}
