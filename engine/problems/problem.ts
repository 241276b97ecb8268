/** Something wrong in a user's file. Lines and columns count from 1. */
export interface Problem {
  severity: "error" | "warning";
  file: string;
  line?: number;
  column?: number;
  /** What is wrong, and how to mend it. */
  message: string;
}

/** The problem as `file:line:column: message`. */
export function describeProblem({ severity, file, line, column, message }: Problem): string {
  const place = [file, line, line && column].filter(Boolean).join(":");
  return `${place}: ${severity === "warning" ? "warning: " : ""}${message}`;
}

/** A fault in the user's files rather than in our code, so it is shown without a stack. */
export class ProblemError extends Error {
  readonly problems: readonly Problem[];

  constructor(...problems: Problem[]) {
    super(problems.map(describeProblem).join("\n"));
    this.problems = problems;
  }
}

/** Runs `work`. If the user's files are at fault, adds that to `problems` and gives undefined. */
export function collectProblems<Result>(problems: Problem[], work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    problems.push(...error.problems);
    return undefined;
  }
}
