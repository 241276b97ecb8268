// Reads the engine's declaration files, from which the compiler has already stripped what is internal.
import { readFileSync } from "node:fs";
import path from "node:path";
import { parse } from "@babel/parser";
import type { Node, Statement } from "@babel/types";

const TYPINGS = "dist/typings";

export interface Member {
  name: string;
  signature: string;
  /** Its doc comment without the stars, tags included. */
  doc: string;
}

export interface Declaration extends Member {
  /** From the engine's folder, with no extension. */
  file: string;
  members: Member[];
  /** The names of the classes or interfaces that it extends. */
  bases: string[];
}

interface Link {
  file: string;
  name: string;
}

export interface Module {
  declared: Map<string, Declaration>;
  imported: Map<string, Link>;
  reexported: Map<string, Link>;
  /** The files of each `export *`. */
  included: string[];
}

function docOf(node: Node): string {
  const comment = node.leadingComments?.findLast(({ value }) => value.startsWith("*"));
  return (comment?.value ?? "").replace(/^[ \t]*\* ?/gm, "").trim();
}

function nameOf(node: Node | null | undefined): string | undefined {
  if (node?.type === "Identifier") return node.name;
  return node?.type === "StringLiteral" ? node.value : undefined;
}

/** Overloads become one member, with a line for each. */
function merged(members: Member[]): Member[] {
  const byName = new Map<string, Member>();
  for (const member of members) {
    const key = `${member.signature.startsWith("static")} ${member.name}`;
    const first = byName.get(key);
    byName.set(key, first ? { ...first, signature: `${first.signature}\n${member.signature}` } : member);
  }
  return [...byName.values()];
}

function declarationOf(statement: Statement, file: string, text: string): Declaration | undefined {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  const named = node?.type === "VariableDeclaration" ? node.declarations[0] : node;
  const name = named && "id" in named && node?.type !== "TSModuleDeclaration" ? nameOf(named.id) : undefined;
  if (!node || !name) return undefined;

  const source = ({ start, end }: Node, until = end): string =>
    text
      .slice(start ?? 0, until ?? 0)
      .replace(/^declare |;$/g, "")
      .trim();
  const declaration = { name, file, doc: docOf(statement), signature: source(node), members: [], bases: [] };
  if (node.type !== "ClassDeclaration" && node.type !== "TSInterfaceDeclaration") return declaration;

  const members = node.body.body.map((member) => ({
    name: ("key" in member && nameOf(member.key)) || "[key]",
    signature: source(member).replaceAll("\n    ", "\n"),
    doc: docOf(member),
  }));
  const bases =
    node.type === "ClassDeclaration"
      ? [node.superClass]
      : (node.extends ?? []).map(({ expression }) => expression);
  return {
    ...declaration,
    signature: source(node, node.body.start),
    members: merged(members.filter(({ signature }) => !/^(private|protected|#)/.test(signature))),
    bases: bases.flatMap((base) => nameOf(base) ?? []),
  };
}

export function readModule(file: string): Module {
  const text = readFileSync(`${TYPINGS}/${file}.d.ts`, "utf8");
  const { program } = parse(text, { sourceType: "module", plugins: [["typescript", { dts: true }]] });
  const module: Module = { declared: new Map(), imported: new Map(), reexported: new Map(), included: [] };

  for (const statement of program.body) {
    const from =
      "source" in statement && statement.source && path.posix.join(file, "..", statement.source.value);
    if (!from) {
      const declaration = declarationOf(statement, file, text);
      const first = declaration && module.declared.get(declaration.name);
      if (first) first.signature += `\n${declaration.signature}`;
      else if (declaration) module.declared.set(declaration.name, declaration);
    } else if (statement.type === "ExportAllDeclaration") {
      module.included.push(from);
    } else if ("specifiers" in statement) {
      for (const specifier of statement.specifiers ?? []) {
        if (specifier.type === "ImportSpecifier")
          module.imported.set(specifier.local.name, { file: from, name: nameOf(specifier.imported) ?? "" });
        if (specifier.type === "ExportSpecifier")
          module.reexported.set(nameOf(specifier.exported) ?? "", {
            file: from,
            name: nameOf(specifier.local) ?? "",
          });
      }
    }
  }
  return module;
}
