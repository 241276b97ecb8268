import type { Source } from "../problems/source";
import { quoted } from "../problems/wording";
import type { Constant, Routine, Variable } from "./program";
import type { Name } from "./syntax";

export type Meaning =
  | { is: "constant"; value: Constant }
  | { is: "variable"; variable: Variable; name: Name; isUsed?: boolean }
  /** It is checked when it is first asked for. */
  | { is: "function"; routine(at: number): Routine };

/** The names of one block, within those of the blocks round it. */
export class Scope {
  readonly names = new Map<string, Meaning>();

  constructor(
    readonly source: Source,
    private readonly outer?: Scope,
  ) {}

  inner(): Scope {
    return new Scope(this.source, this);
  }

  find(name: string): Meaning | undefined {
    return this.names.get(name) ?? this.outer?.find(name);
  }

  known(): string[] {
    return [...this.names.keys(), ...(this.outer?.known() ?? [])];
  }

  declare({ name, at }: Name, meaning: Meaning): void {
    if (this.names.has(name))
      throw this.source.error(at, `${quoted(name)} is already declared here. Choose another name`);
    if (name !== "_") this.names.set(name, meaning);
  }
}
