// Evaluates code so that the stacks of its errors name it, in every browser.

/** The language has `new Function` put this many lines before the body. */
export const HEADER_LINES = 2;

type Evaluated = (...values: unknown[]) => unknown;

const worker = globalThis as { importScripts?(address: string): void; tortugaEvaluated?: Evaluated };

function evaluate(file: string, parameters: string[], body: string): Evaluated {
  return new Function(...parameters, `${body}\n//# sourceURL=${file}`) as Evaluated;
}

/** In WebKit, evaluated code has neither a name nor lines in a stack. */
function stacksNameEvaluatedCode(): boolean {
  return String(evaluate("probe.js", [], "return new Error().stack")()).includes("probe.js");
}

/**
 * A sandboxed worker of WebKit's can import no blob, so the code goes in the address. Stacks leave out an
 * address's query, and so show only the file's name.
 */
function importAsScript(file: string, parameters: string[], body: string): Evaluated | undefined {
  try {
    const script = `\nself.tortugaEvaluated = function (${parameters.join()}) {\n${body}\n};`;
    worker.importScripts?.(`data:text/javascript,//${file}?${encodeURIComponent(script)}`);
    return worker.tortugaEvaluated;
  } catch {
    // Evaluating it will either work without lines, or say what is wrong with the code.
    return undefined;
  } finally {
    delete worker.tortugaEvaluated;
  }
}

/** As `new Function`. A frame of it in a stack ends in `file:line:column`, where the line counts `HEADER_LINES` too. */
export function namedFunction(file: string, parameters: string[], body: string): Evaluated {
  const mustImport = worker.importScripts !== undefined && !stacksNameEvaluatedCode();
  return (mustImport && importAsScript(file, parameters, body)) || evaluate(file, parameters, body);
}
