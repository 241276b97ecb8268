// TypeScript's language service as Monaco ships it, which is without typings. This is the part that we use.

declare module "monaco-editor/languages/features/typescript/lib/lib" {
  export const libFileMap: Record<string, string>;
}

declare module "monaco-editor/languages/features/typescript/lib/typescriptServices" {
  export interface TextSpan {
    start: number;
    length: number;
  }

  export interface FileSpan {
    fileName: string;
    textSpan: TextSpan;
  }

  export interface DisplayPart {
    kind: string;
    text: string;
  }

  export interface Documented {
    documentation?: DisplayPart[];
    tags?: { name: string; text?: DisplayPart[] }[];
  }

  export interface Diagnostic extends TextSpan {
    /** 0 is a warning, 1 an error and 2 a suggestion. */
    category: number;
    code: number;
    messageText: unknown;
    reportsUnnecessary?: unknown;
    reportsDeprecated?: unknown;
  }

  export interface TextChange {
    span: TextSpan;
    newText: string;
  }

  export interface CodeAction {
    description: string;
    changes: { fileName: string; textChanges: TextChange[] }[];
  }

  export interface CompletionEntry {
    name: string;
    kind: string;
    sortText: string;
    insertText?: string;
    replacementSpan?: TextSpan;
    /** The module that it would be imported from. */
    source?: string;
    data?: unknown;
  }

  export interface SignatureItem extends Documented {
    prefixDisplayParts: DisplayPart[];
    suffixDisplayParts: DisplayPart[];
    parameters: (Documented & { displayParts: DisplayPart[] })[];
  }

  export interface NavigationTree {
    text: string;
    kind: string;
    spans: TextSpan[];
    childItems?: NavigationTree[];
  }

  export interface LanguageService {
    cleanupSemanticCache(): void;
    getSyntacticDiagnostics(file: string): Diagnostic[];
    getSemanticDiagnostics(file: string): Diagnostic[];
    getSuggestionDiagnostics(file: string): Diagnostic[];
    getCodeFixesAtPosition(
      file: string,
      start: number,
      end: number,
      codes: number[],
      format: object,
      preferences: object,
    ): CodeAction[];
    getCompletionsAtPosition(
      file: string,
      offset: number,
      preferences: object,
    ): { entries: CompletionEntry[] } | undefined;
    getCompletionEntryDetails(
      file: string,
      offset: number,
      name: string,
      format: object,
      source: string | undefined,
      preferences: object,
      data: unknown,
    ): (Documented & { displayParts: DisplayPart[]; codeActions?: CodeAction[] }) | undefined;
    getQuickInfoAtPosition(
      file: string,
      offset: number,
    ): (Documented & { textSpan: TextSpan; displayParts?: DisplayPart[] }) | undefined;
    getSignatureHelpItems(
      file: string,
      offset: number,
      options: object,
    ): { items: SignatureItem[]; selectedItemIndex: number; argumentIndex: number } | undefined;
    getDefinitionAtPosition(file: string, offset: number): FileSpan[] | undefined;
    getReferencesAtPosition(file: string, offset: number): FileSpan[] | undefined;
    getRenameInfo(
      file: string,
      offset: number,
      preferences: object,
    ): { canRename: true; triggerSpan: TextSpan } | { canRename: false; localizedErrorMessage: string };
    findRenameLocations(
      file: string,
      offset: number,
      inStrings: boolean,
      inComments: boolean,
      preferences: object,
    ): (FileSpan & { prefixText?: string; suffixText?: string })[] | undefined;
    getNavigationTree(file: string): NavigationTree;
    getFormattingEditsForRange(file: string, start: number, end: number, format: object): TextChange[];
    getEncodedSemanticClassifications(file: string, span: TextSpan, format: "2020"): { spans: number[] };
  }

  export const typescript: {
    createLanguageService(host: object): LanguageService;
    convertCompilerOptionsFromJson(options: object, folder: string): { options: object };
    flattenDiagnosticMessageText(message: unknown, newLine: string): string;
    getDefaultFormatCodeSettings(newLine: string): object;
    ScriptSnapshot: { fromString(text: string): unknown };
  };
}
