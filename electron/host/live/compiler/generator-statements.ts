// The statements of a generator that have a yield in them. See generator-steps.ts.
import { YieldingExpressions } from "./generator-expressions";
import { RUNNING, Steps } from "./generator-steps";
import type { Printer } from "./printer";
import { loopGuard, nextTurn, openScope, targetOf } from "./statements";
import {
  childrenOf,
  isClass,
  isFunction,
  isLoop,
  type LoopNode,
  type Node,
  type NodeOf,
  Unconvertible,
} from "./syntax";

export class YieldingStatements {
  private readonly expressions: YieldingExpressions;

  constructor(private readonly printer: Printer) {
    this.expressions = new YieldingExpressions(printer);
  }

  stepsOf(statements: readonly (Node | null | undefined)[], opening = ""): Steps {
    const steps = new Steps();
    steps.add(opening);
    for (const statement of statements) if (statement) this.add(statement, steps, "");
    return steps;
  }

  private add(node: Node, steps: Steps, labels: string): void {
    const { printer, expressions } = this;
    if (!expressions.yields(node)) {
      steps.add(printer.print(node));
      return;
    }
    if (node.type === "LabeledStatement") {
      this.add(node.body, steps, `${labels}${node.label.name}:`);
      return;
    }
    if (isLoop(node)) {
      this.addLoop(node, steps, labels);
      return;
    }
    if (labels) {
      const inner = this.stepsOf([node]);
      steps.add(`${labels}{${inner}}`, inner.last);
      return;
    }

    switch (node.type) {
      case "BlockStatement":
        steps.add(openScope(printer, printer.analysis.scopeOf(node), node.body));
        for (const statement of node.body) this.add(statement, steps, "");
        return;
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) {
          if (expressions.yields(id)) expressions.value(id, steps);
          if (init || node.kind !== "var")
            steps.add(`(${printer.print(id)}=${expressions.value(init, steps)})`);
        }
        return;
      case "ExpressionStatement":
        steps.add(expressions.value(node.expression, steps));
        return;
      case "ReturnStatement":
      case "ThrowStatement":
        expressions.value(node.argument, steps);
        steps.add(printer.print(node));
        return;
      case "IfStatement":
        steps.addChoice(
          expressions.value(node.test, steps),
          this.stepsOf([node.consequent]),
          this.stepsOf([node.alternate]),
        );
        return;
      case "SwitchStatement":
        this.addSwitch(node, steps);
        return;
      case "TryStatement":
        this.addTry(node, steps);
        return;
      default:
        throw new Unconvertible("a yield or an await in a class's heading", node.start);
    }
  }

  private addLoop(node: LoopNode, steps: Steps, labels: string): void {
    const { printer, expressions } = this;
    const scope = printer.analysis.scopes.get(node);
    const turn = new Steps();
    const addBody = (): void => {
      turn.add(loopGuard(printer, node));
      printer.loopDepth++;
      this.add(node.body, turn, "");
      printer.loopDepth--;
    };

    if (node.type === "ForInStatement" || node.type === "ForOfStatement") {
      if (expressions.yields(node.left))
        throw new Unconvertible("a yield or an await in a pattern", node.start);

      const cursor = printer.temporary();
      steps.add(`${cursor}=${this.cursorOver(node, steps)}`);
      turn.add(
        `if(!${cursor}.advance())break;${printer.enter(scope)}(${printer.print(targetOf(node))}=${cursor}.value)`,
      );
      addBody();
      steps.add(`try{${labels}for(;;){${turn}}}finally{if(${RUNNING})${cursor}.close()}`, turn.last);
      return;
    }

    const [isLater, later] = [printer.temporary(), new Steps()];
    const addTest = (to: Steps): void =>
      to.add(node.test ? `if(!${expressions.value(node.test, to)})break` : "");
    if (node.type === "ForStatement" && scope) {
      steps.add(printer.enter(scope));
      if (node.init?.type === "VariableDeclaration") this.add(node.init, steps, "");
      else steps.add(expressions.value(node.init, steps));
      later.add(nextTurn(printer, scope));
      later.add(expressions.value(node.update, later));
    }

    if (node.type === "DoWhileStatement") addTest(later);
    turn.addChoice(isLater, later);
    if (node.type !== "DoWhileStatement") addTest(turn);
    addBody();

    steps.add(`${isLater}=false`);
    steps.add(`${labels}for(;;${isLater}=true){${turn}}`, turn.last);
  }

  /** The platform's own iterators cannot be put back, so the usual ones are replaced where they are made. */
  private cursorOver({ type, right }: NodeOf<"ForInStatement" | "ForOfStatement">, steps: Steps): string {
    const { expressions } = this;
    if (type === "ForInStatement") return `$$keys(${expressions.value(right, steps)})`;

    const callee = right.type === "CallExpression" && right.arguments.length === 0 ? right.callee : undefined;
    if (callee?.type === "MemberExpression" && !callee.computed && callee.property.type === "Identifier") {
      const { name } = callee.property;
      if (["keys", "values", "entries"].includes(name) && callee.object.type !== "Super")
        return `$$cursor(${expressions.value(callee.object, steps)},"${name}")`;
    }
    return `$$cursor(${expressions.value(right, steps)})`;
  }

  private addSwitch(node: NodeOf<"SwitchStatement">, steps: Steps): void {
    const { printer, expressions } = this;
    if (node.cases.some(({ test }) => expressions.yields(test)))
      throw new Unconvertible("a yield or an await after case", node.start);

    const [value, chosen] = [expressions.hold(node.discriminant, steps), printer.temporary()];
    const choices = node.cases.map(
      ({ test }, index) => `${test ? `case ${printer.value(test)}` : "default"}:${chosen}=${index};break;`,
    );
    steps.add(
      openScope(
        printer,
        printer.analysis.scopeOf(node),
        node.cases.flatMap(({ consequent }) => consequent),
      ),
    );
    steps.add(`${chosen}=-1;switch(${value}){${choices.join("")}}`);

    const bodies = node.cases.map(({ consequent }) => this.stepsOf(consequent));
    const cases = bodies.map((body, index) => `case ${index}:${body}`);
    steps.add(`switch(${chosen}){${cases.join("")}}`, Math.max(0, ...bodies.map(({ last }) => last)));
  }

  private addTry(node: NodeOf<"TryStatement">, steps: Steps): void {
    const { printer, expressions } = this;
    const { finalizer } = node;
    const ending = finalizer && expressions.yields(finalizer) ? printer.temporary() : undefined;
    const replays = ending ? this.noteJumps(node, ending) : [];

    const guarded = this.catching(node);
    if (!finalizer) {
      steps.add(String(guarded), guarded.last);
      return;
    }
    if (!ending) {
      steps.add(`try{${guarded}}finally{if(${RUNNING})${printer.print(finalizer)}}`, guarded.last);
      return;
    }

    // On the way back into `finally`, the `try` ends again as it did before, so that this is still to come after it.
    const [error, last] = [printer.temporary(), this.stepsOf([finalizer])];
    const again = [`if(${ending}===-1)throw ${error};`, ...replays].join("");
    const first = `try{${guarded}${ending}=0}catch($$e){${ending}=-1;throw ${error}=$$e}`;
    const isDue = `${RUNNING}||$$g.at>${guarded.last}`;
    steps.add(
      `try{if($$g.at<=${guarded.last}){${first}}else{${again}}}finally{if(${isDue}){${last}}}`,
      last.last,
    );
  }

  private catching({ block, handler }: NodeOf<"TryStatement">): Steps {
    const { printer } = this;
    const tried = this.stepsOf([block]);
    if (!handler) return tried;

    const [isCaught, error, steps] = [printer.temporary(), printer.temporary(), new Steps()];
    const binding = handler.param ? `(${printer.print(handler.param)}=${error})` : "";
    steps.add(`${isCaught}=false`);
    steps.add(`try{${tried}}catch($$e){${isCaught}=true;${error}=$$e}`, tried.last);
    steps.addChoice(
      isCaught,
      this.stepsOf([handler.body], printer.enter(printer.analysis.scopeOf(handler)) + binding),
    );
    return steps;
  }

  /** Has each way out of a `try` leave its number in `ending`, and gives the code that takes each way again. */
  private noteJumps(node: NodeOf<"TryStatement">, ending: string): string[] {
    const { beforeJump, module } = this.printer;
    const jumps = [node.block, node.handler].flatMap((part) => (part ? jumpsOutOf(part, []) : []));

    return jumps.map((jump, index) => {
      beforeJump.set(jump, `${beforeJump.get(jump) ?? ""}${ending}=${index + 1};`);
      const isReturn = jump.type === "ReturnStatement" || jump.type === "YieldExpression";
      return `if(${ending}===${index + 1}){${isReturn ? "return" : module.source.slice(jump.start, jump.end)}}`;
    });
  }
}

/** A yield is one too, since the generator may be told to return there. */
function jumpsOutOf(node: Node, around: readonly Node[]): Node[] {
  if (isFunction(node) || isClass(node)) return [];

  if (node.type === "BreakStatement" || node.type === "ContinueStatement") {
    const staysInside = around.some((outer) =>
      node.label
        ? outer.type === "LabeledStatement" && outer.label.name === node.label.name
        : isLoop(outer) || (outer.type === "SwitchStatement" && node.type === "BreakStatement"),
    );
    return staysInside ? [] : [node];
  }

  const inner = childrenOf(node).flatMap((child) => jumpsOutOf(child, [...around, node]));
  return node.type === "ReturnStatement" || node.type === "YieldExpression" ? [node, ...inner] : inner;
}
