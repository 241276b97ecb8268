// The only place that runs the YAML parser, which it stops as soon as a limit is passed.
import { Composer, type CST, type Document, type ErrorCode, Lexer, Parser, type YAMLError } from "yaml";
import { endOfLine, type Source, startOfLine } from "../../problems/source";
import { visible } from "../../problems/wording";
import { LIMITS } from "../files/limits";

// The failsafe schema keeps every value as the text that was written, so hex is never a number.
// The library's own check for repeated keys takes quadratic time; the readers make theirs.
const OPTIONS = { schema: "failsafe", uniqueKeys: false } as const;
const MOST_DOCUMENTS = 4;

export function composeYaml(source: Source): Document.Parsed {
  const documents: Document.Parsed[] = [];

  for (const document of briefComposer().compose(tokensOf(source), true, source.text.length)) {
    const [error] = document.errors;
    if (error) throw source.error(error.pos[0], explain(error, source.text));

    // A stray "---" line at either end makes an empty document, which is harmless. Many are not.
    if (documents.push(document) > MOST_DOCUMENTS) throw secondDocument(source, documents[1]);
  }

  const [first, second] = documents.filter(
    ({ contents }) => contents && contents.range[1] > contents.range[0],
  );
  if (second) throw secondDocument(source, second);
  return first ?? documents[0];
}

function secondDocument(source: Source, { range }: Document.Parsed): Error {
  return source.error(range[0], 'a second YAML document starts here. Remove the "---" line');
}

/** Records only the first error: a damaged file can have a million, and each costs a stack trace. */
function briefComposer(): Composer {
  const composer = new Composer(OPTIONS);
  const record: (...report: unknown[]) => void = Reflect.get(composer, "onError");
  let failed = false;

  function onError(place: unknown, code: ErrorCode, message: string, isWarning?: boolean): void {
    // An unknown escape is a Windows path in double quotes, and is kept as written.
    if (failed || isWarning || code === "BAD_DQ_ESCAPE") return;
    failed = true;
    record(place, code, message);
  }

  Reflect.set(composer, "onError", onError);
  return composer;
}

function* tokensOf(source: Source): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;

  for (const lexeme of new Lexer().lex(withSpacesForTabs(withOrdinarySpaces(source.text)))) {
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === "error") return;
    }

    if (parser.stack.length > LIMITS.yamlDepth + 2) {
      throw source.error(parser.offset, `this is nested more than ${LIMITS.yamlDepth} deep. Flatten it`);
    }
    if (++count > LIMITS.yamlTokens) {
      throw source.error(parser.offset, `the file has more than ${LIMITS.yamlTokens} YAML tokens. Split it`);
    }
  }
  yield* parser.end();
}

/** Text copied from a web page has no-break spaces in its indentation and after its keys. */
function withOrdinarySpaces(text: string): string {
  if (!text.includes("\u00a0")) return text;
  return text.replace(/^[ \t\u00a0-]*(?:(?:\w+|'.'):\u00a0*)?/gm, (start) => start.replaceAll("\u00a0", " "));
}

/** YAML forbids tabs as indentation, but they are clear where no line uses spaces. Offsets stay as they are. */
function withSpacesForTabs(text: string): string {
  if (!text.includes("\t") || /^ +[^\s#]/m.test(text)) return text;
  return text.replace(/^\t+/gm, (tabs) => " ".repeat(tabs.length));
}

function explain({ code, message, pos: [offset] }: YAMLError, text: string): string {
  const line = text.slice(startOfLine(text, offset), endOfLine(text, offset));
  if (/^(<{7}|={7}|>{7})/m.test(text)) {
    return 'the file has merge conflict markers. Keep one side, and remove the "<<<<<<<", "=======" and ">>>>>>>" lines';
  }
  if (/^```/m.test(text)) return 'the file has a Markdown code fence. Remove the "```" lines';
  if (code === "TAB_AS_INDENT") return "tabs and spaces are mixed in the indentation. Indent with spaces";

  const cause = `this is not valid YAML (${visible(message.slice(0, 160))})`;
  if (/^\s*[@`%&*!|>,[\]{}"']:/.test(line)) return `${cause}. Put the symbol in quotes, as in '@'`;
  return `${cause}. Check the indentation, and quote text that holds ": " or starts with a symbol`;
}
