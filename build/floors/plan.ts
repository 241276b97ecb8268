// Which folder may import which. docs/architecture.md shows the same to people.

export interface Building {
  /** Top first. Each names the folders, or the files less their extension, that stand on it. */
  floors: readonly (readonly string[])[];
  /** Sets of folders on one floor, none of which may import another. */
  walls?: readonly (readonly string[])[];
  /** Whether an import of types alone may go up, or round in a circle. */
  typesAreFree?: boolean;
}

/** By folder. Everything in such a folder must be on a floor. In any other, only circles are forbidden. */
export const PLAN: Readonly<Record<string, Building>> = {
  renderer: {
    floors: [["main"], ["app"], ["editors", "preview"], ["parts"], ["model"], ["base"]],
    walls: [["editors", "preview"]],
  },
  "renderer/preview": {
    floors: [["page", "frame", "worker"], ["messages"]],
    walls: [["page", "frame", "worker"]],
  },
  engine: {
    floors: [
      ["live"],
      ["loading"],
      ["index", "3d", "color", "kit", "procedural", "video", "web", "formats", "kage"],
      ["console"],
      ["filters", "shader", "audio", "geometry", "graphics"],
      ["base", "problems"],
      ["math"],
    ],
    // Its classes name each other in their signatures, as `rect.draw(surface)` and `surface.clip(rect)` do.
    typesAreFree: true,
  },
  electron: { floors: [["shell", "cli"], ["host"]], walls: [["shell", "cli"]] },
};
