import { MixPacker, type PackedMix } from "../../../engine/audio/mix-wire";
import type { SoundOrigin } from "../../../engine/audio/sound-data";
import { type Cart, type CartLoop, defineCart, startCart } from "../../../engine/console/cart";
import { Console } from "../../../engine/console/console";
import { deviceRequests } from "../../../engine/console/device-requests";
import { ReplayCursor } from "../../../engine/console/replay";
import { chooseStart } from "../../../engine/console/start-place";
import { warnOfNativePromises } from "../../../engine/console/time/native-promises";
import { LiveCart } from "../../../engine/live/live-cart";
import type { Program } from "../../../engine/live/program";
import { loadCart } from "../../../engine/loading/load-cart";
import { keyNameChecker } from "../../../engine/problems/key-names";
import { WebGlGpu } from "../../../engine/web/gpu/web-gpu";
import type { Layer, SavedData, Watch } from "../messages/frame-messages";
import { LONGEST_SECONDS, LONGEST_WATCH, MOST_WATCHES } from "../messages/limits";
import type {
  AdvanceRequest,
  Done,
  Edit,
  Errands,
  Presentation,
  RedrawRequest,
  Shot,
  StartRequest,
} from "../messages/worker-messages";
import { cartConsole } from "./cart-console";
import type { CartLog } from "./cart-log";
import { reportingClasses, withSourceMap } from "./cart-script";
import { formatLog } from "./format-log";
import { GameStates } from "./game-states";
import { Keeper } from "./keeping/keeper";
import { layersOf } from "./layers";
import { MapWatch } from "./map-watch";
import { packPicture } from "./pack-picture";

/** How long it runs before it answers, which keeps progress moving and tells a slow cart from a hung one. */
const SLICE_MILLISECONDS = 50;

const UNSEEN = { isUnseen: true };

const TOO_LONG = {
  setup: `The game was stopped because its setup ran for over ${LONGEST_SECONDS.setup} seconds, in this loop. Does it ever end?`,
  tick: `The game was stopped because a tick ran for over ${LONGEST_SECONDS.tick} seconds, in this loop. Does it ever end?`,
};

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
  private readonly packer = new MixPacker<SoundOrigin>();
  private readonly mixes: PackedMix<SoundOrigin>[] = [];
  private readonly live?: LiveCart;
  private readonly states: GameStates;
  private readonly mapWatch: MapWatch;
  private loop: CartLoop = {};
  private timing = false;
  private isPatient = false;
  /** Whether what is running has been seen before. */
  private isQuiet = false;
  private unreportedSave?: SavedData;

  constructor(
    private readonly start: StartRequest,
    private readonly log: CartLog,
  ) {
    const onSave = (saved: SavedData): void => {
      if (!this.isQuiet) this.unreportedSave = saved;
    };
    this.console = new Console({
      data: start.data,
      seed: start.seed,
      startTime: start.startTime,
      saved: start.saved,
      onSave,
      gpu: start.isExact ? undefined : new WebGlGpu(),
    });
    this.mapWatch = new MapWatch(this.console.game);
    this.console.game.mapObserver = this.mapWatch;
    if (start.start) chooseStart(this.console.game, start.start);
    this.firstTick = start.kept?.tick ?? 0;
    this.console.game.ticksDone = this.firstTick;
    this.keeper = new Keeper(this.console.game, () => this.states.version.data.assets, start.kept);

    // What a quiet tick logs is dropped, so a name counts as told only once it is asked for in a new one.
    const warn = (message: string): void =>
      log.write("warn", [`${message[0].toUpperCase()}${message.slice(1)}.`]);
    const checkKeyName = keyNameChecker(warn);
    this.console.game.warn = (message) => {
      if (!this.isQuiet) warn(message);
      return !this.isQuiet;
    };
    this.console.game.inputState.keys.onName = (name) => this.isQuiet || checkKeyName(name);

    const { gpu } = this.console.game;
    this.live = start.program.isPlain ? undefined : new LiveCart(cartConsole(log));
    this.console.game.scheduler.onTurn = () => this.live?.turn();
    warnOfNativePromises(this.console.game.scheduler, (message) => log.write("warn", [message]));
    if (gpu) this.live?.unchanging.add(gpu);
    this.states = new GameStates(
      this.console,
      this.live,
      () => this.tick,
      () => [this.console.game, this.loop],
      start.program,
      start.data,
    );
  }

  get tick(): number {
    return this.console.tick - this.firstTick;
  }

  get program(): Program {
    return this.states.version.program;
  }

  /** Whether it has been edited since its last tick. */
  get isUndrawn(): boolean {
    return this.states.version.isUndrawn;
  }

  /** To be called before each request. */
  prepare({ forget = [], isPatient = false }: Errands): void {
    // The cart's code runs between ticks too, and needs its console there.
    this.console.activate();
    this.states.forget(forget);
    this.isPatient = isPatient;
  }

  boot(): void {
    this.isQuiet = this.start.isQuiet === true;
    this.allow("setup");
    this.console.boot(() => this.timed(this.live ? this.loadLive(this.live) : this.loadPlain()));
    this.live?.settle(0);
  }

  advance({
    from,
    to,
    events,
    edits,
    quietUntil,
    present,
    hastyMilliseconds,
    snapshotAt,
    wantsSaved,
  }: AdvanceRequest): Shot[] {
    const cursor = new ReplayCursor(events);
    const waiting = [...edits];
    const shots: Shot[] = [];
    if (from !== undefined) this.states.restore(from);

    for (const deadline = performance.now() + SLICE_MILLISECONDS; this.tick < to; ) {
      this.timing = present !== undefined && this.tick >= present.from;
      this.isQuiet = this.tick < quietUntil;
      this.log.beginTick(this.isQuiet);
      this.allow("tick", this.isQuiet ? undefined : hastyMilliseconds);

      while (waiting[0]?.tick <= this.tick) this.states.apply(waiting.shift() as Edit);
      this.states.beginTick(this.tick === snapshotAt);
      this.mapWatch.beginDrawing();
      this.console.step(cursor.at(this.tick), this.timing ? undefined : UNSEEN);
      this.mapWatch.endTick();
      this.settle();

      if (this.timing || present?.hearsAll) this.hear();
      if (present && this.timing)
        shots.push(this.shoot(shots.length === 0 ? present : { ...present, buffer: undefined }));
      if (performance.now() > deadline) break;
    }

    if (wantsSaved && !this.isQuiet) this.unreportedSave = this.console.game.storage.all();
    this.log.beginTick(false);
    return shots;
  }

  /** The last tick again, drawn anew if it has been edited since. */
  redraw({ from, edits, present }: RedrawRequest): Shot {
    this.isQuiet = true;
    if (from !== undefined) this.states.restore(from);
    this.allow("tick");
    for (const edit of edits) this.states.apply(edit);

    this.hear();
    if (!this.isUndrawn) return this.shoot(present);
    return this.states.aside(() => {
      this.mapWatch.beginDrawing();
      this.asOfLastTick(() => this.loop.render?.());
      return this.shoot(present);
    });
  }

  layers(): Layer[] {
    return layersOf(this.console.game);
  }

  /** All that has happened since the last call. */
  takeNews(): Pick<Done, "edits" | "snapshots" | "judged" | "mixes" | "saved"> {
    const saved = this.unreportedSave;
    this.unreportedSave = undefined;
    return {
      ...this.states.takeNews(),
      edits: this.states.version.edits,
      mixes: this.mixes.splice(0),
      saved,
    };
  }

  private loadLive(live: LiveCart): unknown {
    const cart = live.load(this.program);
    if (this.start.kept) this.keeper.learnClasses(live.topLevelValues());
    return cart;
  }

  private loadPlain(): unknown {
    const { code, places } = this.program.modules[this.program.entry];
    const console = {
      ...cartConsole(this.log),
      classes: (found: unknown[]) => this.keeper.learnClasses(found),
    };
    return loadCart(withSourceMap(this.start.kept ? reportingClasses(code) : code, places), console);
  }

  private allow(stage: keyof typeof LONGEST_SECONDS, milliseconds = LONGEST_SECONDS[stage] * 1000): void {
    this.live?.guard.allow(this.isPatient ? Number.POSITIVE_INFINITY : milliseconds, TOO_LONG[stage]);
  }

  /** An endless loop whose error the cart caught still belongs to that tick. */
  private settle(): void {
    try {
      this.live?.settle(this.tick);
    } catch (error) {
      this.console.game.ticksDone--;
      throw error;
    }
  }

  /** Runs cart code that is no part of a tick, as of the last one. The random numbers are put back, or replays would drift. */
  private asOfLastTick<Result>(work: () => Result): Result {
    const { game } = this.console;
    const random = { ...game.random };

    this.log.beginTick(true);
    game.ticksDone--;
    try {
      return work();
    } finally {
      game.ticksDone++;
      Object.assign(game.random, random);
      this.log.beginTick(false);
    }
  }

  private hear(): void {
    this.mixes.push(this.packer.pack({ ...this.console.mix(), tick: this.tick - 1 }));
  }

  private watches(): Watch[] {
    const watched = [...this.console.game.watched].slice(0, MOST_WATCHES);
    return this.asOfLastTick(() =>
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
    return {
      tick: this.tick - 1,
      revision,
      picture,
      requests: deviceRequests(this.console.game),
      watches: this.watches(),
      onMaps: this.mapWatch.report(),
      startUse: this.mapWatch.startUse,
      ...this.costs,
    };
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
