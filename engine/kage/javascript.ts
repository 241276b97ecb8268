// The back end for the CPU. It writes the body of a `ShaderScript`. Nothing of the user's text is in it but numbers.
import { partsOf, ValueWriter } from "./js-values";
import type { Program, Routine, Step, Variable } from "./program";

const FROM_MACHINE = [
  ...["uniforms", "inputs", "outputs", "texel", "dfdx", "dfdy", "fwidth"],
  ...["sin", "cos", "tan", "asin", "acos", "atan", "atan2", "exp", "log", "exp2", "log2", "pow"],
];

class ProgramWriter extends ValueWriter {
  write({ routines }: Program): string {
    for (const routine of routines) this.routine(routine);

    const { id, parameters } = routines[routines.length - 1];
    const taken = parameters.reduce((sum, { type }) => sum + type.size, 0);
    return [
      `const { ${FROM_MACHINE.join(", ")} } = machine;`,
      `const passed = new Float64Array(${Math.max(this.passed, taken)});`,
      "const discarded = new Uint8Array(1);",
      ...this.heading,
      ...this.lines,
      "return () => {",
      "discarded[0] = 0;",
      ...partsOf(taken, (index) => `passed[${index}] = inputs[${index}];`),
      `f${id}();`,
      ...partsOf(4, (index) => `outputs[${index}] = passed[${index}];`),
      "return discarded[0] === 0;",
      "};",
    ].join("\n");
  }

  private routine({ id, parameters, body }: Routine): void {
    this.lines.push(`function f${id}() {`);
    this.receive(parameters);
    this.steps(body);
    this.lines.push("}");
  }

  private declare(variable: Variable, parts: readonly string[]): void {
    const isArray = variable.type.shape === "array";
    if (isArray) this.newBuffer(variable.type, `v${variable.id}`);
    if (isArray && parts.every((part) => part === "0")) {
      this.lines.push(`v${variable.id}.fill(0);`);
      return;
    }
    for (const [index, slot] of this.slots(variable).entries())
      this.lines.push(`${isArray ? "" : "let "}${slot} = ${parts[index]};`);
  }

  private receive(variables: readonly Variable[]): void {
    let taken = 0;
    for (const variable of variables)
      this.declare(
        variable,
        partsOf(variable.type.size, () => `passed[${taken++}]`),
      );
  }

  private steps(steps: readonly Step[]): void {
    for (const step of steps) this.step(step);
  }

  private block(opening: string, steps: readonly Step[]): void {
    this.lines.push(`${opening}{`);
    this.steps(steps);
    this.lines.push("}");
  }

  private step(step: Step): unknown {
    switch (step.kind) {
      case "declare":
        return this.declare(step.variable, this.parts(step.value));
      case "assign": {
        // They are all read before any is set, as `v = v.yx` needs.
        const parts = this.parts(step.value).map(this.hold);
        return this.setters(step.target).map((set, index) => this.lines.push(set(parts[index])));
      }
      case "unpack":
        this.call(step.callee, step.values);
        return this.receive(step.variables);
      case "block":
        return this.block("", step.body);
      case "if":
        this.block(`if (${this.parts(step.condition)}) `, step.body);
        return step.otherwise.length > 0 && this.block("else ", step.otherwise);
      case "for": {
        const { start, operator, limit, stride, body } = step;
        const [counter] = this.slots(step.counter);

        // A float counts in a GPU's 32 bits, or the two would not agree on how many times a step of 0.1 fits.
        const rounded = (sum: string | number): string =>
          start.type.scalar === "int" ? `${sum}` : `Math.fround(${sum})`;
        const next = rounded(`${counter} + ${rounded(stride.value)}`);
        return this.block(
          `for (let ${counter} = ${rounded(start.value)}; ${counter} ${operator} ${rounded(limit.value)}; ${counter} = ${next}) `,
          body,
        );
      }
      case "return":
        this.pass(step.values);
        return this.lines.push("return;");
      case "discard":
        return this.lines.push("discarded[0] = 1;");
      default:
        return this.lines.push(`${step.kind};`);
    }
  }
}

export function generateJavaScript(program: Program): string {
  return new ProgramWriter().write(program);
}
