// An effect on its own, playing in a loop. The editor, thumbnails and `tortuga convert` draw through this.
import { TICKS_PER_SECOND } from "../../base/clock";
import { currentConsole, setCurrentConsole } from "../../base/current-console";
import type { AssetEntry, PictureData, Rgb } from "../../base/game-data";
import type { ParticlesData } from "../../base/particle-data";
import { Assets } from "../../console/assets/assets";
import { Surface, type SurfaceFormat } from "../../graphics/surface";
import type { Point } from "../../math/vec";
import { Particles } from "./particles";

/** Ticks between the end of one burst and the next. */
const REST = 20;
/** The most ticks that are run unseen to bring a stream to its full flow. */
const LONGEST_RUN_UP = 300;

export interface Scenery {
  effect: ParticlesData;
  colors: readonly Rgb[];
  /** Those that its layers name. */
  sprites?: readonly AssetEntry[];
  width: number;
  height: number;
  /** The game's. It is indexed unless given. */
  format?: SurfaceFormat;
}

/** How many ticks pass before the last particle of a burst is gone. */
export function ticksOf({ layers }: ParticlesData): number {
  return Math.ceil(Math.max(...layers.map(({ delay, life }) => delay + life)) * TICKS_PER_SECOND);
}

/** Those of a game's assets that the effect's layers name. */
export function spritesOf<Asset extends { kind: string; name: string }>(
  { layers }: ParticlesData,
  assets: readonly Asset[],
): Asset[] {
  return assets.filter(({ kind, name }) => kind === "sprite" && layers.some(({ sprite }) => sprite === name));
}

export class Stage {
  private readonly assets = new Assets({ time: 0, tileSize: 8 }, []);
  private screen = new Surface(1, 1);
  private readonly particles = new Particles({ assets: this.assets, screen: this.screen });
  private effect!: ParticlesData;
  private rest = 0;

  constructor(scenery: Scenery) {
    this.load(scenery);
  }

  get count(): number {
    return this.particles.count;
  }

  /** Particles that are under way go on, as they do in a running game. */
  load({ effect, colors, sprites = [], width, height, format = "indexed" }: Scenery): void {
    const { assets, screen } = this;
    this.effect = effect;
    assets.ofKind("sprite").clear();
    for (const sprite of sprites) assets.load(sprite);
    assets.load({ kind: "palette", name: "main", data: { colors } });
    assets.load({ kind: "particles", name: "", data: effect });

    if (screen.width !== width || screen.height !== height || screen.format !== format)
      this.screen = new Surface(width, height, format);
  }

  /** A burst begins again, and a stream is at once in full flow. */
  restart(): void {
    this.particles.clear();
    this.rest = 0;
    const ticks = this.effect.preview === "emit" ? Math.min(ticksOf(this.effect), LONGEST_RUN_UP) : 1;
    for (let tick = 0; tick < ticks; tick++) this.step();
  }

  /** At a place in the picture. */
  burst(at: Point): void {
    this.particles.burst(this.assets.particles("" as string), this.fromOrigin(at));
    this.rest = REST;
  }

  /** A stream comes from `source`, a place in the picture, if that is given. */
  step(source: Point = this.origin): void {
    if (this.effect.preview === "emit")
      this.particles.emit(this.assets.particles("" as string), this.fromOrigin(source));
    else if (this.count === 0 && this.rest-- <= 0) this.burst(this.origin);
    this.particles.update();
  }

  /** On a palette colour, or else on a transparent ground. */
  draw(ground?: number): PictureData {
    const { screen, origin } = this;
    const running = currentConsole();
    setCurrentConsole({ palette: this.assets.palette("main"), transparentColor: 0 });
    try {
      screen.camera = { x: -origin.x, y: -origin.y };
      screen.clear(ground);
      this.particles.draw(screen);
      return screen.toPicture();
    } finally {
      setCurrentConsole(running);
    }
  }

  /** The middle of the picture, but its top for weather: a wide stream that heads down. */
  private get origin(): Point {
    const { width, height } = this.screen;
    const { preview, layers } = this.effect;
    const isFalling = layers.some(
      (layer) => layer.width >= 64 && layer.height < 32 && layer.direction > 0 && layer.direction < 180,
    );
    return { x: width >> 1, y: preview === "emit" && isFalling ? 0 : height >> 1 };
  }

  private fromOrigin({ x, y }: Point): Point {
    return { x: x - this.origin.x, y: y - this.origin.y };
  }
}

function paintedPixels({ bytes }: PictureData): number {
  return bytes.reduce((painted, index) => painted + Math.sign(index), 0);
}

/** Pictures `ticksApart` through one loop, at most `most` of them. The fullest is first, to stand for all. */
export function picturesOfEffect(scenery: Scenery, ticksApart: number, most: number): PictureData[] {
  const stage = new Stage(scenery);
  stage.restart();

  const length = Math.min(Math.ceil((ticksOf(scenery.effect) + 1) / ticksApart), most);
  const pictures = Array.from({ length }, () => {
    const picture = stage.draw();
    for (let tick = 0; tick < ticksApart; tick++) stage.step();
    return picture;
  });

  const painted = pictures.map(paintedPixels);
  const fullest = scenery.effect.preview === "emit" ? 0 : painted.indexOf(Math.max(...painted));
  return [...pictures.slice(fullest), ...pictures.slice(0, fullest)];
}
