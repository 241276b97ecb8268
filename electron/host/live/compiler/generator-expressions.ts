// Takes the yields out of an expression, keeping the order in which its parts are worked out.
import { RUNNING, Steps } from "./generator-steps";
import { mark } from "./places";
import type { Printer } from "./printer";
import { childrenOf, type Node, type NodeOf, Unconvertible } from "./syntax";

export class YieldingExpressions {
  private count = 0;

  constructor(private readonly printer: Printer) {}

  yields(node: Node | null | undefined): boolean {
    return !!node && this.printer.analysis.yielding.has(node);
  }

  /** Adds what must run first to `steps`, and gives the rest as an expression. */
  value(node: Node | null | undefined, steps: Steps): string {
    if (node && this.yields(node)) this.prepare(node, steps);
    return this.printer.value(node);
  }

  /** Works a value out now, and gives the variable that has it. */
  hold(node: Node, steps: Steps): string {
    const isSpread = node.type === "SpreadElement";
    const value = this.value(isSpread ? node.argument : node, steps);
    const held = this.printer.temporary();
    const isList = isSpread && this.printer.analysis.parents.get(node)?.type !== "ObjectExpression";

    steps.add(`${held}=${isList ? `[...${value}]` : value}`);
    this.printer.replaced.set(isSpread ? node.argument : node, held);
    return held;
  }

  private prepare(node: Node, steps: Steps): void {
    const { printer } = this;
    switch (node.type) {
      case "YieldExpression":
        this.addYield(node, steps);
        return;
      case "LogicalExpression": {
        const held = this.hold(node.left, steps);
        steps.addChoice(needsRight(node.operator, held), this.assigning(held, node.right));
        printer.replaced.set(node, held);
        return;
      }
      case "ConditionalExpression": {
        const [test, held] = [this.value(node.test, steps), printer.temporary()];
        steps.addChoice(test, this.assigning(held, node.consequent), this.assigning(held, node.alternate));
        printer.replaced.set(node, held);
        return;
      }
      case "AssignmentExpression":
        this.prepareAssignment(node, steps);
        return;
      case "ObjectPattern":
      case "ArrayPattern":
      case "ClassExpression":
        throw new Unconvertible("a yield or an await in a pattern or a class's heading", node.start);
      default:
        this.holdInOrder(this.operandsOf(node), steps);
        return;
    }
  }

  private assigning(target: string, value: Node): Steps {
    const steps = new Steps();
    steps.add(`${target}=${this.value(value, steps)}`);
    return steps;
  }

  /** A method is looked up when it is called, so that it keeps its object. */
  private operandsOf(node: Node): Node[] {
    if (node.type === "Property") return node.computed ? [node.key, node.value] : [node.value];
    if (node.type === "ObjectExpression")
      return node.properties.flatMap((one) => (one.type === "Property" ? this.operandsOf(one) : one));
    if (node.type === "TemplateLiteral") return node.expressions;
    if (node.type === "MemberExpression")
      return [node.object, ...(node.computed ? [node.property] : [])].filter(({ type }) => type !== "Super");
    if (node.type === "TaggedTemplateExpression")
      return [...this.calleeOf(node.tag), ...node.quasi.expressions];
    if (node.type === "CallExpression") return [...this.calleeOf(node.callee), ...node.arguments];
    return childrenOf(node);
  }

  private calleeOf(callee: Node): Node[] {
    if (callee.type === "MemberExpression") return this.operandsOf(callee);
    return callee.type === "Identifier" ? [] : [callee];
  }

  private holdInOrder(operands: Node[], steps: Steps): void {
    const last = operands.findLastIndex((operand) => this.yields(operand));
    for (const operand of operands.slice(0, last)) this.hold(operand, steps);
    if (last >= 0) this.prepare(operands[last], steps);
  }

  private prepareAssignment(node: NodeOf<"AssignmentExpression">, steps: Steps): void {
    const { printer } = this;
    const { left, right, operator } = node;
    if (left.type === "MemberExpression")
      for (const operand of this.operandsOf(left)) this.hold(operand, steps);
    else if (this.yields(left)) this.prepare(left, steps);
    if (operator === "=") {
      this.value(right, steps);
      return;
    }

    const [target, held, sign] = [printer.print(left), printer.temporary(), operator.slice(0, -1)];
    steps.add(`${held}=${target}`);
    if (["&&", "||", "??"].includes(sign))
      steps.addChoice(needsRight(sign, held), this.assigning(`${held}=${target}`, right));
    else steps.add(`${held}=${target}=${held}${sign}${this.value(right, steps)}`);
    printer.replaced.set(node, held);
  }

  private addYield(node: NodeOf<"YieldExpression">, steps: Steps): void {
    const { printer } = this;
    for (
      let inner: Node = node, outer = printer.analysis.parents.get(node);
      outer;
      outer = printer.analysis.parents.get(outer)
    ) {
      if (isSkippable(outer, inner)) throw new Unconvertible("a yield or an await after ?.", node.start);
      inner = outer;
      if (!this.yields(outer)) break;
    }

    const value = this.value(node.argument, steps);
    const [number, held] = [++this.count, printer.temporary()];
    const pause = `if(${RUNNING}){${mark(node.start)}$$g.${node.delegate ? "delegate" : "pause"}(${value},${number});return}`;
    const leave = `if($$g.isReturning()){${printer.beforeJump.get(node) ?? ""}return}`;

    steps.add(`${pause}${held}=${mark(node.start)}$$g.resume();${leave}`, number);
    printer.replaced.set(node, held);
  }
}

function needsRight(operator: string, left: string): string {
  return operator === "&&" ? left : operator === "||" ? `!${left}` : `${left}==null`;
}

/** Whether `inner` is an argument or a key that a `?.` before it may skip. */
function isSkippable(outer: Node, inner: Node): boolean {
  for (let link = outer; link.type === "CallExpression" || link.type === "MemberExpression"; ) {
    const head: Node = link.type === "CallExpression" ? link.callee : link.object;
    if (head === inner) return false;
    if (link.optional) return true;
    link = head;
  }
  return false;
}
