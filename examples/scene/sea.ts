import { rgb, type Surface } from "tortuga";
import { Mesh, Model, type Pixel } from "tortuga/3d";
import { ripples } from "./textures";

const HAZE = { red: 214, green: 236, blue: 244 };
const HAZE_STARTS = 12;
export const HAZE_ENDS = 70;

/** Distant water fades into the sky. */
function haze(pixel: Pixel): void {
  const share = Math.min(Math.max((pixel.depth - HAZE_STARTS) / (HAZE_ENDS - HAZE_STARTS), 0), 1);
  pixel.red += (HAZE.red - pixel.red) * share;
  pixel.green += (HAZE.green - pixel.green) * share;
  pixel.blue += (HAZE.blue - pixel.blue) * share;
}

export class Sea extends Model {
  constructor() {
    const uvScale = { x: 50, y: 50 };
    super(Mesh.plane(200, 200, 20), {
      texture: ripples,
      wrap: "repeat",
      uvScale,
      alpha: 0.7,
      lit: false,
      shade: haze,
    });
    // Sorting goes by a triangle's centre, which says little about triangles as large as these.
    this.order = 1;
  }

  flow(time: number): void {
    this.position.y = 0.05 * Math.sin(time * 1.5);
    this.material.uvOffset = { x: time * 0.03, y: time * 0.05 };
  }
}

/** The sky down to the horizon, and the deep water that shows through the sea below it. */
export function drawBackdrop(surface: Surface, horizon: number): void {
  for (let y = 0; y < surface.height; y++) {
    const share = Math.min(y < horizon ? (horizon - y) / 90 : Math.max(y - horizon - 20, 0) / 40, 1);
    const [red, green, blue] = y < horizon ? [84, 156, 232] : [32, 124, 178];
    const mix = (from: number, to: number) => from + (to - from) * share;
    surface.fillRect(
      0,
      y,
      surface.width,
      1,
      rgb(mix(HAZE.red, red), mix(HAZE.green, green), mix(HAZE.blue, blue)),
    );
  }
}
