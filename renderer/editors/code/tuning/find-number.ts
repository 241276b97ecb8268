import { type editor, type IPosition, Range } from "monaco-editor/editor";
import { PROJECT_SCHEME } from "../models/addresses";
import { type Literal, literalAt } from "./literal";

export const TUNABLE_LANGUAGES = ["typescript", "javascript", "json", "kage"];

/** Monaco does not look for the strings and comments of a longer line. */
const LONGEST_LINE = 20_000;
const TOKEN_TYPES = { code: 0, comment: 1 };

/** The tokens that Monaco colours by. Its public `tokenize` would read the whole file again for each question. */
interface TokenizedModel extends editor.ITextModel {
  tokenization: {
    forceTokenization(lineNumber: number): void;
    getLineTokens(lineNumber: number): {
      getCount(): number;
      getEndOffset(index: number): number;
      getStandardTokenType(index: number): number;
    };
  };
}

export interface FoundNumber {
  readonly model: editor.ITextModel;
  readonly range: Range;
  readonly literal: Literal;
}

/** The line with its comments as spaces, and its strings and regular expressions as quote marks. */
function bareLine(model: editor.ITextModel, lineNumber: number): string {
  const { tokenization } = model as TokenizedModel;
  tokenization.forceTokenization(lineNumber);
  const tokens = tokenization.getLineTokens(lineNumber);
  const text = model.getLineContent(lineNumber);

  let bare = "";
  for (let index = 0; index < tokens.getCount(); index++) {
    const [type, end] = [tokens.getStandardTokenType(index), tokens.getEndOffset(index)];
    if (type === TOKEN_TYPES.code) bare += text.slice(bare.length, end);
    else bare = bare.padEnd(end, type === TOKEN_TYPES.comment ? " " : '"');
  }
  return bare;
}

function nearestCode(model: editor.ITextModel, from: number, direction: 1 | -1): string {
  for (let line = from + direction; line >= 1 && line <= model.getLineCount(); line += direction) {
    const bare = bareLine(model, line);
    if (bare.trim() !== "") return bare;
  }
  return "";
}

/** The number at a position, if it is one that can be tuned. */
export function findNumber(
  model: editor.ITextModel | null,
  position: IPosition | null | undefined,
): FoundNumber | undefined {
  if (!position || model?.uri.scheme !== PROJECT_SCHEME) return undefined;

  const { lineNumber, column } = model.validatePosition(position);
  if (!TUNABLE_LANGUAGES.includes(model.getLanguageId())) return undefined;
  if (model.getLineLength(lineNumber) >= LONGEST_LINE) return undefined;

  const above = nearestCode(model, lineNumber, -1);
  const below = nearestCode(model, lineNumber, 1);
  const literal = literalAt({ above, line: bareLine(model, lineNumber), below }, column - 1);
  if (!literal) return undefined;

  return { model, literal, range: new Range(lineNumber, literal.start + 1, lineNumber, literal.end + 1) };
}
