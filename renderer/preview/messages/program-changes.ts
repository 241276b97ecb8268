// The difference between two builds. A run keeps one for each edit, so it holds only the text that changed.
import type { CartModule, Program } from "../../../engine/live/program";

/** `text` takes the place of all but so many characters at either end. */
interface Splice {
  head: number;
  tail: number;
  text: string;
}

type ModuleChange = Partial<Record<keyof CartModule, Splice>>;

export interface ProgramChange extends Omit<Program, "modules"> {
  /** Null for a module that is gone. */
  modules: Record<string, ModuleChange | null>;
}

export const NO_PROGRAM: Program = { entry: "", modules: {} };

const PARTS = ["code", "outline", "links", "places"] as const;

function spliceOf(before: string, after: string): Splice {
  const shortest = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shortest && before[head] === after[head]) head++;
  while (head + tail < shortest && before[before.length - 1 - tail] === after[after.length - 1 - tail])
    tail++;
  return { head, tail, text: after.slice(head, after.length - tail) };
}

function spliced(before: string, { head, tail, text }: Splice): string {
  return before.slice(0, head) + text + before.slice(before.length - tail);
}

/** Undefined if they are the same. */
export function programChange(before: Program, after: Program): ProgramChange | undefined {
  const modules: ProgramChange["modules"] = {};
  for (const id of Object.keys(before.modules)) if (!(id in after.modules)) modules[id] = null;

  for (const [id, module] of Object.entries(after.modules)) {
    const old: Partial<CartModule> = before.modules[id] ?? {};
    const parts = PARTS.filter((part) => old[part] !== module[part]);
    if (parts.length > 0)
      modules[id] = Object.fromEntries(parts.map((part) => [part, spliceOf(old[part] ?? "", module[part])]));
  }

  const isSame = Object.keys(modules).length === 0 && before.entry === after.entry;
  return isSame ? undefined : { entry: after.entry, isPlain: after.isPlain, modules };
}

export function withChange(program: Program, change: ProgramChange): Program {
  const modules = { ...program.modules };
  for (const [id, splices] of Object.entries(change.modules)) {
    const module = { ...modules[id] };
    for (const part of PARTS) if (splices?.[part]) module[part] = spliced(module[part] ?? "", splices[part]);

    if (splices) modules[id] = module;
    else delete modules[id];
  }
  return { ...change, modules };
}

/** Whether it leaves the program doing the same, as a comment does. */
export function onlyMovesLines({ modules }: ProgramChange): boolean {
  const changes = Object.values(modules);
  return changes.length > 0 && changes.every((change) => change && !change.code && !change.links);
}
