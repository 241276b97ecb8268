// The only place that runs the YAML parser, which it stops as soon as a limit is passed.
import { Composer, type CST, type Document, Lexer, Parser, type YAMLError } from "yaml";
import { LIMITS } from "../limits";
import { endOfLine, type Source, startOfLine } from "../source";
import { visible } from "../wording";

// The failsafe schema keeps every value as the text that was written, so hex is never a number.
// The library's own check for repeated keys takes quadratic time; the readers make theirs.
const OPTIONS = { schema: "failsafe", uniqueKeys: false } as const;

export function composeYaml(source: Source): Document.Parsed {
  const documents = [...new Composer(OPTIONS).compose(tokensOf(source), true, source.text.length)];

  for (const document of documents) {
    // An unknown escape is a Windows path in double quotes, and is kept as written.
    const error = document.errors.find(({ code }) => code !== "BAD_DQ_ESCAPE");
    if (error) throw source.error(error.pos[0], explain(error, source.text));
  }

  const [first, second] = documents.filter(
    ({ contents }) => contents && contents.range[1] > contents.range[0],
  );
  if (second)
    throw source.error(second.range[0], 'a second YAML document starts here. Remove the "---" line');
  return first ?? documents[0];
}

function* tokensOf(source: Source): Generator<CST.Token> {
  const parser = new Parser();
  let count = 0;

  for (const lexeme of new Lexer().lex(withSpacesForTabs(source.text))) {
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
  if (code === "TAB_AS_INDENT") return "tabs and spaces are mixed in the indentation. Indent with spaces";

  const cause = `this is not valid YAML (${visible(message.slice(0, 160))})`;
  if (/^\s*[@`%&*!|>,[\]{}"']:/.test(line)) return `${cause}. Put the symbol in quotes, as in '@'`;
  return `${cause}. Check the indentation, and quote text that holds ": " or starts with a symbol`;
}
