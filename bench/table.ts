import type { Result } from "./benchmark";

const HEADINGS = ["work", "ours", "compared with", "theirs", "theirs ÷ ours", "goal"];

function cellsOf({ work, against, ourMilliseconds, theirMilliseconds, goal }: Result): string[] {
  const ratio = theirMilliseconds / ourMilliseconds;
  return [
    work,
    `${Number(ourMilliseconds.toPrecision(3))} ms`,
    against,
    `${Number(theirMilliseconds.toPrecision(3))} ms`,
    `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`,
    goal === undefined ? "" : `${goal}×, ${ratio >= goal ? "met" : "MISSED"}`,
  ];
}

/** A Markdown table, lined up for a terminal too. */
export function printTable(results: Result[]): string {
  const rows = results.map(cellsOf);
  const widths = HEADINGS.map((heading, column) =>
    Math.max(heading.length, ...rows.map((row) => row[column].length)),
  );
  const rule = widths.map((width) => "-".repeat(width));

  return [HEADINGS, rule, ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}
