import { TICKS_PER_SECOND } from "../../base/clock";
import type { Game } from "../../console/game";
import { TaskGroup } from "../../console/time/task-group";
import type { Transition } from "./transitions";

/** One screen of a game, such as its title, a level or a pause menu. Every member is optional. */
export interface Scene {
  /** Called in each tick while this is the top scene. */
  update?(): void;
  /** Called in each tick while this scene can be seen. `isCovered` is true while an overlay lies on it. */
  draw?(isCovered: boolean): void;
  /** Called once, when it is taken off the stack. */
  leave?(): void;
  /** Whether the scene beneath it is drawn first, as under a pause menu. */
  readonly isOverlay?: boolean;
}

/** Sets a scene up. It is called when the scene's turn comes, which is once a transition has covered the screen. */
export type SceneMaker = (scenes: Scenes) => Scene;

interface Entry {
  scene: Scene;
  readonly tasks: TaskGroup;
  readonly onLeave?: (result: unknown) => void;
}

type Change =
  | { readonly kind: "go" | "push"; readonly make: SceneMaker; readonly onLeave?: Entry["onLeave"] }
  | { readonly kind: "pop"; readonly result: unknown };

function checkedMaker(make: SceneMaker): SceneMaker {
  if (typeof make === "function") return make;
  throw new TypeError("This takes a function that makes a scene: write () => level(2), and not level(2).");
}

function checkedScene(scene: Scene): Scene {
  if (typeof scene !== "object" || scene === null || "then" in scene) {
    throw new TypeError("A scene's function returns { update() {}, draw() {} }, and cannot be async.");
  }
  if ("render" in scene && !scene.draw) throw new TypeError("A scene draws in draw(), and not in render().");
  return scene;
}

/**
 * A stack of scenes, of which the top one runs. The waits, tweens and timers that a scene starts are its own:
 * they stand still while another scene covers it, and are cancelled when it is left.
 *
 * @example
 * const scenes = new Scenes(game, title);
 * scenes.update(); // in update
 * scenes.draw(); // in render
 */
export class Scenes {
  private readonly game: Game;
  /** Whatever made it, such as a scene of other `Scenes`, which its scenes pause and end with. */
  private readonly owner?: TaskGroup;
  private readonly stack: Entry[] = [];
  private changes: Change[] = [];
  private isApplying = false;
  private transition?: Transition;
  /** Of the transition, from 0 to 1. */
  private cover = 0;

  /** The first scene is made at once. */
  constructor(game: Game, first: SceneMaker) {
    this.game = game;
    this.owner = game.scheduler.group;
    this.go(first);
  }

  /** The top scene. */
  get current(): Scene {
    return this.stack[this.stack.length - 1].scene;
  }

  /**
   * Leaves every scene, and starts another.
   *
   * @example
   * scenes.go(title, fade());
   */
  go(make: SceneMaker, transition?: Transition): void {
    for (const change of this.changes.splice(0)) if (change.kind === "push") change.onLeave?.(undefined);
    this.ask({ kind: "go", make: checkedMaker(make) }, transition);
  }

  /**
   * Puts a scene over the current one, which waits. The promise gives what that scene passes to `pop`, or
   * undefined if it is left in another way.
   *
   * @example
   * const item = await scenes.push<string>(inventory);
   */
  push<Result = unknown>(make: SceneMaker, transition?: Transition): Promise<Result | undefined> {
    const change = {
      kind: "push" as const,
      make: checkedMaker(make),
      onLeave: undefined as Entry["onLeave"],
    };
    const left = this.game.promise<unknown>((resolve) => {
      change.onLeave = resolve;
    });
    this.ask(change, transition);
    return left as Promise<Result | undefined>;
  }

  /** Leaves the top scene, and goes on with the one beneath it. `result` goes to whoever pushed it. */
  pop(result?: unknown, transition?: Transition): void {
    const depthAfter = (depth: number, { kind }: Change): number =>
      kind === "go" ? 1 : depth + (kind === "push" ? 1 : -1);
    if (this.changes.reduce(depthAfter, this.stack.length) < 2) {
      throw new Error("There is no scene beneath this one to go back to. Use scenes.go() to start another.");
    }
    this.ask({ kind: "pop", result }, transition);
  }

  /** Runs the top scene for a tick. No scene runs while a transition is covering the screen. */
  update(): void {
    if (this.transition) this.advance(this.transition);
    if (this.changes.length > 0) return;

    const { scene, tasks } = this.stack[this.stack.length - 1];
    tasks.run(() => scene.update?.());
  }

  /** Draws the top scene over those that show through it, and then any transition. */
  draw(): void {
    const bottom = this.stack.findLastIndex(({ scene }) => !scene.isOverlay);
    const shown = this.stack.slice(Math.max(bottom, 0));
    for (const [index, { scene, tasks }] of shown.entries())
      tasks.run(() => scene.draw?.(index < shown.length - 1));
    if (!this.transition || this.cover === 0) return;

    const { screen } = this.game;
    const { camera, pattern } = screen;
    screen.camera = { x: 0, y: 0 };
    screen.pattern = undefined;
    this.transition.draw(screen, this.cover, this.changes.length === 0);
    screen.camera = camera;
    screen.pattern = pattern;
  }

  private ask(change: Change, transition?: Transition): void {
    if (transition && typeof transition.draw !== "function") {
      throw new TypeError("A transition is made by a call: write fade(), and not fade.");
    }

    const isWaiting = this.changes.length > 0;
    this.changes.push(change);

    // A scene that asks for another while it is being made is answered as soon as it has been.
    if (this.isApplying || isWaiting) return;
    if (transition) {
      this.transition = transition;
      this.pauseCovered();
    } else this.applyChanges();
  }

  private advance({ seconds }: Transition): void {
    const step = 1 / Math.max(Math.round((seconds * TICKS_PER_SECOND) / 2) || 0, 1);
    const cover = this.cover + (this.changes.length > 0 ? step : -step);

    // Half a step of slack takes up the rounding of the sums.
    this.cover = cover > 1 - step / 2 ? 1 : cover < step / 2 ? 0 : cover;
    if (this.cover === 1) this.applyChanges();
    if (this.cover === 0) this.transition = undefined;
  }

  private applyChanges(): void {
    this.isApplying = true;
    try {
      for (let change = this.changes.shift(); change; change = this.changes.shift()) this.apply(change);
    } finally {
      this.isApplying = false;
    }
    this.pauseCovered();
  }

  private apply(change: Change): void {
    if (change.kind === "pop") {
      this.leaveTop(change.result);
      return;
    }
    while (change.kind === "go" && this.stack.length > 0) this.leaveTop(undefined);

    const entry: Entry = { scene: {}, tasks: new TaskGroup(this.game, this.owner), onLeave: change.onLeave };
    this.stack.push(entry);
    entry.scene = checkedScene(entry.tasks.run(() => change.make(this)));
  }

  private leaveTop(result: unknown): void {
    const { scene, tasks, onLeave } = this.stack[this.stack.length - 1];
    tasks.run(() => scene.leave?.());
    tasks.cancel();
    this.stack.pop();
    onLeave?.(result);
  }

  private pauseCovered(): void {
    const running = this.changes.length > 0 ? undefined : this.stack.at(-1);
    for (const entry of this.stack) entry.tasks.isPaused = entry !== running;
  }
}
