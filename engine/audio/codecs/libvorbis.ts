// libvorbis, fed with packets. The package's public calls would split the pages with LGPL code, and cannot give
// samples within a tick, so this takes the decoder from inside it. That is why its version is pinned.
import type { VorbisStream } from "./vorbis-stream";

export interface Decoded {
  channelData: Float32Array[];
  samplesDecoded: number;
}

/** What the decoder reads and writes, in the order in which `create_decoder` takes their addresses. */
const BUFFERS = [
  "_input",
  "_inputLen",
  "_outputBufferPtr",
  "_channels",
  "_sampleRate",
  "_samplesDecoded",
  "_errors",
  "_errorsLength",
] as const;

interface Insides extends Record<(typeof BUFFERS)[number], { ptr: number; len: number; buf: Uint32Array }> {
  _decoder: number;
  _firstPage: boolean;
  _common: { wasm: { create_decoder(...values: number[]): number } };
  sendSetupHeader(packet: Uint8Array): void;
  initDsp(): void;
  decodePackets(packets: Uint8Array[]): Decoded;
}

/** Where libvorbis keeps its place in one stream. */
interface State {
  address: number;
  channels: number;
}

/** It has a WebAssembly memory of its own, which is collected with it. Several streams may take turns at it. */
export class Libvorbis {
  /** None is ever destroyed, since the package does not give all of its memory back. */
  private readonly states = new WeakMap<VorbisStream, State>();

  private constructor(private readonly insides: Insides) {}

  static async load(): Promise<Libvorbis> {
    const { OggVorbisDecoder } = await import("@wasm-audio-decoders/ogg-vorbis");
    const wrapper = new OggVorbisDecoder();
    await wrapper.ready;
    return new Libvorbis(Reflect.get(wrapper, "_decoder"));
  }

  /** It goes on from the stream's last packets. */
  decode(stream: VorbisStream, packets: Uint8Array[]): Decoded {
    const { insides } = this;
    const state = this.states.get(stream) ?? this.setUp(stream);
    this.states.set(stream, state);

    insides._decoder = state.address;
    insides._channels.buf[0] = state.channels;
    return insides.decodePackets(packets);
  }

  private setUp({ headers }: VorbisStream): State {
    const { insides } = this;
    const buffers = BUFFERS.map((name) => insides[name].ptr);
    insides._decoder = insides._common.wasm.create_decoder(...buffers, insides._errors.len);
    insides._firstPage = true;

    for (const header of headers) insides.sendSetupHeader(header);
    insides.initDsp();
    return { address: insides._decoder, channels: insides._channels.buf[0] };
  }
}
