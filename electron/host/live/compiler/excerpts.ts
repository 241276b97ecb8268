// The text by which two builds are compared. Functions are cut out of it, since each is compared by itself.
import { childrenOf, isClass, isFunction, type Node } from "./syntax";

function cut(source: string, node: Node, standIn: (inner: Node) => string | undefined): string {
  let [text, at] = ["", node.start];
  for (const child of childrenOf(node)) {
    // A shorthand property's key and value are the same text.
    if (child.start < at) continue;
    text += source.slice(at, child.start) + (standIn(child) ?? cut(source, child, standIn));
    at = child.end;
  }
  return text + source.slice(at, node.end);
}

function functionStandIn(source: string, node: Node): string | undefined {
  if (isClass(node)) return `class ${node.superClass ? excerptOf(source, node.superClass) : ""}`;
  return isFunction(node) ? "=>" : undefined;
}

export function excerptOf(source: string, node: Node): string {
  return functionStandIn(source, node) ?? cut(source, node, (inner) => functionStandIn(source, inner));
}

/** A statement's own text, and the statements within it, so that a change can be put on its own line. */
export function splitStatement(source: string, node: Node): { text: string; inner: Node[] } {
  const inner: Node[] = [];
  const text = cut(source, node, (child) => {
    if (!/Statement$|Declaration$/.test(child.type)) return functionStandIn(source, child);
    inner.push(child);
    return "";
  });
  return { text: text.replace(/[{};]+$/, ""), inner };
}

/** FNV-1a. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return hash >>> 0;
}
