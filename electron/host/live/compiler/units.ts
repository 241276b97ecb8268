// Each function is printed as two. `make` gives the closure that the cart holds, which only calls its site's
// `run`; and `run` is the function's own code, which an edit can so replace under every closure at once.
import { printSuperCall, privateKey } from "./expressions";
import { YieldingStatements } from "./generator-statements";
import { NOWHERE } from "./places";
import { type ModuleText, Printer } from "./printer";
import type { Scope } from "./scopes";
import { hoist, printList, printReturn } from "./statements";
import {
  type ClassNode,
  type FunctionNode,
  isClass,
  isFunction,
  type Node,
  type NodeOf,
  nameOf,
  quote,
} from "./syntax";

/** What the language would call the function or class. */
function inferredName({ analysis }: ModuleText, node: FunctionNode | ClassNode): string {
  if (node.id) return node.id.name;

  const parent = analysis.parents.get(node);
  if (parent?.type === "ExportDefaultDeclaration") return "default";
  if (parent?.type === "VariableDeclarator") return nameOf(parent.id);
  if (parent?.type === "AssignmentExpression" || parent?.type === "AssignmentPattern")
    return nameOf(parent.left);
  return parent && "computed" in parent && "key" in parent && !parent.computed ? nameOf(parent.key) : "";
}

/** The parameters of a closure, and its call of `run`. It has the function's length, and passes on any more. */
function forwarding(unit: Scope, self: string): string {
  const parameters = isFunction(unit.node) && !unit.variables.has("arguments") ? unit.node.params : [];
  const optional = parameters.findIndex(({ type }) => type === "AssignmentPattern" || type === "RestElement");
  const names = parameters.slice(0, optional < 0 ? undefined : optional).map((_, index) => `a${index}`);

  const call = (...rest: string[]): string => `$$${unit.site}.run(${[self, ...names, ...rest]})`;
  return `(${[...names, "...r"]}){return r.length===0?${call()}:${call("...r")}}`;
}

export function printMake(module: ModuleText, scope: Scope): string {
  const { node, kind } = scope;
  if (node.type === "Program") {
    const printer = new Printer(module, scope);
    return `()=>{${hoist(printer, node.body)}}`;
  }

  if (kind === "class" && isClass(node)) {
    const name = quote(inferredName(module, node));
    const construct = module.analysis.classes.get(scope)?.construct as Scope;
    const [heritage, self] = node.superClass ? ["extends h", "void 0"] : ["", "this"];
    return `${NOWHERE}(s,h)=>({${name}:class ${heritage}{constructor${forwarding(construct, `${self},s,new.target`)}}})[${name}]`;
  }
  if (!isFunction(node) || kind === "constructor" || kind === "block") return "0";

  const name = quote(inferredName(module, node));
  const parent = module.analysis.parents.get(node);
  const isMethod = parent?.type === "MethodDefinition" || (parent?.type === "Property" && parent.method);
  const canConstruct = node.type !== "ArrowFunctionExpression" && !isMethod && !node.generator;
  const key = name === '"__proto__"' ? `[${name}]` : name;
  const closure = `({${key}${canConstruct ? ":function" : ""}${forwarding(scope, "this,s")}})[${name}]`;
  return `${NOWHERE}s=>{const f=${closure};f[$$SCOPE]=s;f[$$SITE]=$$${scope.site};return f}`;
}

export function printRun(module: ModuleText, unit: Scope): string {
  if (unit.unit !== unit) return "0";

  const printer = new Printer(module, unit, unit.outer, unit.kind === "generator");
  const { node } = unit;
  const [parameters, binding] = isFunction(node)
    ? printParameters(printer, node)
    : [unit.kind === "constructor" ? ["...$$a"] : [], ""];
  const heading = `function(${["$$t", "$$u", ...(unit.kind === "constructor" ? ["$$new"] : []), ...parameters]})`;
  const opening = `$$${unit.site}.ranAt=$$now.tick;`;
  const entering = unit.kind === "module" ? "" : printer.enter(unit) + printImplicit(printer);

  if (printer.inFrame && isFunction(node) && node.body.type === "BlockStatement") {
    const start = entering + binding + hoist(printer, node.body.body);
    const steps = new YieldingStatements(printer).stepsOf(node.body.body);
    const locals = [...printer.locals].map(([name, first]) => `$$g.${name}=${first};`).join("");
    const step = `function($$g){const $$u=$$g.$$u;${steps}}`;
    const frame = `const $$g=$$frame($$${unit.site},$$step,$$t,$$u);`;
    return `($$step=>${heading}{${opening}${frame}${locals}${start}return $$g.generator()})(${step})`;
  }

  const body = printBody(printer, binding);
  return `${heading}{${opening}${printer.declareLocals()}${entering}${body}}`;
}

/** `arguments` and `new.target`, which are variables like any other so that an arrow function can have them. */
function printImplicit(printer: Printer): string {
  const { variables, kind } = printer.unit;
  const values = {
    arguments: `$$argumentsOf(arguments,${kind === "constructor" ? 3 : 2})`,
    "new.target": "$$new",
  };

  return Object.entries(values)
    .map(([name, value]) => {
      const variable = variables.get(name);
      return variable
        ? `${printer.stores(printer.unit) ? "" : "var "}${printer.slotOf(variable)}=${value};`
        : "";
    })
    .join("");
}

function printParameters(
  printer: Printer,
  { params }: FunctionNode,
): [parameters: string[], binding: string] {
  const { unit } = printer;
  const isStored = printer.stores(unit);
  if (!isStored && !unit.variables.has("arguments"))
    return [params.map((parameter) => printer.print(parameter)), ""];

  const bindings = params.map((parameter, index) => {
    const given = `$$a${index}`;
    const [target, value] =
      parameter.type === "AssignmentPattern"
        ? [parameter.left, `${given}===void 0?${printer.value(parameter.right)}:${given}`]
        : [parameter.type === "RestElement" ? parameter.argument : parameter, given];
    return isStored ? `(${printer.print(target)}=${value});` : `var ${printer.print(target)}=${value};`;
  });
  return [
    params.map(({ type }, index) => `${type === "RestElement" ? "..." : ""}$$a${index}`),
    bindings.join(""),
  ];
}

function printBody(printer: Printer, binding: string): string {
  const { unit, analysis } = printer;
  const { node, kind } = unit;
  if (node.type === "Program") return printList(printer, node.body);
  if (kind === "fields" || kind === "statics") return printFields(printer, node as NodeOf<"ClassBody">);

  const written: Node | undefined = isFunction(node) ? node.body : undefined;
  const statements =
    written?.type === "BlockStatement"
      ? hoist(printer, written.body) + printList(printer, written.body)
      : undefined;
  if (kind !== "constructor") return binding + (statements ?? printReturn(printer, written as Node, written));

  if (isClass(unit.outer.node) && unit.outer.node.superClass)
    return `${binding}${statements ?? printSuperCall(printer, "...$$a")};return $$t`;
  return `$$${analysis.classes.get(unit.outer)?.fields.site}.run($$t,$$u);${binding}${statements ?? ""}`;
}

function printFields(printer: Printer, { body }: NodeOf<"ClassBody">): string {
  const isStatic = printer.unit.kind === "statics";
  const computed = body.filter((member) => member.type !== "StaticBlock" && member.computed);

  const printed = body.map((member) => {
    if (member.type === "StaticBlock") return isStatic ? printer.print(member) : "";
    if (member.type !== "PropertyDefinition" || member.static !== isStatic) return "";

    const [name, value] = [nameOf(member.key), printer.value(member.value)];
    if (member.key.type === "PrivateIdentifier")
      return `$$t[${privateKey(printer, printer.unit, name)}]=${value};`;

    // A field is defined, so it never calls a setter; but assigning is far quicker where that comes to the same.
    const key = member.computed ? `$$u.$$names[${computed.indexOf(member)}]` : quote(name);
    const held = printer.temporary();
    return `${held}=${value};${key} in $$t?$$field($$t,${key},${held}):$$t[${key}]=${held};`;
  });
  return printed.join("");
}
