import { MixPacker, type PackedMix } from "../../../engine/audio/mix-wire";
import type { SoundOrigin } from "../../../engine/audio/sound-data";
import type { GameData } from "../../../engine/base/game-data";
import { type Cart, type CartLoop, defineCart, startCart } from "../../../engine/console/cart";
import { Console } from "../../../engine/console/console";
import { ReplayCursor } from "../../../engine/console/replay";
import { loadCart } from "../../../engine/loading/load-cart";
import { WebGlGpu } from "../../../engine/web/gpu/web-gpu";
import { type AssetChange, withAssets } from "../messages/asset-changes";
import type { Layer, SavedData, Watch } from "../messages/frame-messages";
import { LONGEST_WATCH, MOST_WATCHES } from "../messages/limits";
import type { AdvanceRequest, Presentation, Shot, StartRequest } from "../messages/worker-messages";
import { cartConsole } from "./cart-console";
import type { CartLog } from "./cart-log";
import { reportingClasses, withSourceMap } from "./cart-script";
import { formatLog } from "./format-log";
import { Keeper } from "./keeping/keeper";
import { layersOf } from "./layers";
import { packPicture } from "./pack-picture";

/** How long it runs before it answers, which keeps progress moving and tells a slow cart from a hung one. */
const SLICE_MILLISECONDS = 50;

function watchedText(value: unknown): string {
  try {
    return formatLog([typeof value === "function" ? value() : value]).slice(0, LONGEST_WATCH);
  } catch (error) {
    return formatLog([error]).slice(0, LONGEST_WATCH);
  }
}

/** The one console of a worker, with the cart in it. The cart's errors are thrown as they are. */
export class CartRunner {
  readonly keeper: Keeper;

  private readonly console: Console;
  /** A cart that keeps its state keeps its clock too, while its recording starts from nothing. */
  private readonly firstTick: number;
  private readonly costs = { update: 0, render: 0 };
  private readonly packer = new MixPacker();
  private readonly mixes: PackedMix<SoundOrigin>[] = [];
  private data: GameData;
  private loop: CartLoop = {};
  private timing = false;
  private assetsChanged = false;
  private unreportedSave?: SavedData;

  constructor(
    private readonly start: StartRequest,
    private readonly log: CartLog,
  ) {
    const onSave = (saved: SavedData): void => {
      this.unreportedSave = saved;
    };
    this.data = start.data;
    this.console = new Console({
      data: start.data,
      seed: start.seed,
      saved: start.saved,
      onSave,
      gpu: start.isExact ? undefined : new WebGlGpu(),
    });
    this.firstTick = start.kept?.tick ?? 0;
    this.console.game.ticksDone = this.firstTick;
    this.keeper = new Keeper(this.console.game, () => this.data.assets, start.kept);

    // The cart's promises settle between ticks, and need their console there too.
    this.console.activate();
  }

  get tick(): number {
    return this.console.tick - this.firstTick;
  }

  boot(): void {
    const { code, sourceMap, kept } = this.start;
    const script = kept ? reportingClasses(code) : code;
    const console = {
      ...cartConsole(this.log),
      classes: (found: unknown[]) => this.keeper.learnClasses(found),
    };
    this.console.boot(() =>
      this.timed(loadCart(sourceMap ? withSourceMap(script, sourceMap) : script, console)),
    );
  }

  advance({ to, events, quietUntil, present }: AdvanceRequest): Shot[] {
    const cursor = new ReplayCursor(events);
    const deadline = performance.now() + SLICE_MILLISECONDS;
    const shots: Shot[] = [];

    while (this.tick < to) {
      this.timing = present !== undefined && this.tick >= present.from;
      this.assetsChanged = false;
      this.log.beginTick(this.tick < quietUntil);
      this.console.step(cursor.at(this.tick));

      if (this.timing || present?.hearsAll) this.hear();
      if (present && this.timing)
        shots.push(this.shoot(shots.length === 0 ? present : { ...present, buffer: undefined }));
      if (performance.now() > deadline) break;
    }
    this.log.beginTick(false);
    return shots;
  }

  /** The last tick again, drawn anew if its assets have changed. */
  redraw(present: Presentation): Shot {
    if (this.assetsChanged) this.aside(() => this.loop.render?.());
    this.assetsChanged = false;
    this.hear();
    return this.shoot(present);
  }

  layers(): Layer[] {
    return layersOf(this.console.game);
  }

  updateAssets(changes: readonly AssetChange[]): void {
    const before = new Set(this.data.assets);
    this.data = withAssets(this.data, changes);
    for (const entry of this.data.assets) if (!before.has(entry)) this.console.updateAsset(entry);
    this.assetsChanged = true;
  }

  takeMixes(): PackedMix<SoundOrigin>[] {
    return this.mixes.splice(0);
  }

  /** The saved data, if it has changed since the last call. */
  takeSave(): SavedData | undefined {
    const saved = this.unreportedSave;
    this.unreportedSave = undefined;
    return saved;
  }

  /** Runs cart code that is no part of a tick, as of the last one. The random numbers are put back, or replays would drift. */
  private aside<Result>(work: () => Result): Result {
    const { game } = this.console;
    const random = { ...game.random };

    this.log.beginTick(true);
    game.ticksDone--;
    const result = work();
    game.ticksDone++;
    Object.assign(game.random, random);
    this.log.beginTick(false);
    return result;
  }

  private hear(): void {
    this.mixes.push(this.packer.pack({ ...this.console.mix(), tick: this.tick - 1 }));
  }

  private watches(): Watch[] {
    const watched = [...this.console.game.watched].slice(0, MOST_WATCHES);
    return this.aside(() =>
      watched.map(([name, value]) => ({
        name: String(name).slice(0, LONGEST_WATCH),
        text: watchedText(value),
      })),
    );
  }

  /** The studio's overlays show beside the cart's own, and the cart never sees them set. */
  private shoot({ overlays, fps, revision, buffer }: Presentation): Shot {
    const shown = this.console.game.overlays;
    const own = { ...shown };
    for (const name of ["fps", "pipeline", "palette"] as const) shown[name] ||= overlays[name];

    const picture = packPicture(this.console.picture(fps), buffer);
    Object.assign(shown, own);
    return { tick: this.tick - 1, revision, picture, watches: this.watches(), ...this.costs };
  }

  private timed(cart: unknown): Cart {
    const run = (part: "update" | "render"): void => {
      const start = this.timing ? performance.now() : 0;
      this.loop[part]?.();
      if (this.timing) this.costs[part] = performance.now() - start;
    };

    return defineCart((game) => {
      this.loop = startCart(cart, game);
      return { update: () => run("update"), render: () => run("render") };
    });
  }
}
