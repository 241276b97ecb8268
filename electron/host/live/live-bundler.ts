// Builds a cart for the studio's preview: each file by itself, and only those that have changed.

import { createHash } from "node:crypto";
import path from "node:path";
import { Queue } from "../../../engine/base/queue";
import type { CartModule, Links, Program } from "../../../engine/live/program";
import { ENGINE_IMPORT, ENTRY_POINTS } from "../../../engine/loading/entry-points";
import type { Problem } from "../../../engine/problems/problem";
import { isBuildFailure } from "../bundler/build-problems";
import type { CartBundler } from "../bundler/cart-bundler";
import { OWN_IMPORT, ProjectSources, type Unsaved } from "../bundler/project-sources";
import type { LiveBuildResult } from "../contract";
import { projectPath } from "../paths";
import type { CompiledModule } from "./compiler/compile";
import { Unconvertible } from "./compiler/syntax";
import { Packages } from "./packages";
import { stampOf } from "./stamps";
import { type Translation, translate } from "./translation";

interface KnownFile extends Translation {
  text: string;
  /** Of the file on disk that the text came from. */
  stamp?: string;
}

/** A file of this build, with where each of its imports leads. */
interface FoundFile {
  known: KnownFile;
  targets: string[];
}

/** Only the plain bundler can say what is wrong, or else build it. */
class NeedsPlain extends Error {
  constructor(readonly obstacle?: Problem) {
    super();
  }
}

export class LiveBundler {
  private readonly sources: ProjectSources;
  private readonly packages: Packages;
  private readonly queue = new Queue();
  private files = new Map<string, KnownFile>();
  /** By folder and import, the file that it leads to. They hold until a file is added, moved or removed. */
  private readonly resolved = new Map<string, string>();
  private readonly folders = new Map<string, string | undefined>();
  private unsaved: Unsaved = {};
  private readonly linked = new WeakMap<CompiledModule, { module: CartModule; mark: string }>();

  /** `root` is a real path. */
  constructor(
    private readonly root: string,
    private readonly plain: CartBundler,
  ) {
    this.sources = new ProjectSources(root);
    this.packages = new Packages(root);
  }

  /** `held` has the mark of each module that the caller has, and those are not given again. */
  build(
    entry: string,
    unsaved: Unsaved = {},
    held: Readonly<Record<string, string>> = {},
  ): Promise<LiveBuildResult> {
    return this.queue.run(async () => {
      try {
        return await this.buildLive(entry, unsaved, held);
      } catch (error) {
        if (error instanceof NeedsPlain) return this.buildPlain(entry, unsaved, error.obstacle);
        if (!isBuildFailure(error) && !(error instanceof Unconvertible)) throw error;
        return this.buildPlain(entry, unsaved, {
          severity: "warning",
          file: entry,
          message: `${error.message} in a package`,
        });
      }
    });
  }

  async buildPlain(entry: string, unsaved: Unsaved, obstacle?: Problem): Promise<LiveBuildResult> {
    const { build, problems } = await this.plain.build(entry, unsaved);
    if (!build) return { problems };

    const module = { code: build.code, places: build.sourceMap, outline: "", links: "" };
    const program: Program = { entry, isPlain: true, modules: { [entry]: module } };
    const message = `this cart cannot be edited in place, because of ${obstacle?.message}. After an edit it is replayed`;
    return {
      program,
      marks: { [entry]: "" },
      problems: obstacle ? [...problems, { ...obstacle, message }] : problems,
    };
  }

  private async buildLive(
    entry: string,
    unsaved: Unsaved,
    held: Readonly<Record<string, string>>,
  ): Promise<LiveBuildResult> {
    this.begin(unsaved);
    const found = new Map<string, FoundFile>();
    const first = this.resolve(`./${entry}`, "");
    for (let wave = [first]; wave.length > 0; ) {
      await Promise.all(wave.map(async (file) => found.set(file, await this.find(file))));
      const next = wave.flatMap((file) => found.get(file)?.targets ?? []);
      wave = [...new Set(next)].filter((target) => target.startsWith("./") && !found.has(target));
    }

    const problems = [...found.keys()].sort().flatMap((file) => found.get(file)?.known.problems ?? []);
    if (problems.some(({ severity }) => severity === "error")) return { problems };
    this.files = new Map([...found].map(([file, { known }]) => [file, known]));
    checkNames(found);

    const modules: Record<string, CartModule> = {};
    const marks: Record<string, string> = {};
    const add = (id: string, compiled: CompiledModule, imports: Links["imports"]): void => {
      const { module, mark } = this.link(compiled, imports);
      marks[id] = mark;
      if (held[id] !== mark) modules[id] = module;
    };

    const homes = await this.addPackages(found, add);
    for (const [file, { known, targets }] of found) {
      const compiled = known.compiled as CompiledModule;
      const imports = targets.map((target, index) => ({
        ...(homes.has(target)
          ? { id: homes.get(target) as string, member: target }
          : { id: target.replace(/^\.\//, "") }),
        ...(compiled.requests[index].isLazy && { isLazy: true }),
      }));
      if (compiled.stars.some((star) => homes.has(targets[star])))
        throw new NeedsPlain({
          severity: "warning",
          file: file.slice(2),
          message: "an export * from a package",
        });
      add(file.slice(2), compiled, imports);
    }
    return { program: { entry: first.slice(2), modules }, marks, problems };
  }

  private begin(unsaved: Unsaved): void {
    const hasNewFiles = String(Object.keys(unsaved)) !== String(Object.keys(this.unsaved));
    if (hasNewFiles || [...this.folders].some(([folder, stamp]) => !stamp || stamp !== stampOf(folder))) {
      this.resolved.clear();
      this.folders.clear();
    }
    this.unsaved = unsaved;
    this.sources.begin(unsaved);
  }

  /** Gives the module that each imported name is in. */
  private async addPackages(
    found: ReadonlyMap<string, FoundFile>,
    add: (id: string, compiled: CompiledModule, imports: Links["imports"]) => void,
  ): Promise<Map<string, string>> {
    const imports = [...found].flatMap(([file, { targets }]) =>
      targets
        .filter((target) => !target.startsWith("./") && !ENGINE_IMPORT.test(target))
        .map((name) => [name, path.posix.dirname(file)] as const),
    );
    const bundles = await this.packages.bundle(new Map(imports.sort()));

    for (const { id, compiled } of bundles)
      add(
        id,
        compiled,
        compiled.requests.map((request) => ({ id: request.path })),
      );
    return new Map(bundles.flatMap(({ id, names }) => names.map((name) => [name, id])));
  }

  private link(compiled: CompiledModule, imports: Links["imports"]): { module: CartModule; mark: string } {
    const { code, outline, places, exports, stars } = compiled;
    const links = JSON.stringify({ imports, exports, stars } satisfies Links);
    const known = this.linked.get(compiled);
    if (known?.module.links === links) return known;

    const mark = createHash("sha1")
      .update(code)
      .update(outline)
      .update(places)
      .update(links)
      .digest("base64");
    const linked = { module: { code, outline, places, links }, mark };
    this.linked.set(compiled, linked);
    return linked;
  }

  /** A file of the project's is known here by its path after "./", which tells it from a package. */
  private resolve(written: string, folder: string): string {
    if (ENGINE_IMPORT.test(written) && !ENTRY_POINTS.has(written)) throw new NeedsPlain();
    if (!OWN_IMPORT.test(written)) return written;

    const key = `${folder}\n${written}`;
    const known = this.resolved.get(key);
    if (known) return known;

    const file = this.sources.resolve({ path: written, resolveDir: path.join(this.root, folder) })?.path;
    if (!file) throw new NeedsPlain();

    for (const start of [file, path.resolve(this.root, folder, written)]) {
      for (
        let outer = path.dirname(start);
        outer.length >= this.root.length && !this.folders.has(outer);
        outer = path.dirname(outer)
      )
        this.folders.set(outer, stampOf(outer));
    }
    const found = `./${projectPath(this.root, file)}`;
    this.resolved.set(key, found);
    return found;
  }

  private async read(file: string, last?: KnownFile): Promise<KnownFile> {
    const [name, place] = [file.slice(2), path.join(this.root, file)];
    const stamp = Object.hasOwn(this.unsaved, name) ? undefined : stampOf(place);
    if (stamp && stamp === last?.stamp) return last;

    const { contents: text, loader, warnings } = this.sources.load({ path: place });
    if (typeof text !== "string" || !loader) throw new NeedsPlain();
    const noticed = warnings?.map(({ detail }) => detail);
    return { ...(last?.text === text ? last : await translate(name, text, loader, noticed)), text, stamp };
  }

  private async find(file: string): Promise<FoundFile> {
    const known = await this.read(file, this.files.get(file));
    this.files.set(file, known);
    if (known.obstacle) throw new NeedsPlain(known.obstacle);

    return {
      known,
      targets: (known.compiled?.requests ?? []).map((request) =>
        this.resolve(request.path, path.posix.dirname(file)),
      ),
    };
  }
}

/** Throws if a file imports a name that another of the project's does not export. */
function checkNames(found: ReadonlyMap<string, FoundFile>): void {
  function exports(file: string, name: string, seen: Set<string>): boolean {
    const { known, targets = [] } = found.get(file) ?? {};
    if (!known?.compiled || name in known.compiled.exports) return true;
    if (seen.has(file) || name === "default") return false;

    seen.add(file);
    return known.compiled.stars.some((star) => exports(targets[star], name, seen));
  }

  for (const [file, { known, targets }] of found) {
    for (const [index, { names }] of (known.compiled?.requests ?? []).entries()) {
      const missing = names.find((name) => !exports(targets[index], name, new Set()));
      if (missing)
        throw new NeedsPlain({
          severity: "warning",
          file: file.slice(2),
          message: `its import of ${missing}`,
        });
    }
  }
}
