import { TICKS_PER_SECOND } from "../base/clock";
import type { Game } from "../console/game";
import { clamp } from "../geometry/numbers";
import { Rect } from "../geometry/rect";
import type { Area } from "../graphics/draw-options";
import { pow } from "../math/power";
import { cos, sin } from "../math/trigonometry";
import { type Point, Vec } from "../math/vec";

/** How a `Camera` follows. It reads them at every tick, so they can be changed at any time. */
export interface CameraOptions {
  /** A map, or an area of the world, that the view stays inside. One smaller than the screen is centred. */
  bounds?: Area | { readonly bounds: Area };
  /** The size of a box, in pixels, inside which the target moves without moving the camera. */
  deadZone?: { width: number; height: number };
  /** The seconds in which the camera closes nine tenths of a gap. With 0, the default, it never lags. */
  smoothing?: number;
  /** Where on the screen the target is kept, as parts of its width and height. It is the middle unless given. */
  anchor?: Point;
}

/** The golden angle: each tick of a shake goes a new way, and far from the last. */
const SHAKE_TURN = 2.399963;

/** The camera along one axis. All three numbers are the view's near edge. */
class Axis {
  /** Where it is heading. */
  aim = 0;
  /** Where it is, with fractions. */
  exact = 0;
  /** Where it is drawn. */
  shown = 0;

  /** `rate` is the part of the gap to close. */
  move(aim: number, rate: number): void {
    const step = (aim - this.exact) * rate;
    this.aim = aim;
    this.exact += step;

    // Rounding the lag apart from the aim holds a target at a steady speed on one pixel of the screen.
    const shown = Math.floor(aim) - Math.round(aim - this.exact);
    if (rate === 1 || (shown - this.shown) * step >= 0) this.shown = shown;
  }
}

/** The nearest start for a view of this size that keeps it inside a span. */
function inside(start: number, size: number, spanStart: number, span: number): number {
  return span > size ? clamp(start, spanStart, spanStart + span - size) : spanStart + (span - size) / 2;
}

/**
 * Shows a part of a world that is larger than the screen. It moves in whole pixels, so nothing shimmers.
 *
 * @example
 * const camera = new Camera(game, { bounds: level, smoothing: 0.3 });
 * camera.follow(box.center); // in update
 * camera.show(() => screen.drawMap(level)); // in render
 */
export class Camera {
  /** How it follows. */
  readonly options: CameraOptions;

  private readonly game: Game;
  private readonly across = new Axis();
  private readonly down = new Axis();
  private isPlaced = false;
  private shaking = { pixels: 0, from: 0, ticks: 1 };

  /** It starts with the world's 0, 0 in the screen's top left corner. */
  constructor(game: Game, options: CameraOptions = {}) {
    this.game = game;
    this.options = options;
  }

  /** The part of the world that shows, apart from any shake. */
  get view(): Rect {
    const { width, height } = this.game.screen;
    return new Rect(this.across.shown, this.down.shown, width, height);
  }

  /** Moves after a point of the world. Call it once a tick. The first call jumps there. */
  follow(target: Point): void {
    const { smoothing = 0, deadZone } = this.options;
    const rate = smoothing > 0 ? 1 - pow(0.1, 1 / (smoothing * TICKS_PER_SECOND)) : 1;

    if (this.isPlaced) this.head(target, rate, deadZone);
    else this.jumpTo(target);
  }

  /** Shows a point of the world at once, as after going through a door. */
  jumpTo(target: Point): void {
    this.head(target, 1);
    this.isPlaced = true;
  }

  /** Shakes the picture by up to so many pixels, dying away over the time. A weaker shake does not end a stronger. */
  shake(pixels: number, seconds = 0.3): void {
    const ticks = Math.max(seconds * TICKS_PER_SECOND, 1);
    if (pixels >= this.strength) this.shaking = { pixels, from: this.game.tick, ticks };
  }

  /**
   * The point of the world that shows at a point of the screen. A shake does not move it.
   *
   * @example
   * const camera = new Camera(game);
   * const aim = camera.toWorld(game.input.mouse);
   */
  toWorld({ x, y }: Point): Vec {
    return new Vec(x + this.across.shown, y + this.down.shown);
  }

  /** The point of the screen at which a point of the world shows. A shake does not move it. */
  toScreen({ x, y }: Point): Vec {
    return new Vec(x - this.across.shown, y - this.down.shown);
  }

  /**
   * Calls `draw`, in which the screen takes the world's coordinates. Afterwards it has its own again, for a
   * score or a menu. With a `parallax` under 1, what is drawn moves less, as if it were far away.
   *
   * @example
   * const camera = new Camera(game);
   * camera.show(() => screen.drawMap(level, 0, 0, { layer: "hills" }), { parallax: 0.5 });
   */
  show(draw: () => void, { parallax = 1 }: { parallax?: number } = {}): void {
    const { screen, tick } = this.game;
    const { strength } = this;
    const before = screen.camera;

    screen.camera = {
      x: Math.floor((this.across.shown + Math.round(cos(tick * SHAKE_TURN) * strength)) * parallax),
      y: Math.floor((this.down.shown + Math.round(sin(tick * SHAKE_TURN) * strength)) * parallax),
    };
    try {
      draw();
    } finally {
      screen.camera = before;
    }
  }

  private get strength(): number {
    const { pixels, from, ticks } = this.shaking;
    return pixels * Math.max(1 - (this.game.tick - from) / ticks, 0);
  }

  private head(target: Point, rate: number, deadZone = { width: 0, height: 0 }): void {
    if (!Number.isFinite(target?.x + target?.y)) {
      throw new TypeError(
        `A camera follows a point, such as box.center, and not x: ${target?.x}, y: ${target?.y}.`,
      );
    }

    const { width, height } = this.game.screen;
    const { anchor = { x: 0.5, y: 0.5 }, bounds } = this.options;
    const near = (axis: Axis, wanted: number, zone: number): number =>
      clamp(axis.aim, wanted - Math.floor(zone / 2), wanted + Math.floor(zone / 2));

    const x = near(this.across, target.x - Math.round(width * anchor.x), deadZone.width);
    const y = near(this.down, target.y - Math.round(height * anchor.y), deadZone.height);
    const area = bounds && ("bounds" in bounds ? bounds.bounds : bounds);

    this.across.move(area ? inside(x, width, area.x, area.width) : x, rate);
    this.down.move(area ? inside(y, height, area.y, area.height) : y, rate);
  }
}
