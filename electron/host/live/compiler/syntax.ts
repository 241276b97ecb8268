import type * as Acorn from "acorn";

export type Node = Acorn.AnyNode;
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;
export type FunctionNode = NodeOf<"FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression">;
export type ClassNode = NodeOf<"ClassDeclaration" | "ClassExpression">;
export type LoopNode = NodeOf<
  "ForStatement" | "ForInStatement" | "ForOfStatement" | "WhileStatement" | "DoWhileStatement"
>;

/** Code that is valid, but that cannot be made editable in place. The cart then runs as a plain bundle. */
export class Unconvertible extends Error {
  constructor(
    what: string,
    readonly offset = 0,
  ) {
    super(what);
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === "object" && value !== null && "type" in value;
}

/** In the order of the source. */
export function childrenOf(node: Node): Node[] {
  if (node.type === "Literal" || node.type === "Identifier") return [];

  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (Array.isArray(value)) for (const item of value) item && children.push(item);
    else if (isNode(value)) children.push(value);
  }
  const isOutOfOrder =
    node.type === "TemplateLiteral" || node.type === "SwitchCase" || node.type === "LabeledStatement";
  return isOutOfOrder ? children.sort((first, second) => first.start - second.start) : children;
}

export function isFunction(node: Node): node is FunctionNode {
  return (
    node.type === "FunctionDeclaration" ||
    node.type === "FunctionExpression" ||
    node.type === "ArrowFunctionExpression"
  );
}

export function isClass(node: Node): node is ClassNode {
  return node.type === "ClassDeclaration" || node.type === "ClassExpression";
}

export function isLoop(node: Node): node is LoopNode {
  return /^(For|ForIn|ForOf|While|DoWhile)Statement$/.test(node.type);
}

/** The variables that a pattern gives values to. */
export function targetsOf(pattern: Node): NodeOf<"Identifier">[] {
  switch (pattern.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((one) => targetsOf(one.type === "Property" ? one.value : one));
    case "ArrayPattern":
      return pattern.elements.flatMap((one) => (one ? targetsOf(one) : []));
    case "RestElement":
      return targetsOf(pattern.argument);
    case "AssignmentPattern":
      return targetsOf(pattern.left);
    default:
      return [];
  }
}

/** The name that a key which is not computed stands for. */
export function nameOf(key: Node): string {
  if (key.type === "PrivateIdentifier") return `#${key.name}`;
  return key.type === "Identifier" ? key.name : String(key.type === "Literal" ? key.value : "");
}

/** The declaration in an `export`, or the statement itself. */
export function withoutExport(statement: Node): Node {
  if (statement.type === "ExportNamedDeclaration") return statement.declaration ?? statement;
  const declaration = statement.type === "ExportDefaultDeclaration" ? statement.declaration : undefined;
  return declaration?.type === "FunctionDeclaration" || declaration?.type === "ClassDeclaration"
    ? declaration
    : statement;
}

export const quote = (text: string): string => JSON.stringify(text);
