import { pathToFileURL } from "node:url";
import { PUBLIC_ENTRY_POINTS } from "../../engine/loading/entry-points";
import { type Declaration, type Module, readModule } from "./declarations";

export interface ApiEntry extends Declaration {
  /** What a cart imports it from. Undefined for a type that only appears in the signatures of others. */
  entryPoint?: string;
  /** Whether a cart can import it as a value, and so call or construct it. */
  isValue: boolean;
}

const WORD = /\b[A-Za-z]\w*/g;

function withoutComments(signature: string): string {
  return signature.replace(/\/\*.*?\*\//gs, "").replace(/\s+/g, " ");
}

class Typings {
  private readonly modules = new Map<string, Module>();

  module(file: string): Module {
    const module = this.modules.get(file) ?? readModule(file);
    this.modules.set(file, module);
    return module;
  }

  find(file: string, name: string): Declaration | undefined {
    const { declared, imported, reexported, included } = this.module(file);
    const link = imported.get(name) ?? reexported.get(name);
    if (link) return this.find(link.file, link.name);
    return declared.get(name) ?? included.map((other) => this.find(other, name)).find(Boolean);
  }

  exportsOf(file: string): string[] {
    const { reexported, included } = this.module(file);
    return [...reexported.keys(), ...included.flatMap((other) => this.exportsOf(other))];
  }

  /** What its signatures name. */
  usedBy({ file, signature, members }: Declaration): Declaration[] {
    const code = withoutComments([signature, ...members.map((member) => member.signature)].join("\n"));
    const types = (code.match(WORD) ?? []).filter((word) => /^[A-Z]/.test(word));
    return types.flatMap((name) => this.find(file, name) ?? []);
  }
}

/** Every name that a cart can import, and every type that those lead to. The build must have run. */
export async function readPublicApi(): Promise<ApiEntry[]> {
  const typings = new Typings();
  const entries = new Map<Declaration, ApiEntry[]>();

  for (const [entryPoint, file] of PUBLIC_ENTRY_POINTS) {
    const values = await import(pathToFileURL(`engine/${file}.ts`).href);
    for (const name of typings.exportsOf(file)) {
      const declaration = typings.find(file, name);
      if (!declaration) throw new Error(`${entryPoint} exports ${name}, which has no declaration.`);

      const entry = { ...declaration, entryPoint, isValue: name in values };
      entries.set(declaration, [...(entries.get(declaration) ?? []), entry]);
    }
  }

  // A base class that is not exported is an internal matter, so its members count as its heirs' own.
  function flattened(declaration: Declaration): Declaration {
    const base = typings.find(declaration.file, declaration.bases[0]);
    if (!base || entries.has(base)) return declaration;

    const { bases, members, signature } = flattened(base);
    const inherited = members.filter(({ name }) => !declaration.members.some((own) => own.name === name));
    return {
      ...declaration,
      bases,
      members: [...declaration.members, ...inherited],
      signature: declaration.signature.replace(
        ` extends ${base.name}`,
        signature.match(/ extends .*/)?.[0] ?? "",
      ),
    };
  }
  for (const [declaration, names] of entries)
    for (const entry of names) Object.assign(entry, flattened(declaration));

  // A map's loop also visits what is added to it on the way.
  for (const [entry] of entries.values()) {
    for (const used of typings.usedBy(entry))
      if (!entries.has(used)) entries.set(used, [{ ...used, isValue: false }]);
  }

  // Nobody can construct what they cannot import.
  return [...entries.values()]
    .flat()
    .map((entry) => ({
      ...entry,
      members: entry.members.filter(({ name }) => entry.isValue || name !== "constructor"),
    }))
    .sort(
      (one, other) => one.name.localeCompare(other.name, "en") || one.file.localeCompare(other.file, "en"),
    );
}

/** A line for each name and member, with its type. */
export function snapshotOf(api: ApiEntry[]): string[] {
  return api.flatMap(({ name, entryPoint = "(not exported)", isValue, signature, members }) => [
    `${entryPoint} ${isValue ? "value" : "type"} ${withoutComments(signature)}`,
    ...members.map((member) => `${entryPoint} ${name}: ${withoutComments(member.signature)}`).sort(),
  ]);
}
