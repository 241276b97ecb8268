// What the page asks of the type checker. Paths are relative to the project, and offsets count UTF-16 units.

export interface Span {
  start: number;
  length: number;
}

export interface Edit extends Span {
  text: string;
}

export interface Location extends Span {
  path: string;
}

export interface Finding extends Span {
  severity: "error" | "warning" | "unused" | "deprecated";
  message: string;
}

export interface Completion {
  name: string;
  /** TypeScript's name for what it is, such as "method". */
  kind: string;
  sortText: string;
  insertText?: string;
  replaces?: Span;
  /** The module that accepting it imports it from. */
  source?: string;
  data?: unknown;
}

export interface Description {
  signature: string;
  /** Markdown. */
  documentation: string;
}

export interface Signatures {
  signatures: (Description & { parameters: Description[] })[];
  activeSignature: number;
  activeParameter: number;
}

export interface OutlineItem extends Span {
  name: string;
  kind: string;
  children: OutlineItem[];
}

export interface Indentation {
  tabSize: number;
  insertSpaces: boolean;
}

export interface Questions {
  /** Sets the text of files, and forgets those given as undefined. */
  update(files: Map<string, string | undefined>): void;
  read(path: string): string | undefined;

  check(path: string): Finding[];
  fixes(path: string, span: Span, indentation: Indentation): { title: string; edits: Edit[] }[];

  complete(path: string, offset: number, trigger?: string): Completion[];
  describeCompletion(
    path: string,
    offset: number,
    completion: Completion,
  ): (Description & { edits: Edit[] }) | undefined;
  describe(path: string, offset: number): (Description & Span) | undefined;
  signatures(path: string, offset: number): Signatures | undefined;

  definitions(path: string, offset: number): Location[];
  references(path: string, offset: number): Location[];
  renameTarget(path: string, offset: number): Span | { refusal: string };
  rename(path: string, offset: number, name: string): (Location & Edit)[] | { refusal: string };

  outline(path: string): OutlineItem[];
  format(path: string, span: Span, indentation: Indentation): Edit[];
  /** `type` is an index into `NAME_TYPES`. */
  classify(path: string): (Span & { type: number })[];
}

/** What a name can stand for, in TypeScript's order. */
export const NAME_TYPES = [
  "class",
  "enum",
  "interface",
  "namespace",
  "typeParameter",
  "type",
  "parameter",
  "variable",
  "enumMember",
  "property",
  "function",
  "method",
];

export interface Request {
  id: number;
  question: keyof Questions;
  inputs: unknown[];
}

export type Reply = { id: number; answer: unknown } | { id: number; failure: string };

/** Where the type checker finds the engine, as if it were a package. */
export const ENGINE_FOLDER = "node_modules/tortuga";

/** Whether the file is a declaration of the engine, of a package or of the language, and so not the user's. */
export function isLibrary(path: string): boolean {
  return /(^|\/)node_modules\//.test(path);
}

/** Where the type checker is given the types of the wad's data. */
export const DATA_TYPINGS = "node_modules/@tortuga/language/data.d.ts";
