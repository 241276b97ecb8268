// npm packages for a live build. Each is bundled by itself, so that importing another leaves the rest as they are.

import { statSync } from "node:fs";
import path from "node:path";
import { PACKAGE } from "../../../engine/live/program";
import { packageOf } from "../bundler/build-problems";
import { LANGUAGE, noAddresses } from "../bundler/cart-bundler";
import { engineImports } from "../bundler/engine-imports";
import { loadEsbuild } from "../bundler/load-esbuild";
import { ProjectSources } from "../bundler/project-sources";
import { type CompiledModule, compileModule } from "./compiler/compile";
import { TRANSLATION, withOwnPower } from "./translation";

export interface PackageBundle {
  id: string;
  compiled: CompiledModule;
  /** The names by which it is imported. Each is an export of the bundle. */
  names: string[];
  inputs: string[];
}

export class Packages {
  private known = new Map<string, { bundle: PackageBundle; stamp: string }>();
  private used = new Map<string, { bundle: PackageBundle; stamp: string }>();

  constructor(private readonly root: string) {}

  /** `imports` has, for each name, the folder of a file that imports it. Throws esbuild's failure, or an Unconvertible. */
  async bundle(imports: ReadonlyMap<string, string>): Promise<PackageBundle[]> {
    [this.known, this.used] = [this.used, new Map()];
    const all = [...imports];
    const packages = [...new Set(all.map(([name]) => packageOf(name)))];
    const apart = await Promise.all(
      packages.map((one) =>
        this.bundleOf(
          one,
          all.filter(([name]) => packageOf(name) === one),
        ),
      ),
    );

    // What two packages share must exist once, as it does in an export.
    const inputs = apart.flatMap((bundle) => bundle.inputs);
    return new Set(inputs).size === inputs.length ? apart : [await this.bundleOf("*", all)];
  }

  private stampsOf(inputs: readonly string[]): string {
    return String(
      inputs.map((input) => statSync(path.join(this.root, input), { throwIfNoEntry: false })?.ctimeMs),
    );
  }

  private async bundleOf(name: string, imports: [name: string, folder: string][]): Promise<PackageBundle> {
    const key = JSON.stringify([name, imports]);
    const known = this.known.get(key);
    const bundle =
      known && known.stamp === this.stampsOf(known.bundle.inputs)
        ? known.bundle
        : await this.build(name, imports);
    this.used.set(key, known?.bundle === bundle ? known : { bundle, stamp: this.stampsOf(bundle.inputs) });
    return bundle;
  }

  private async build(name: string, imports: [name: string, folder: string][]): Promise<PackageBundle> {
    const names = imports.map(([imported]) => imported);
    const contents = names.map(
      (one, index) =>
        `import * as p${index} from ${JSON.stringify(one)}; export { p${index} as ${JSON.stringify(one)} };`,
    );

    const { outputFiles, metafile } = await loadEsbuild().build({
      ...LANGUAGE,
      ...TRANSLATION,
      absWorkingDir: this.root,
      stdin: { contents: contents.join("\n"), resolveDir: path.join(this.root, imports[0][1]) },
      bundle: true,
      write: false,
      metafile: true,
      keepNames: true,
      plugins: [engineImports, noAddresses, new ProjectSources(this.root).plugin],
    });
    const inputs = Object.keys(metafile.inputs).filter((input) => input.includes("node_modules/"));
    return { id: PACKAGE + name, compiled: compileModule(withOwnPower(outputFiles[0].text)), names, inputs };
  }
}
