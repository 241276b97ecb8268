import type { Point, Rect, Surface, TileMap } from "tortuga";

/** How much of the way to its target the camera goes in a tick. */
const EASE = 0.12;

/** The top left corner of the view. It moves in whole pixels, so that nothing shimmers. */
export class Camera {
  x: number;
  y: number;
  /** The tick of the world at which shaking ends. */
  shakeUntil = 0;

  /** The height that the target last stood at. Watching that keeps the landing in view during a jump. */
  private footing: number;

  constructor(
    private readonly screen: Surface,
    private readonly map: TileMap,
    target: Point,
  ) {
    this.footing = target.y;
    const view = this.viewOf(target);
    this.x = view.x;
    this.y = view.y;
  }

  follow(target: Point, onGround: boolean) {
    if (onGround || target.y > this.footing) this.footing = target.y;

    const view = this.viewOf(target);
    const step = (gap: number) => Math.sign(gap) * Math.ceil(Math.abs(gap) * EASE);

    // Sideways it keeps up exactly, unless it has far to go.
    this.x = Math.abs(view.x - this.x) < 8 ? view.x : this.x + step(view.x - this.x);
    this.y += step(view.y - this.y);
  }

  shaken(tick: number): Point {
    const strength = Math.ceil(Math.max(this.shakeUntil - tick, 0) / 5);
    return { x: this.x, y: this.y - (tick % 4 < 2 ? strength : 0) };
  }

  /** With a margin, as a picture may be wider than its box. */
  sees(box: Rect) {
    return box.right > this.x - 16 && box.left < this.x + this.screen.width + 16;
  }

  /** Where to be to show a target, without leaving the map. */
  private viewOf(target: Point): Point {
    const { screen, map } = this;
    const furthestX = map.width * map.tileSize - screen.width;
    const furthestY = map.height * map.tileSize - screen.height;
    const top = Math.min(this.footing - screen.height * 0.52, target.y - 30);

    return {
      x: Math.floor(Math.max(0, Math.min(target.x - screen.width * 0.35, furthestX))),
      y: Math.floor(Math.max(0, Math.min(top, furthestY))),
    };
  }
}
