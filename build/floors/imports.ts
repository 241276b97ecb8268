import path from "node:path";
import { parse } from "@babel/parser";
import { type Node, traverseFast } from "@babel/types";

/** Paths are from the repository's root, and `to` has no extension. */
export interface Import {
  from: string;
  line: number;
  to: string;
  isTypes: boolean;
}

function requestOf(node: Node): { source?: Node | null; isTypes: boolean } | undefined {
  switch (node.type) {
    case "ImportDeclaration":
      return { source: node.source, isTypes: node.importKind === "type" };
    case "ExportNamedDeclaration":
    case "ExportAllDeclaration":
      return { source: node.source, isTypes: node.exportKind === "type" };
    case "ImportExpression":
      return { source: node.source, isTypes: false };
    case "TSImportType":
      return { source: node.argument, isTypes: true };
    default:
      return undefined;
  }
}

/** A file's imports of the project's own files, those that load on demand included. */
export function importsOf(file: string, text: string): Import[] {
  const tree = parse(text, {
    sourceType: "module",
    plugins: file.endsWith("x") ? ["typescript", "jsx"] : ["typescript"],
    createImportExpressions: true,
  });

  const imports: Import[] = [];
  traverseFast(tree, (node) => {
    const { source, isTypes = false } = requestOf(node) ?? {};
    if (source?.type !== "StringLiteral" || !source.value.startsWith(".")) return;

    const to = path.posix.join(path.posix.dirname(file), source.value);
    imports.push({ from: file, line: source.loc?.start.line ?? 1, to, isTypes });
  });
  return imports;
}
