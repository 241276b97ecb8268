// A cart that can be edited while it runs, and wound back. Only the studio runs carts this way; no export has any of it.

import { CART_MODULES, type CartConsole } from "../loading/load-cart";
import { applyEdit, runsTheSame } from "./edit";
import { globalsFor, helpersFor } from "./helpers";
import { LoopGuard, NO_LOOP } from "./loop-guard";
import { Modules } from "./modules";
import type { Program } from "./program";
import { IN_SETUP, type ModuleVersion } from "./site";
import { Snapshot } from "./snapshots/snapshot";
import type { Miss } from "./verdict";

export class LiveCart {
  readonly guard = new LoopGuard();
  /** What a snapshot need not look into. */
  readonly unchanging = new WeakSet<object>();

  private readonly now = { tick: IN_SETUP };
  private readonly modules: Modules;
  private readonly installed = new Map<string, ModuleVersion>();
  private lastSnapshot?: Snapshot;

  constructor(console: CartConsole) {
    const globals = globalsFor(console);
    this.modules = new Modules(helpersFor(this.guard, this.now), globals, this.unchanging);
    for (const shared of [...Object.values(globals), ...Object.values(CART_MODULES), Math, JSON, Reflect])
      this.unchanging.add(shared as object);
  }

  /** Runs the program's modules, and gives the entry file's default export. */
  load(program: Program): unknown {
    this.modules.link(program);
    this.modules.run(program.entry);
    this.noteVersions();
    return this.modules.get(program.entry).scope.default;
  }

  /** What the cart's own files have at their top level. */
  topLevelValues(): unknown[] {
    return [...this.modules.loaded.values()].flatMap(({ scope }) =>
      Object.values(Object.getOwnPropertyDescriptors(scope)).map(({ value }) => value),
    );
  }

  /** To be called for each round of promise jobs. It throws once a chain of them has gone on for too long. */
  turn(): void {
    this.guard.turn(this, 0, NO_LOOP);
  }

  /** To be called after the setup and after each tick, with the number of ticks done. */
  settle(tick: number): void {
    if (this.guard.fault) throw this.guard.fault;

    if (this.now.tick === IN_SETUP) {
      for (const { version } of this.modules.loaded.values())
        for (const site of version.sites) site.ranInSetup = site.ranAt === IN_SETUP;
    }
    this.now.tick = tick;
  }

  /** Takes note of lines that have moved, and says whether that is all that the program changes. */
  followLines({ modules }: Program): boolean {
    let isSame = true;
    for (const [id, source] of Object.entries(modules)) {
      const version = this.modules.loaded.get(id)?.version;
      if (version?.source === source) continue;

      if (version && runsTheSame(version.source, source))
        Object.assign(version, { source, outlines: JSON.parse(source.outline) });
      else isSame = false;
    }
    return isSame;
  }

  /** `state` is a snapshot of the game as it is. It throws what the new code throws. */
  edit(program: Program, state: Snapshot): Miss[] {
    // What a new variable's first value calls is as good as a part of the setup.
    const { tick } = this.now;
    this.now.tick = IN_SETUP;
    try {
      return applyEdit(this.modules, program, state.objects(), tick);
    } finally {
      this.now.tick = tick;
      this.noteVersions();
    }
  }

  /** `roots` are the console's own objects. */
  snapshot(roots: readonly unknown[]): Snapshot {
    this.lastSnapshot = new Snapshot(
      [...roots, this.modules.loaded, this.now],
      this.unchanging,
      this.lastSnapshot,
    );
    return this.lastSnapshot;
  }

  restore(snapshot: Snapshot): void {
    snapshot.restore();
    this.lastSnapshot = snapshot;
    for (const [id, { version }] of this.modules.loaded)
      if (this.installed.get(id) !== version) version.install();
    this.noteVersions();
  }

  private noteVersions(): void {
    for (const [id, { version }] of this.modules.loaded) {
      const before = this.installed.get(id);
      if (before) before.isCurrent = false;
      version.isCurrent = true;
      this.installed.set(id, version);
    }
  }
}
