// Shaders run here, so that a slow one cannot freeze the studio.
import type { PictureData } from "../../../engine/base/game-data";
import { Playground, type PlaygroundFrame } from "../../../engine/console/shader-playground";
import type { ShaderData } from "../../../engine/shader/shader-data";
import { WebGlGpu } from "../../../engine/web/gpu/web-gpu";

/** Each is answered with a picture. */
export interface DrawRequest {
  frame: PlaygroundFrame;
  /** There when it has changed. */
  scene?: { shader: ShaderData; images: (PictureData | undefined)[] };
}

const playground = new Playground(new WebGlGpu());

addEventListener("message", ({ data: { frame, scene } }: MessageEvent<DrawRequest>) => {
  if (scene) playground.load(scene.shader, scene.images);
  const picture = playground.draw(frame);
  postMessage(picture, { transfer: [picture.bytes.buffer] });
});
