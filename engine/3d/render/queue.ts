import type { Surface } from "../../graphics/surface";
import { Matrix4 } from "../math/matrix4";
import { Model } from "../model";
import type { Scene } from "../scene";
import type { Transform } from "../transform";
import { Finish } from "./finish";
import { Sampler } from "./sampler";
import type { Target } from "./target";

/** A model that is in view. */
export interface Entry {
  model: Model;
  toWorld: Matrix4;
  toClip: Matrix4;
  finish: Finish;
}

/**
 * The models in view, in groups of one `order`, lowest first. Every material is checked and every texture
 * read here, before a pixel changes.
 */
export function queueModels(scene: Scene, target: Target): Entry[][] {
  const { frustum } = target;
  const samplers = new Map<Surface, Sampler>();
  const groups = new Map<number, Entry[]>();

  function samplerOf(texture: Surface): Sampler {
    const sampler = samplers.get(texture) ?? new Sampler(texture, target.store);
    samplers.set(texture, sampler);
    return sampler;
  }

  function offer(model: Model, toWorld: Matrix4): void {
    const toClip = frustum.worldToClip.multiply(toWorld);
    if (!frustum.meets(model.mesh.bounds, toClip)) return;

    const { texture, lit = true } = model.material;
    const finish = new Finish(model, texture && samplerOf(texture), lit && !!scene.light, target);
    const group = groups.get(model.order) ?? [];
    groups.set(model.order, group);
    group.push({ model, toWorld, toClip, finish });
  }

  function visit(transform: Transform, parentToWorld: Matrix4): void {
    if (!transform.visible) return;

    const toWorld = parentToWorld.multiply(transform.localMatrix);
    if (transform instanceof Model) offer(transform, toWorld);
    for (const child of transform.children) visit(child, toWorld);
  }

  visit(scene, scene.parent?.worldMatrix ?? new Matrix4());
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}
