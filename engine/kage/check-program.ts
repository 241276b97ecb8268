import { Source } from "../problems/source";
import type { ShaderData } from "../shader/shader-data";
import { ExpressionChecker } from "./check-expressions";
import { FunctionChecker } from "./check-function";
import { Parser } from "./parser";
import { prelude } from "./prelude";
import type { Program, Routine } from "./program";
import { Scope } from "./scope";
import type { Declaration, FunctionSyntax } from "./syntax";

const FRAGMENT_PARAMETERS = ["vec4", "vec2", "vec4", "vec4"];
const FRAGMENT = "func Fragment(dst vec4, src vec2, color vec4) vec4";
const DEEPEST_CALLS = 64;

class ProgramChecker {
  readonly program: Program = { routines: [], uniforms: [] };
  private ids = 0;
  private offset = 0;
  private readonly checking = new Set<FunctionSyntax>();
  private readonly newId = (): number => this.ids++;

  /** Gives the file's functions, which are not checked until they are asked for. */
  declareFile(scope: Scope): FunctionSyntax[] {
    const parts = new Parser(scope.source).file();
    const functions = parts.filter((part) => part.kind === "func");
    for (const syntax of functions) this.declareFunction(scope, syntax);

    for (const part of parts) {
      if (part.kind === "const") new ExpressionChecker(scope, this.newId).declareConstants(part);
      if (part.kind === "var") this.declareUniforms(scope, part);
    }
    return functions;
  }

  private declareUniforms(scope: Scope, { names, type: written, values, at }: Declaration): void {
    if (!written || values.length > 0)
      throw scope.source.error(
        at,
        "a variable out here is a uniform, which the cart sets. Give it a type and no value, or make it a const",
      );

    const type = new ExpressionChecker(scope, this.newId).type(written);
    for (const name of names) {
      if (!/^(\p{Lu}|__sizes$)/u.test(name.name))
        throw scope.source.error(
          name.at,
          "a variable out here is a uniform, whose name starts with a capital letter",
        );

      const variable = { id: this.newId(), type, offset: this.offset };
      this.offset += type.size;
      scope.declare(name, { is: "variable", variable, name });
      this.program.uniforms.push({ name: name.name, variable });
    }
  }

  private declareFunction(scope: Scope, syntax: FunctionSyntax): void {
    let checked: Routine | undefined;
    const routine = (at: number): Routine => {
      if (checked) return checked;
      if (this.checking.has(syntax))
        throw scope.source.error(
          at,
          `${syntax.name.name} ends up calling itself, which a shader cannot do. Use a loop`,
        );
      if (this.checking.size > DEEPEST_CALLS)
        throw scope.source.error(at, `calls go more than ${DEEPEST_CALLS} deep here`);

      this.checking.add(syntax);
      checked = new FunctionChecker(scope.inner(), this.newId).routine(syntax);
      this.checking.delete(syntax);
      this.program.routines.push(checked);
      return checked;
    };
    scope.declare(syntax.name, { is: "function", routine });
  }
}

/** Throws a located ProblemError for the first fault. */
export function checkProgram(source: Source, unit: ShaderData["unit"]): Program {
  const checker = new ProgramChecker();
  const outer = new Scope(new Source(prelude(unit), source.file));
  const scope = new Scope(source, outer);
  checker.declareFile(outer);
  const functions = checker.declareFile(scope);

  function check({ name }: FunctionSyntax): Routine | undefined {
    const meaning = scope.find(name.name);
    return meaning?.is === "function" ? meaning.routine(name.at) : undefined;
  }

  const entry = functions.find(({ name }) => name.name === "Fragment");
  const fragment = entry && check(entry);
  const routines = [...checker.program.routines];
  for (const syntax of functions) check(syntax);
  if (!fragment) throw source.error(0, `a shader needs its entry point. Add: ${FRAGMENT}`);

  const takes = fragment.parameters.every(({ type }, index) => type.name === FRAGMENT_PARAMETERS[index]);
  if (!takes || fragment.results.map(({ name }) => name).join() !== "vec4") {
    throw source.error(
      entry.name.at,
      `Fragment must be: ${FRAGMENT}. It may also take custom vec4, or leave off the last ones`,
    );
  }
  return { routines, uniforms: checker.program.uniforms };
}
