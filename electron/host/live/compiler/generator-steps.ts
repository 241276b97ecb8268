// A generator is printed as a plain function that is called again for each value. It keeps its loops and
// branches, and finds its way back to the `yield` that it left at by skipping all that lies before.
// `$$g.at` is the number of that `yield`, and 0 once it has been reached.

/** Code, with the number of its last `yield`, or 0 if it has none. */
export interface Step {
  code: string;
  last: number;
}

export const RUNNING = "$$g.at===0";

/** Steps that run one after another. */
export class Steps {
  private readonly steps: Step[] = [];

  get last(): number {
    return this.steps.reduce((last, step) => Math.max(last, step.last), 0);
  }

  add(code: string, last = 0): void {
    const previous = this.steps.at(-1);
    if (last === 0 && previous?.last === 0) previous.code += `${code};`;
    else if (code) this.steps.push({ code: `${code};`, last });
  }

  /** Adds an `if`, whose test is not made again on the way back in. */
  addChoice(test: string, then: Steps, otherwise = new Steps()): void {
    const last = Math.max(then.last, otherwise.last);
    this.add(`if(${RUNNING}?${test}:$$g.at<=${then.last}){${then}}else{${otherwise}}`, last);
  }

  toString(): string {
    return this.steps.map(({ code, last }) => `if($$g.at<=${last}){${code}}`).join("");
  }
}
