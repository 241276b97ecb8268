// The part of JSMpeg that is used: its picture decoder, driven one picture at a time.
declare module "@cycjimmy/jsmpeg-player" {
  class BitBuffer {
    constructor(bytes: Uint8Array);
    /** In bits. */
    index: number;
    peek(bits: number): number;
    nextBytesAreStartCode(): boolean;
  }

  class MPEG1Video {
    constructor(options: { videoBufferSize: number });
    bits: BitBuffer;
    codedWidth: number;
    /** The last picture that was decoded. */
    forwardY: Uint8ClampedArray;
    forwardCr: Uint8ClampedArray;
    forwardCb: Uint8ClampedArray;
    decodeSequenceHeader(): void;
    decodePicture(): void;
    readHuffman(table: unknown): number;
  }

  const JSMpeg: { BitBuffer: typeof BitBuffer; Decoder: { MPEG1Video: typeof MPEG1Video } };
  export default JSMpeg;
}
