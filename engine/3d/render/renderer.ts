import type { Surface } from "../../graphics/surface";
import { pixelsToWrite } from "../../graphics/surface-pixels";
import type { RenderCounts, Scene } from "../scene";
import { BackToFront } from "./back-to-front";
import { Batch } from "./batch";
import type { Frustum } from "./frustum";
import { Lighting } from "./lighting";
import { type Entry, queueModels } from "./queue";
import { Rasterizer } from "./rasterizer";
import { Target } from "./target";

/** Draws a scene, and keeps the memory that doing so needs from one render to the next. */
export class Renderer {
  /** That of the last render. */
  target: Target | undefined = undefined;

  private readonly rasterizer = new Rasterizer();
  private readonly backToFront = new BackToFront();
  private readonly batches: Batch[] = [];
  private busy = false;

  render(scene: Scene, surface: Surface, frustum: Frustum): RenderCounts {
    if (this.busy) throw new Error("A scene cannot be rendered from inside one of its own shade functions.");

    const target = new Target(pixelsToWrite(surface), frustum, this.target);
    const lighting = scene.light && new Lighting(scene.light);
    const counts = { models: 0, triangles: 0 };
    this.target = target;

    this.busy = true;
    try {
      for (const group of queueModels(scene, target)) {
        counts.models += group.length;
        counts.triangles += this.drawOpaque(target, group, lighting);
        counts.triangles += this.drawTranslucent(target, group, lighting);
      }
    } finally {
      this.busy = false;
      // A texture that shares these pixels has read their version since the first call.
      pixelsToWrite(surface);
    }
    return counts;
  }

  private drawOpaque(target: Target, group: Entry[], lighting: Lighting | undefined): number {
    let triangles = 0;
    for (const entry of group) {
      if (entry.finish.translucent) continue;

      const batch = this.prepare(target, entry, lighting, 0);
      const { length } = batch.mesh.indices;
      for (let first = 0; first < length; first += 3)
        if (this.rasterizer.draw(target, batch, first)) triangles++;
    }
    return triangles;
  }

  private drawTranslucent(target: Target, group: Entry[], lighting: Lighting | undefined): number {
    const batches = group
      .filter(({ finish }) => finish.translucent)
      .map((entry, slot) => this.prepare(target, entry, lighting, slot));

    let triangles = 0;
    this.backToFront.forEach(batches, (batch, first) => {
      if (this.rasterizer.draw(target, batch, first)) triangles++;
    });
    return triangles;
  }

  /** Batches that are needed at the same time take different slots. */
  private prepare(target: Target, entry: Entry, lighting: Lighting | undefined, slot: number): Batch {
    const { model, finish, toWorld, toClip } = entry;
    const { mirrored } = model;
    const batch = new Batch(model.mesh, finish, mirrored !== target.frustum.mirrored, this.batches[slot]);
    this.batches[slot] = batch;

    batch.place(toClip, target.frustum);
    if (finish.sampler || finish.shader) batch.mapTexture(model.material);
    if (finish.tinted) batch.color(target.palette);
    if (finish.lit) lighting?.shine(batch, toWorld, mirrored);
    finish.shader?.writeAttributes(batch.vertices, batch.stride);
    return batch;
  }
}
