// The functions of some JavaScript, and the loops of each.
import { type AnyNode, type Node, parse, type SourceLocation } from "acorn";

/** Lines count from 1 and columns from 0. */
export interface Place {
  line: number;
  column: number;
}

interface Span {
  start: Place;
  end: Place;
}

interface Loop extends Span {
  /** It leaves out what runs only once, such as the `let i = 0` of a `for`. */
  repeated: Span & { except?: Span };
}

export interface CodeFunction extends Span {
  /** A bundle's async functions are generators too. */
  isGenerator: boolean;
  /** Its own, each before those inside it. */
  loops: Loop[];
}

export function contains({ start, end, except }: Span & { except?: Span }, place: Place): boolean {
  const isAfter = ({ line, column }: Place): boolean =>
    place.line > line || (place.line === line && place.column > column);
  const isBefore = place.line < start.line || (place.line === start.line && place.column < start.column);
  return !isBefore && !isAfter(end) && !(except && contains(except, place));
}

/** Each comes before those inside it. */
export function functionsOf(code: string): CodeFunction[] {
  const functions: CodeFunction[] = [];

  function visit(node: AnyNode, outer: CodeFunction | undefined): void {
    const isFunction = node.type.includes("Function");
    const owner = isFunction
      ? { ...spanOf(node), isGenerator: "generator" in node && node.generator, loops: [] }
      : outer;
    if (isFunction && owner) functions.push(owner);

    const loop = loopOf(node);
    if (loop) owner?.loops.push(loop);
    for (const child of Object.values(node).flat()) if (typeof child?.type === "string") visit(child, owner);
  }

  visit(parse(code, { ecmaVersion: "latest", locations: true }), undefined);
  return functions;
}

function loopOf(node: AnyNode): Loop | undefined {
  const loop = (once?: Node | null): Loop => ({
    ...spanOf(node),
    repeated: { ...spanOf(node), except: once ? spanOf(once) : undefined },
  });

  switch (node.type) {
    case "WhileStatement":
    case "DoWhileStatement":
      return loop();
    case "ForStatement":
      return loop(node.init);
    case "ForInStatement":
    case "ForOfStatement":
      return loop(node.right);
    default:
      return undefined;
  }
}

function spanOf(node: Node): Span {
  const { start, end } = node.loc as SourceLocation;
  return { start, end };
}
