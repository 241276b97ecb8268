import type { SoundData } from "../../audio/sound-data";

export interface VideoPicture {
  /** The number of the first frame that shows it. */
  frame: number;
  /** Where it starts in the stream, after its start code. */
  at: number;
  /** A picture that needs no earlier one has this: where its sequence header is. */
  header?: number;
}

export interface VideoData {
  width: number;
  height: number;
  frameRate: number;
  frameCount: number;
  /** The MPEG-1 picture stream, still compressed. */
  base64: string;
  /** In order. The first has a header. */
  pictures: VideoPicture[];
  /** Exactly as long as the pictures, and silence if the file has no sound. */
  sound: SoundData;
}
