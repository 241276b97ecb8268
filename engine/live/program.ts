// A cart as the studio builds it: one module for each file, so that an edit is only the files that changed.
// docs/preview-internals.md describes how the host's compiler and this folder fit together.

import { TIMING_GLOBALS } from "../loading/entry-points";

/** Each part is text, so that a module is cheap to send and to compare, and a run keeps only what an edit changed. */
export interface CartModule {
  /** The body of a function that takes a `ModuleKit`, and gives a `SiteCode` for each site. */
  code: string;
  /** A list of `SiteOutline`s as JSON, each after its parent. */
  outline: string;
  /** `Links` as JSON. */
  links: string;
  /** Where the code came from: for each mark, the steps in offset, line and column from the mark before. */
  places: string;
}

export interface Program {
  entry: string;
  /** By project path. A package's name starts with `PACKAGE`. */
  modules: Readonly<Record<string, CartModule>>;
  /** One module with the bundle as it is exported, and its source map as `places`. It cannot be edited in place. */
  isPlain?: boolean;
}

export const PACKAGE = "npm:";

/** An export is a variable of the module, or a name of one of its imports, or with no name all of that import. */
export type ExportLink = { slot: string } | { from: number; name?: string };

export interface Links {
  /** In the order in which they run. A package with several entry points exports each under its `member`. */
  imports: { id: string; member?: string; isLazy?: boolean }[];
  exports: Record<string, ExportLink>;
  /** The imports that `export *` names. */
  stars: number[];
}

/** Code with its functions cut out, as it is compared between builds. */
export interface Excerpt {
  line: number;
  text: string;
}

/** A variable, or a field of a class, with what it starts as. */
export interface ValueOutline extends Excerpt {
  /** A private field's starts with #. Empty for a statement that is harmless to run late, such as `game.watch`. */
  name: string;
  isConstant?: boolean;
  /** Whether a function, or another file, reads it. */
  isShared?: boolean;
  /** Whether it is worked out from other variables. */
  isDerived?: boolean;
  /** The lines of its fields, by path, such as ".jump.speed". */
  lines?: Record<string, number>;
}

export interface MemberOutline {
  /** A number stands for one of the class's computed names. */
  name: string | number;
  kind: "method" | "get" | "set";
  isStatic: boolean;
  site: number;
}

/** A place in the source that outlives edits: a function, a class, or a block whose variables a function can see. */
export interface SiteOutline {
  kind:
    | "module"
    | "function"
    | "generator"
    | "enum"
    | "class"
    | "constructor"
    | "fields"
    | "statics"
    | "block";
  parent: number;
  /** What it is called where it stands. One with no name of its own has a bracket in it. */
  key: string;
  line: number;
  /** Of all of its text but its name. */
  hash: number;
  parameters: string[];
  statements: Excerpt[];
  values: ValueOutline[];
  members: MemberOutline[];
}

/** What a cart gets from the console in place of the platform's own. */
export const REPLACED_GLOBALS = [
  "Math",
  "Date",
  "performance",
  "console",
  "Proxy",
  "WeakMap",
  "WeakSet",
  ...TIMING_GLOBALS,
] as const;
