import type { ParticleLayer } from "../../base/particle-data";

/** Sparks, smoke or rain as a `.particles` file describes them. `Particles` from "tortuga/kit" plays it. */
export class ParticleEffect {
  /** What tells it from other objects for the type checker. */
  declare private readonly isParticleEffect: true;
  /** @internal */
  declare layers: readonly ParticleLayer[];

  /** @internal */
  // biome-ignore lint/complexity/noUselessConstructor: it keeps the constructor out of the public types
  constructor() {}
}
