// The texts and keys in a data file, which may name assets just as those in a table of the cart's code do.
import { collectProblems } from "../../problems/problem";
import { Source, type TextEdit } from "../../problems/source";
import { DATA_READERS } from "../data/data-kind";
import { syntaxOf } from "../data/data-syntax";
import { plainValue } from "../data/yaml-data";
import { stemOf } from "../files/project-paths";
import type { CodeString } from "./code-strings";

/** Of a file with a fault, only those that were read before it. */
export function readDataStrings(text: string, path: string): CodeString[] {
  const strings: CodeString[] = [];
  collectProblems([], () =>
    DATA_READERS[syntaxOf(path)](new Source(text, path), ({ isKey, context, ...place }) => {
      const [role, quote] = isKey ? (["key", ""] as const) : (["other", '"'] as const);
      strings.push({ ...place, role, quote, context: context || stemOf(path) });
    }),
  );
  return strings;
}

/** The edit that makes one of them read as `value`. It stays without quotes if it can. */
export function respeltInData(
  text: string,
  path: string,
  { start, end }: CodeString,
  value: string,
): TextEdit {
  const staysBare =
    !/["']/.test(text[start]) && /^[\p{L}_][\p{L}\p{N}_-]*$/u.test(value) && plainValue(value) === value;
  const inQuotes = syntaxOf(path) === "csv" ? `"${value.replaceAll('"', '""')}"` : JSON.stringify(value);
  return { start, end, text: staysBare ? value : inQuotes };
}
