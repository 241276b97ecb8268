// libvorbis, fed with packets. The package's public calls would split the pages with LGPL code, and cannot give
// samples within a tick, so this takes the decoder from inside it. That is why its version is pinned.

export interface Decoded {
  channelData: Float32Array[];
  samplesDecoded: number;
  errors: unknown[];
}

export interface Libvorbis {
  sendSetupHeader(packet: Uint8Array): void;
  initDsp(): void;
  decodePackets(packets: Uint8Array[]): Decoded;
}

/** It has a WebAssembly memory of its own, which is collected with it. */
export async function loadLibvorbis(): Promise<Libvorbis> {
  const { OggVorbisDecoder } = await import("@wasm-audio-decoders/ogg-vorbis");
  const wrapper = new OggVorbisDecoder();
  await wrapper.ready;
  return Reflect.get(wrapper, "_decoder");
}

export function sendHeaders(decoder: Libvorbis, headers: Uint8Array[]): void {
  for (const header of headers) decoder.sendSetupHeader(header);
  decoder.initDsp();
}
