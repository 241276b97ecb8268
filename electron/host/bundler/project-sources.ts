// Every file of a bundle is read here, from an editor or the disk, and none from outside the project.

import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Loader, OnLoadArgs, OnLoadResult, OnResolveArgs, OnResolveResult, Plugin } from "esbuild";
import { findGitMarks } from "../../../engine/formats/files/git-marks";
import { checkFileSize, LIMITS } from "../../../engine/formats/files/limits";
import { decodeText } from "../../../engine/formats/files/text";
import { importCandidates } from "../../../engine/formats/project/cart-rules";
import { collectProblems, type Problem } from "../../../engine/problems/problem";
import { nearestName, quoted } from "../../../engine/problems/wording";
import { projectPath, Refusal, resolveInside } from "../paths";

/** The text of files as they stand in the editors, by project path. */
export type Unsaved = Readonly<Record<string, string>>;

const LOADERS: Record<string, Loader> = {
  ".ts": "ts",
  ".js": "js",
  ".mts": "ts",
  ".mjs": "js",
  ".cts": "ts",
  ".cjs": "js",
  ".json": "json",
};

/** An import of a file by its path, and not of a package. */
export const OWN_IMPORT = /^(\.\.?($|[\\/])|[\\/]|[A-Za-z]:[\\/])/;

/** The last such comment counts, so this one keeps esbuild from reading a file that an earlier one names. */
const NO_SOURCE_MAP = "\n//# sourceMappingURL=none:";

export class ProjectSources {
  private unsaved: Unsaved = {};
  /** Where paths lead, for the length of one build. */
  private readonly checked = new Map<string, string>();

  private readonly files = new Map<string, boolean>();

  /** `root` is a real path. */
  constructor(private readonly root: string) {}

  readonly plugin: Plugin = {
    name: "project",
    setup: (build) => {
      build.onResolve({ filter: OWN_IMPORT }, (args) => this.resolve(args));
      build.onLoad({ filter: /^/, namespace: "file" }, (args) => this.load(args));
    },
  };

  /** To be called before each build. */
  begin(unsaved: Unsaved): void {
    this.unsaved = unsaved;
    this.checked.clear();
    this.files.clear();
  }

  /** The cart's own imports are resolved here, so that unsaved files count and no outer package.json does. */
  resolve({
    path: written,
    resolveDir,
  }: Pick<OnResolveArgs, "path" | "resolveDir">): OnResolveResult | undefined {
    if (projectPath(this.root, resolveDir).split("/").includes("node_modules")) return undefined;

    const target = path.resolve(resolveDir, written.replaceAll("\\", "/"));
    if (!this.inside(target)) return outside(written);

    const found = importCandidates(target, path.sep).find((file) => this.exists(file));
    if (!found) return failure(`the file ${quoted(written)} is not in the project. ${mend(written, target)}`);

    const real = this.inside(found);
    return real ? { path: real } : outside(written);
  }

  load({ path: file }: Pick<OnLoadArgs, "path">): OnLoadResult {
    if (!this.inside(file)) {
      return failure("this import leads outside the project. Install or copy it into the project's folder");
    }

    const name = projectPath(this.root, file);
    const loader = LOADERS[path.extname(file).toLowerCase()];
    if (!loader) {
      return failure(
        `${quoted(name)} is not TypeScript, JavaScript or JSON. List an asset in the wad, and get it from game.assets`,
      );
    }

    const problems: Problem[] = [];
    const text = this.unsaved[name] ?? collectProblems(problems, () => readText(file, name));
    if (text === undefined) return { errors: problems.map((detail) => ({ text: detail.message, detail })) };

    const namesMap = loader !== "json" && text.includes("sourceMappingURL");
    // Markers may stand in a string or a comment, so they are an error only where the file does not build.
    const marks = name.includes("node_modules/") ? undefined : findGitMarks(text, name);
    const warnings = marks && [{ text: marks.message, detail: { ...marks, severity: "warning" } }];
    return { contents: namesMap ? text + NO_SOURCE_MAP : text, loader, warnings };
  }

  private exists(file: string): boolean {
    const isThere =
      this.files.get(file) ?? (Object.hasOwn(this.unsaved, projectPath(this.root, file)) || isFile(file));
    this.files.set(file, isThere);
    return isThere;
  }

  private inside(file: string): string | undefined {
    try {
      const real = this.checked.get(file) ?? resolveInside(this.root, projectPath(this.root, file));
      this.checked.set(file, real);
      return real;
    } catch (error) {
      if (error instanceof Refusal) return undefined;
      throw error;
    }
  }
}

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function readText(file: string, name: string): string {
  checkFileSize(statSync(file).size, name, LIMITS.textBytes);
  return decodeText(readFileSync(file), name).text;
}

function failure(text: string): { errors: { text: string }[] } {
  return { errors: [{ text }] };
}

function outside(written: string): OnResolveResult {
  return failure(`${quoted(written)} is outside the project. Copy the file into the project's folder`);
}

function mend(written: string, target: string): string {
  const name = path.basename(target);
  const nearest = written.endsWith(name) ? nearestName(name, importableNames(target)) : undefined;
  return nearest ? `Did you mean ${quoted(written.slice(0, -name.length) + nearest)}?` : "Mend the path";
}

function importableNames(target: string): string[] {
  try {
    const names = readdirSync(path.dirname(target)).filter((name) => path.extname(name) in LOADERS);
    return path.extname(target) ? names : names.map((name) => path.parse(name).name);
  } catch {
    return [];
  }
}
