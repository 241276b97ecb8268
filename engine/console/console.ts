import { type Mix, silence } from "../audio/mix";
import { TICKS_PER_SECOND } from "../base/clock";
import { setCurrentConsole } from "../base/current-console";
import type { AssetEntry, GameData } from "../base/game-data";
import { Compositor, type Overlays } from "../graphics/compositor";
import { DeferredDraws } from "../graphics/deferred/deferred-draws";
import { swappedColors } from "../graphics/palette-swap";
import type { Picture } from "../graphics/picture";
import type { Gpu } from "../shader/shader-job";
import { type CartLoop, startCart } from "./cart";
import { Game } from "./game";
import type { InputEvent } from "./input-event";
import { InputState } from "./input-state";
import type { SavedData } from "./storage";

export type { SavedData };

const NO_EVENTS: readonly InputEvent[] = [];

export interface ConsoleOptions {
  /** It is never changed, so many consoles can share it. */
  data: GameData;
  seed: number;
  /** What `Date.now()` gives in tick 0. Without it, every run starts on the same day. */
  startTime?: number;
  saved?: SavedData;
  /** Without one, shaders run on the CPU. */
  gpu?: Gpu;
  /** Called with all of the saved data, at most once a tick, when the cart has changed it. */
  onSave?(saved: SavedData): void;
}

export interface StepOptions {
  /**
   * Says that this tick's frame will probably not be looked at. Drawing on the screen is then put off, and
   * dropped if the cart clears the screen before anything reads it. No frame, value or sound changes.
   */
  isUnseen?: boolean;
}

/** Runs one cart. It has no clock and no devices: the same options and events give the same frames. */
export class Console {
  readonly game: Game;

  private readonly input = new InputState();
  private readonly compositor = new Compositor();
  private readonly overlays: Overlays = { pipeline: false, palette: false };
  private loop: CartLoop = {};

  constructor(private readonly options: ConsoleOptions) {
    this.game = new Game(options.data, this.input, options.seed, options.saved ?? {});
    this.game.gpu = options.gpu;
    this.game.startTime = options.startTime;
  }

  /** How many ticks are done. */
  get tick(): number {
    return this.game.tick;
  }

  /** Whether the cart has yet asked about a player's button, and so has a use for touch controls. */
  get readsButtons(): boolean {
    return this.input.readsButtons;
  }

  /** Calls `load`, which evaluates the cart's code and returns its default export, and runs its setup. */
  boot(load: () => unknown): void {
    this.within(() => {
      this.loop = startCart(load(), this.game);
      this.game.schedulerInUse?.drain();
    });
  }

  /** Makes this the current console for good, on a page that has no other. */
  activate(): void {
    setCurrentConsole(this.game);
  }

  /** Runs one tick. The cart's errors are thrown as they are. */
  step(events: readonly InputEvent[] = NO_EVENTS, options?: StepOptions): void {
    const { pen } = this.game.screen;
    if (options?.isUnseen) pen.store.deferred ??= new DeferredDraws(pen);
    else pen.store.stopDeferring();

    this.input.advance(events);
    this.game.assets.animateTiles();
    this.game.audioInUse?.advanceTo(this.tick);

    this.within(this.runCart);
    this.game.ticksDone++;
  }

  /** The frame, valid until the next call. `fps` shows only if the cart turned that overlay on. */
  picture(fps = TICKS_PER_SECOND): Picture {
    const { overlays } = this.game;
    this.overlays.fps = overlays.fps ? fps : undefined;
    this.overlays.pipeline = overlays.pipeline;
    this.overlays.palette = overlays.palette;
    return this.within(this.compose);
  }

  /** What is to be heard in the last tick. */
  mix(): Mix {
    return this.game.audioInUse?.describe(this.game.volume) ?? silence(this.tick - 1);
  }

  /** Adds an asset, or changes it in place for all who hold it. */
  updateAsset(entry: AssetEntry): void {
    this.game.assets.load(entry);
  }

  // These two are made once, so that a frame allocates nothing.
  private readonly runCart = (): void => {
    this.loop.update?.();
    this.game.schedulerInUse?.advance();
    this.loop.render?.();
    this.game.schedulerInUse?.drain();
  };

  private readonly compose = (): Picture => {
    const { screen, tiles, pipeline, paletteSwap, filters } = this.game;
    if (paletteSwap) setCurrentConsole(swappedColors(this.game, paletteSwap));
    return this.compositor.compose(screen, tiles, pipeline, this.overlays, filters);
  };

  private within<Result>(work: () => Result): Result {
    const outer = setCurrentConsole(this.game);

    try {
      return work();
    } finally {
      setCurrentConsole(outer);

      // What a cart saved just before it crashed is still saved. An export may have no storage.
      const saved = this.game.storage?.takeChanges();
      if (saved) this.options.onSave?.(saved);
    }
  }
}
