// A shader on its own, with what the playground supplies. The studio and the command both draw through this.

import type { PictureData } from "../base/game-data";
import { Surface } from "../graphics/surface";
import { sampleImage } from "../shader/sample-images";
import { Shader } from "../shader/shader";
import type { ShaderData, UniformData } from "../shader/shader-data";
import type { Gpu } from "../shader/shader-job";
import { Console } from "./console";

export interface PlaygroundFrame {
  width: number;
  height: number;
  /** In seconds. */
  time: number;
  /** From 0 to 1 each way. */
  cursor: [x: number, y: number];
  /** 2 for the left, and 1 for the right. */
  buttons: number;
  uniforms: Record<string, readonly number[]>;
}

const SUPPLIED: Record<string, string | undefined> = { Time: "float", Cursor: "vec2", MouseButtons: "int" };

export function isSupplied({ name, type, length }: UniformData): boolean {
  return SUPPLIED[name] === type && length === undefined;
}

/** It takes the thread to itself, as a running game does. */
export class Playground {
  private readonly shader = new Shader();
  private canvas = new Surface(1, 1, "rgba");
  private chosen: readonly (Surface | undefined)[] = [];
  private samples: Surface[] = [];

  constructor(gpu?: Gpu) {
    const settings = { title: "", width: 1, height: 1, scale: 1, tileSize: 8, color: "rgba" } as const;
    new Console({ data: { settings, assets: [] }, seed: 0, gpu }).activate();
  }

  /** The images are RGBA. A slot with none holds a sample picture. */
  load(shader: ShaderData, images: readonly (PictureData | undefined)[]): void {
    this.shader.reload(shader);
    this.chosen = images.map((image) => image && Surface.fromPicture(image));
  }

  /** On a transparent ground. A uniform that is given wins over one that would be supplied. */
  draw({ width, height, time, cursor, buttons, uniforms }: PlaygroundFrame): PictureData {
    if (this.canvas.width !== width || this.canvas.height !== height)
      this.canvas = new Surface(width, height, "rgba");

    const values: Record<string, number | number[]> = { Time: time, Cursor: cursor, MouseButtons: buttons };
    const supplied = this.shader.data.uniforms.filter(isSupplied).map(({ name }) => [name, values[name]]);
    const images = [0, 1, 2, 3].map(
      (slot) => this.chosen[slot] ?? this.sample(slot, this.chosen[0] ?? this.canvas),
    );

    this.canvas.clear();
    this.canvas.drawShader(this.shader, 0, 0, width, height, {
      uniforms: { ...Object.fromEntries(supplied), ...uniforms },
      images,
    });
    return this.canvas.toPicture();
  }

  /** All images share the first one's coordinates, so a sample has its size. */
  private sample(slot: number, { width, height }: Surface): Surface {
    const known = this.samples[slot];
    if (known?.width !== width || known.height !== height)
      this.samples[slot] = sampleImage(slot, width, height);
    return this.samples[slot];
  }
}
