// Highlighting for CSV and TSV. Each column has a colour, since the cells of one do not line up.
import { languages } from "monaco-editor/editor";

const COLUMN_TOKENS = ["variable", "number", "string", "function", "type", "keyword"];

class TableState implements languages.IState {
  constructor(
    /** Empty until a line shows it. */
    public separator = "",
    public column = 0,
    public isInQuotes = false,
  ) {}

  clone(): TableState {
    return new TableState(this.separator, this.column, this.isInQuotes);
  }

  equals(other: TableState): boolean {
    return (
      this.separator === other.separator &&
      this.column === other.column &&
      this.isInQuotes === other.isInQuotes
    );
  }
}

function separatorOf(line: string): string {
  const unquoted = line.replace(/"[^"]*"/g, "");
  const shown = ["\t", ";", ","].find((sign) => unquoted.includes(sign));
  // A header with none is that of one column.
  return /^sep=(.)/i.exec(line)?.[1] ?? shown ?? (line.trim() === "" ? "" : "\0");
}

function tokenize(line: string, before: TableState): languages.ILineTokens {
  const state = before.clone();
  state.separator ||= separatorOf(line);
  if (!state.isInQuotes) state.column = 0;

  const cellAt = (startIndex: number) => ({
    startIndex,
    scopes: COLUMN_TOKENS[state.column % COLUMN_TOKENS.length],
  });
  const tokens = [cellAt(0)];
  for (let at = 0; at < line.length; at++) {
    if (line[at] === '"') {
      state.isInQuotes = !state.isInQuotes && [undefined, state.separator, '"'].includes(line[at - 1]);
    } else if (line[at] === state.separator && !state.isInQuotes) {
      if (tokens.at(-1)?.startIndex === at) tokens.pop();
      state.column++;
      tokens.push({ startIndex: at, scopes: "delimiter" }, cellAt(at + 1));
    }
  }
  return { tokens, endState: state };
}

languages.register({ id: "table" });
languages.setTokensProvider("table", { getInitialState: () => new TableState(), tokenize });
