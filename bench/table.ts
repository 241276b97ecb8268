import type { Result } from "./benchmark";

const HEADINGS = ["work", "ours", "compared with", "theirs", "theirs ÷ ours", "goal"];

function figure(value: number): string {
  return Number(value.toPrecision(3)).toLocaleString("en", { maximumFractionDigits: 4 });
}

function cellsOf({ work, against, ours, theirs, unit = "ms", goal }: Result): string[] {
  const ratio = theirs / ours;
  return [
    work,
    `${figure(ours)} ${unit}`,
    against,
    `${figure(theirs)} ${unit}`,
    ours > 0 ? `${figure(ratio)}×` : "",
    goal === undefined ? "" : `${Number(goal.toFixed(2))}×, ${theirs >= goal * ours ? "met" : "MISSED"}`,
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
