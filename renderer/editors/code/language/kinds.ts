import type { languages } from "monaco-editor/editor";

/** The icons that both the suggestions and the outline have. */
type Icon = keyof typeof languages.CompletionItemKind & keyof typeof languages.SymbolKind;

const ICONS: Record<string, Icon> = {
  class: "Class",
  "local class": "Class",
  interface: "Interface",
  type: "Interface",
  enum: "Enum",
  "enum member": "EnumMember",
  function: "Function",
  "local function": "Function",
  method: "Method",
  constructor: "Constructor" as Icon,
  property: "Field",
  getter: "Field",
  setter: "Field",
  string: "Constant",
  module: "Module",
  "external module name": "Module",
  script: "File",
  directory: "Module",
};

/** The icon for one of TypeScript's kinds of name. */
export function iconOf(kind: string): Icon {
  return ICONS[kind] ?? "Variable";
}
