import { GameAudio } from "../audio/audio";
import { isPresent } from "../base/absent-part";
import { TICKS_PER_SECOND } from "../base/clock";
import type { MapObserver } from "../base/current-console";
import type { GameData } from "../base/game-data";
import type { Filter } from "../filters/filter";
import type { Color } from "../graphics/color";
import type { PaletteSwap } from "../graphics/draw-options";
import type { Palette } from "../graphics/palette";
import { Pipeline } from "../graphics/pipeline";
import { Surface } from "../graphics/surface";
import { TileMemory } from "../graphics/tile-memory";
import { Random } from "../math/random";
import type { Gpu } from "../shader/shader-job";
import { Assets } from "./assets/assets";
import type { TileMap } from "./assets/tile-map";
import type { Cursor, GameInput } from "./game-input";
import type { InputState } from "./input-state";
import type { StartPlace } from "./start-place";
import { GameStorage, type SavedData } from "./storage";
import { Scheduler } from "./time/scheduler";
import type { Task, TweenOptions, TweenValues } from "./time/task";
import { startTween } from "./time/tween";

/** The console, as a cart sees it. A frame is the screen, then `tiles`, then the `pipeline`'s textures. */
export class Game {
  /** What the cart draws on. It keeps its pixels between ticks, and the wad gives its size. */
  readonly screen: Surface;
  /** Textures that show over the screen and the tiles in every frame. */
  readonly pipeline: Pipeline = new Pipeline();
  /** The sprites, tiles, maps, sounds and all else that the wad names. */
  readonly assets: Assets;
  /** The buttons, keys, mouse and gamepads. */
  readonly input: GameInput;
  /** Random numbers that a replay repeats. `Math.random()` draws from it too. */
  readonly random: Random;
  /** Saved data, such as a high score. */
  readonly storage: GameStorage;

  /** Aids for debugging, drawn over the frame. All are off at first. */
  readonly overlays: {
    /** Shows how many frames are presented each second. */
    fps: boolean;
    /** Outlines and numbers the pipeline's textures. */
    pipeline: boolean;
    /** Shows the palette's colours along the bottom edge. */
    palette: boolean;
  } = { fps: false, pipeline: false, palette: false };

  /** The title of the game's window or page. It starts as the wad's. */
  title: string;
  /** How loud all sound is, from 0 (silent) to 1. */
  volume = 1;
  /** The colour that drawn surfaces leave out: index 0 at first. With undefined, they leave out none. */
  transparentColor: Color | undefined = 0;
  /**
   * The colours that indices stand for: at first the wad's `main` palette, or else Tortuga's sixteen.
   *
   * @example
   * game.palette = game.assets.palette("night");
   */
  palette: Palette;

  /**
   * Palette indices to show in place of others, over the whole frame. No pixel changes, so it suits a
   * flash or a fade. RGBA pixels are not affected.
   *
   * @example
   * game.paletteSwap = isHurt ? { 1: 8, 2: 8 } : undefined;
   */
  paletteSwap: PaletteSwap | undefined = undefined;

  /**
   * Effects that the whole frame shows through, in order. The screen's own pixels do not change.
   *
   * @example
   * game.filters.push(new CrtFilter());
   */
  filters: Filter[] = [];
  /**
   * Whether shaders may run on the graphics card, whose pixels differ slightly between machines. With false
   * they run on the CPU, as they always do headless, and every pixel is exact.
   */
  useGpu = true;
  /** Whether an export shows a direction pad and buttons on a touch screen. It has none until the cart first asks about a button. */
  touchControls = true;
  /**
   * Set it while a text box is open. Input methods and a phone's keyboard then work, and the keys that type
   * press no buttons. What is typed arrives in `input.text`.
   */
  typing = false;
  /**
   * How the mouse looks over the game.
   *
   * @example
   * game.cursor = "none";
   * game.cursor = { image: game.assets.sprite("hand").frame("idle", 0), x: 3, y: 0 };
   */
  cursor: Cursor = "default";

  /** @internal The machine's, if it has one. */
  gpu?: Gpu;
  /** @internal What `Date.now()` gives in tick 0, if that is not the fixed day. */
  declare startTime?: number;
  /** @internal */
  declare warn?: (message: string) => boolean;
  /** @internal */
  declare mapObserver?: MapObserver;
  /** @internal */
  declare chosenStart?: StartPlace;
  /** @internal */
  ticksDone = 0;
  /** @internal */
  readonly kept = new Map<string, object>();
  /** @internal */
  readonly watched = new Map<string, unknown>();
  /** @internal The studio's, which pours the last build's value into a new one. */
  restoreKept?: (name: string, fresh: object) => object;
  /** @internal Missing until the cart first asks for `audio`. */
  audioInUse?: GameAudio;
  /** @internal Missing until the cart first puts something off. */
  schedulerInUse?: Scheduler;
  private memory!: TileMemory;
  private cellSize = 0;

  /** @internal */
  constructor({ settings, assets }: GameData, input: InputState, seed: number, saved: SavedData) {
    this.screen = new Surface(settings.width, settings.height, settings.color);
    this.title = settings.title;
    this.tileSize = settings.tileSize;
    this.input = input;
    this.random = new Random(seed);
    this.storage = isPresent(GameStorage) ? new GameStorage(saved, this) : (undefined as never);
    this.assets = new Assets(this, assets);
    this.palette = this.assets.palette("main");
  }

  /** The number of this tick: 0 in the first `update` and `render`, and 60 more each second. */
  get tick(): number {
    return this.ticksDone;
  }

  /** Seconds of play so far, which is `tick / 60`. */
  get time(): number {
    return this.ticksDone / TICKS_PER_SECOND;
  }

  /**
   * Where Play from here, or a replay's `start` line, asks the game to begin. It may be on any map, and it
   * stays the same for the whole run. It is undefined in an ordinary run, and always in an export.
   *
   * @example
   * const level = game.assets.map(game.startPlace?.map ?? "level");
   * const { x, y } = game.startPlace ?? level.objects("player")[0];
   */
  get startPlace(): StartPlace | undefined {
    this.mapObserver?.noteStartRead();
    return this.chosenStart;
  }

  /** @internal */
  get inputState(): InputState {
    return this.input as InputState;
  }

  /** @internal */
  get gpuInUse(): Gpu | undefined {
    return this.useGpu ? this.gpu : undefined;
  }

  /** Notes, sounds, music and their effects. */
  get audio(): GameAudio {
    this.audioInUse ??= new GameAudio(this.screen, this.tick);
    return this.audioInUse;
  }

  /** Tile memory: a grid of tiles that shows over the screen in every frame, with no drawing of yours. */
  get tiles(): TileMemory {
    return this.memory;
  }

  /** The side of a cell in maps and tile memory, in pixels. Changing it gives a new, empty `tiles`. */
  get tileSize(): number {
    return this.cellSize;
  }

  set tileSize(size: number) {
    if (!Number.isInteger(size) || size < 1) {
      throw new RangeError(`A tile's size is a whole number from 1 up, not ${size}.`);
    }
    if (size === this.cellSize) return;

    this.cellSize = size;
    this.memory = new TileMemory(this.screen.width, this.screen.height, size, this.screen.format);
  }

  /** @internal */
  get scheduler(): Scheduler {
    this.schedulerInUse ??= new Scheduler(this);
    return this.schedulerInUse;
  }

  /**
   * Waits for so many seconds of play, to the nearest tick and for at least one. Code that awaits it goes
   * on after that tick's `update` and before its `render`.
   *
   * @example
   * await game.wait(0.5);
   */
  wait(seconds: number): Task {
    return this.scheduler.wait(seconds);
  }

  /**
   * Waits for the first tick in which `test` holds, which may be this one. It is asked after each `update`.
   *
   * @example
   * await game.until(() => game.input.justPressed("primary"));
   */
  until(test: () => unknown): Task {
    return this.scheduler.until(test);
  }

  /**
   * Moves numbers of `target` from what they are now to exactly those in `to`, a step in each tick. A later
   * tween of the same number takes it over.
   *
   * @example
   * const gate = { y: 100 };
   * await game.tween(gate, { y: 40 }, 0.5, { easing: "outBounce" });
   */
  tween<Target extends object>(
    target: Target,
    to: NoInfer<TweenValues<Target>>,
    seconds: number,
    options?: TweenOptions,
  ): Task;
  /** The same, for a target whose whole type is not known, as that of `this` in a class is not. */
  tween<Name extends string>(
    target: NoInfer<Record<Name, number | object>>,
    to: Record<Name, number | object>,
    seconds: number,
    options?: TweenOptions,
  ): Task;
  tween(target: object, to: object, seconds: number, options?: TweenOptions): Task {
    return startTween(this.scheduler, target, to, seconds, options);
  }

  /** @internal A promise for the engine to hand to a cart. A native one would not follow the ticks. */
  promise<Value>(work: (resolve: (value: Value) => void) => void): Promise<Value> {
    return this.scheduler.promise(work);
  }

  /**
   * An object that outlives edits to the code, when the studio is set to keep state. Anywhere else it is
   * just what `create` makes. The same name always gives the same object.
   *
   * @example
   * const player = game.keep("player", () => ({ x: 20, y: 20, lives: 3 }));
   */
  keep<Value extends object>(name: string, create: () => Value): Value {
    if (!this.kept.has(name)) {
      const fresh = create();
      if (typeof fresh !== "object" || fresh === null) {
        throw new TypeError(
          `keep("${name}") needs an object. Put a lone value in one: () => ({ value: 0 }).`,
        );
      }
      this.kept.set(name, this.restoreKept?.(name, fresh) ?? fresh);
    }
    return this.kept.get(name) as Value;
  }

  /**
   * Shows a value in the studio's inspector, for whichever tick is on the display. Give a function once,
   * which must change nothing, or a value at every tick. Outside the studio it does nothing.
   *
   * @example
   * game.watch("speed", () => velocity.length);
   */
  watch(name: string, value: unknown): void {
    this.watched.set(name, value);
  }

  /**
   * Shows the player, and the trail behind it, in the studio's map editor. Give a box or a point in the map's
   * pixels: once if the same object moves, or else at every tick. Outside the studio it does nothing.
   *
   * @example
   * game.watchPlayer(level, box);
   */
  watchPlayer(map: TileMap, player: { x: number; y: number; width?: number; height?: number }): void {
    this.mapObserver?.notePlayer(map, player);
  }
}
