import { Texture } from "./texture";

/** The textures that show over the screen and tile memory, each over those added before it. */
export class Pipeline {
  private readonly queue: Texture[] = [];

  /** The textures, bottom first. */
  get textures(): readonly Texture[] {
    return this.queue;
  }

  /** Shows a texture on top, until it is removed. One that is already there keeps its place. */
  add(texture: Texture): void {
    if (!(texture instanceof Texture)) {
      throw new TypeError("The pipeline takes a Texture: make one with new Texture(width, height).");
    }
    if (!this.queue.includes(texture)) this.queue.push(texture);
  }

  /** Stops showing a texture, if it is there. */
  remove(texture: Texture): void {
    const position = this.queue.indexOf(texture);
    if (position >= 0) this.queue.splice(position, 1);
  }

  /** Removes every texture. */
  clear(): void {
    this.queue.length = 0;
  }
}
