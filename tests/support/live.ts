// Carts in the studio's own form, built by the real bundler and played by the real worker, all in this process.
import { realpathSync } from "node:fs";
import { onTestFinished } from "vitest";
import { CartBundler } from "../../electron/host/bundler/cart-bundler";
import { LiveBundler } from "../../electron/host/live/live-bundler";
import { programChange } from "../../renderer/preview/messages/program-changes";
import { CartWorker } from "../../renderer/preview/worker/cart-worker";
import { makeFolder } from "./project";

export const SETTINGS = { title: "", width: 16, height: 16, scale: 1, tileSize: 8, color: "indexed" };
export const LOOK = { overlays: { fps: false, pipeline: false, palette: false }, fps: 60, revision: 0 };

/** Builds a project again and again, with `files` as the text in its editors. */
export function builderOf(folder = makeFolder({})) {
  const root = realpathSync(folder);
  const plain = new CartBundler(root);
  const live = new LiveBundler(root, plain);
  onTestFinished(() => plain.dispose());

  async function programOf(result) {
    const { program, problems } = await result;
    if (!program) throw new Error(JSON.stringify(problems));
    return program;
  }
  return {
    bundler: live,
    live: (files = {}) => programOf(live.build("main.ts", files)),
    plain: (files = {}) => programOf(live.buildPlain("main.ts", files)),
  };
}

/** One worker, driven as the preview drives it. */
export class LiveGame {
  lines = [];
  snapshots = [];
  tick = 0;
  private edits = [];
  private from;

  constructor(
    public program,
    { data = { settings: SETTINGS, assets: [] }, seed = 1, saved = {}, events = [] } = {},
  ) {
    this.events = events;
    this.worker = new CartWorker((message) => {
      if (message.type === "log") this.lines.push(message.text);
      else this.answer = message;
    });
    this.ask({ type: "start", program, data, seed, saved, isExact: true });
  }

  get crash() {
    return this.answer.type === "crashed" ? this.answer : undefined;
  }

  /** It goes in before the next tick. */
  edit(program) {
    const change = programChange(this.program, program);
    if (change) this.edits.push({ tick: this.tick, code: [change] });
    this.program = program;
  }

  goBackTo({ id, tick }) {
    [this.from, this.tick] = [id, tick];
  }

  /** Gives the last tick's shot. */
  play(ticks = 1, options = {}) {
    const to = this.tick + ticks;
    do {
      const { from, events } = this;
      this.from = undefined;
      const present = { ...LOOK, from: to - 1 };
      this.ask({
        type: "advance",
        from,
        to,
        events,
        edits: this.edits.splice(0),
        quietUntil: 0,
        present,
        ...options,
      });
    } while (this.tick < to && !this.crash);
    return this.answer.shots?.at(-1);
  }

  private ask(request) {
    this.worker.obey(request);
    this.tick = this.answer.tick ?? 0;
    this.snapshots.push(...(this.answer.snapshots ?? []));
    this.misses = this.answer.judged?.misses ?? this.misses;
  }
}
