import { type Cart, type CartLoop, defineCart, startCart } from "../../../engine/console/cart";
import { Console } from "../../../engine/console/console";
import type { AssetEntry } from "../../../engine/console/game-data";
import { loadCart } from "../../../engine/console/load-cart";
import { ReplayCursor } from "../../../engine/console/replay";
import type { Picture } from "../../../engine/graphics/picture";
import type { SavedData } from "../protocol";
import { cartConsole } from "./cart-console";
import type { CartLog } from "./cart-log";
import { packPicture } from "./pack-picture";
import type { AdvanceRequest, Presentation, StartRequest } from "./protocol";

/** How long it runs before it answers, which keeps progress moving and tells a slow cart from a hung one. */
const SLICE_MILLISECONDS = 50;

/** The one console of a worker, with the cart in it. The cart's errors are thrown as they are. */
export class CartRunner {
  private readonly console: Console;
  private loop: CartLoop = {};
  private unreportedSave?: SavedData;

  constructor(
    private readonly start: StartRequest,
    private readonly log: CartLog,
  ) {
    const onSave = (saved: SavedData): void => {
      this.unreportedSave = saved;
    };
    this.console = new Console({ data: start.data, seed: start.seed, saved: start.saved, onSave });

    // The cart's promises settle between ticks, and need their console there too.
    this.console.activate();
  }

  get tick(): number {
    return this.console.tick;
  }

  boot(): void {
    this.console.boot(() => this.keepingLoop(loadCart(this.start.code, cartConsole(this.log))));
  }

  advance({ to, events, quietUntil }: AdvanceRequest): void {
    const cursor = new ReplayCursor(events);
    const deadline = performance.now() + SLICE_MILLISECONDS;

    while (this.tick < to) {
      this.log.beginTick(this.tick < quietUntil);
      this.console.step(cursor.at(this.tick));
      if (performance.now() > deadline) break;
    }
    this.log.beginTick(false);
  }

  /** Draws the last tick again. The random numbers that this takes are put back, or replays would drift. */
  renderAgain(): void {
    const { game } = this.console;
    const random = { ...game.random };

    this.log.beginTick(true);
    game.ticksDone--;
    this.loop.render?.();
    game.ticksDone++;
    Object.assign(game.random, random);
    this.log.beginTick(false);
  }

  updateAssets(entries: readonly AssetEntry[]): void {
    for (const entry of entries) this.console.updateAsset(entry);
  }

  /** The studio's overlays show beside the cart's own, and the cart never sees them set. */
  picture({ overlays, fps, buffer }: Presentation): Picture {
    const shown = this.console.game.overlays;
    const own = { ...shown };
    for (const name of ["fps", "pipeline", "palette"] as const) shown[name] ||= overlays[name];

    const picture = packPicture(this.console.picture(fps), buffer);
    Object.assign(shown, own);
    return picture;
  }

  /** The saved data, if it has changed since the last call. */
  takeSave(): SavedData | undefined {
    const saved = this.unreportedSave;
    this.unreportedSave = undefined;
    return saved;
  }

  private keepingLoop(cart: unknown): Cart {
    return defineCart((game) => {
      this.loop = startCart(cart, game);
      return this.loop;
    });
  }
}
