import JSMpeg from "@cycjimmy/jsmpeg-player";
import { bytesOfBase64 } from "../base/base64";
import type { PictureData } from "../base/game-data";
import type { VideoData } from "../console/assets/video-data";

class Bits extends JSMpeg.BitBuffer {
  /** JSMpeg looks from the next whole byte, and so drops a slice's last block if that fits in this one. */
  override nextBytesAreStartCode(): boolean {
    return this.peek(23) === 0;
  }
}

class BoundedDecoder extends JSMpeg.Decoder.MPEG1Video {
  endBit = 0;

  /** On a damaged picture the decoder would read zeros past the end for ever. */
  override readHuffman(table: unknown): number {
    if (this.bits.index > this.endBit) throw new RangeError("The picture is damaged.");
    return super.readHuffman(table);
  }
}

/** The index of the last picture that is shown by this frame. */
export function pictureOfFrame({ pictures }: VideoData, frame: number): number {
  let [low, high] = [0, pictures.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (pictures[middle].frame <= frame) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The index of the last picture, up to this one, that needs no earlier one. */
export function keyPictureOf({ pictures }: VideoData, picture: number): number {
  let key = picture;
  while (pictures[key].header === undefined) key--;
  return key;
}

/** Decodes any picture of a video. The next one in order costs the least. */
export class FrameDecoder {
  /** The index of the picture in `picture`. */
  shown = -1;
  readonly picture: PictureData;

  private readonly decoder = new BoundedDecoder({ videoBufferSize: 1 });
  private readonly length: number;

  constructor(readonly video: VideoData) {
    const { width, height, base64 } = video;
    const bytes = bytesOfBase64(base64);
    this.length = bytes.length;
    this.decoder.bits = new Bits(bytes);
    this.picture = { width, height, format: "rgba", bytes: new Uint8Array(width * height * 4) };
  }

  show(picture: number): void {
    if (picture === this.shown) return;

    const key = keyPictureOf(this.video, picture);
    const first = this.shown >= key && this.shown < picture ? this.shown + 1 : key;
    for (let index = first; index <= picture; index++) this.decode(index);
    this.shown = picture;
    this.convert();
  }

  private decode(index: number): void {
    const { decoder } = this;
    const { at, header } = this.video.pictures[index];
    if (header !== undefined) {
      decoder.bits.index = header * 8;
      decoder.decodeSequenceHeader();
    }

    decoder.bits.index = at * 8;
    decoder.endBit = (this.video.pictures[index + 1]?.at ?? this.length) * 8;
    try {
      decoder.decodePicture();
    } catch {
      // The picture before a damaged one stays, as in any player.
    }
  }

  /** BT.601 at the usual range of 16 to 235, in 16-bit fixed point. */
  private convert(): void {
    const { forwardY: luma, forwardCb: blues, forwardCr: reds, codedWidth } = this.decoder;
    const { width, height, bytes } = this.picture;
    const out = new Uint8ClampedArray(bytes.buffer);

    for (let y = 0, at = 0; y < height; y++) {
      for (let x = 0; x < width; x++, at += 4) {
        const half = (y >> 1) * (codedWidth >> 1) + (x >> 1);
        const light = (luma[y * codedWidth + x] - 16) * 76_309 + 32_768;
        const blue = blues[half] - 128;
        const red = reds[half] - 128;

        out[at] = (light + 104_597 * red) >> 16;
        out[at + 1] = (light - 25_675 * blue - 53_279 * red) >> 16;
        out[at + 2] = (light + 132_201 * blue) >> 16;
        out[at + 3] = 255;
      }
    }
  }
}
