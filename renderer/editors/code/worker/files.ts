import { libFileMap } from "monaco-editor/languages/features/typescript/lib/lib";
import { typescript } from "monaco-editor/languages/features/typescript/lib/typescriptServices";
import { CART_GLOBALS, COMPILER_OPTIONS } from "../../../../engine/formats/project/cart-rules";
import { DATA_TYPINGS, ENGINE_FOLDER, isLibrary } from "./protocol";

const LANGUAGE_FOLDER = "/node_modules/@tortuga/language";
const GLOBALS_FILE = `${LANGUAGE_FOLDER}/globals.d.ts`;

/** The engine's entry points are always in the program, so that their names can be imported by completion. */
function isRoot(file: string): boolean {
  if (file.startsWith(`/${ENGINE_FOLDER}/`)) return file.endsWith("/index.d.ts");
  return (
    file === GLOBALS_FILE || file === `/${DATA_TYPINGS}` || (!isLibrary(file) && /\.[cm]?[jt]sx?$/.test(file))
  );
}

/** The project as a disk in memory, with its root at "/". Its methods are those of TypeScript's host. */
export class Files {
  private readonly files = new Map<string, { text: string; version: number }>();
  private readonly options = typescript.convertCompilerOptionsFromJson(COMPILER_OPTIONS, "/").options;
  private version = 0;
  private listingChanged = false;

  constructor() {
    for (const [name, text] of Object.entries(libFileMap)) this.write(`${LANGUAGE_FOLDER}/${name}`, text);
    this.write(GLOBALS_FILE, CART_GLOBALS);
  }

  write(file: string, text: string | undefined): void {
    this.version++;
    if (text === undefined || !this.files.has(file) || file.endsWith("/package.json"))
      this.listingChanged = true;

    if (text === undefined) this.files.delete(file);
    else this.files.set(file, { text, version: this.version });
  }

  /** Whether imports may now lead elsewhere, which TypeScript does not notice in files that are unchanged. */
  takeListingChange(): boolean {
    const changed = this.listingChanged;
    this.listingChanged = false;
    return changed;
  }

  getCompilationSettings = (): object => this.options;
  getCurrentDirectory = (): string => "/";
  getDefaultLibFileName = (): string => `${LANGUAGE_FOLDER}/lib.d.ts`;
  getNewLine = (): string => "\n";
  useCaseSensitiveFileNames = (): boolean => true;

  /** TypeScript would suggest imports only from the packages listed there, and no project lists the engine. */
  getPackageJsonsVisibleToFile = (): unknown[] => [];

  getProjectVersion = (): string => String(this.version);
  getScriptFileNames = (): string[] => [...this.files.keys()].filter(isRoot);
  getScriptVersion = (file: string): string => String(this.files.get(file)?.version);

  getScriptSnapshot = (file: string): unknown => {
    const text = this.readFile(file);
    return text === undefined ? undefined : typescript.ScriptSnapshot.fromString(text);
  };

  readFile = (file: string): string | undefined => this.files.get(file)?.text;
  fileExists = (file: string): boolean => this.files.has(file);

  readDirectory = (folder: string, extensions: string[] = [""]): string[] =>
    this.under(folder)
      .filter((name) => !name.includes("/") && extensions.some((extension) => name.endsWith(extension)))
      .map((name) => folder.replace(/\/?$/, "/") + name);

  getDirectories = (folder: string): string[] => {
    const nested = this.under(folder).filter((name) => name.includes("/"));
    return [...new Set(nested.map((name) => name.split("/")[0]))];
  };

  private under(folder: string): string[] {
    const prefix = folder.replace(/\/?$/, "/");
    return [...this.files.keys()]
      .filter((file) => file.startsWith(prefix))
      .map((file) => file.slice(prefix.length));
  }
}
