// Styled text as text, for what builds it from parts or shows it a part at a time.
import { linesOf, type TextOptions } from "./layout";
import { StyledText } from "./styles";

/**
 * Makes text safe to put among tags: `print` with `styles` shows it just as it is. Use it for what a player typed.
 *
 * @example
 * screen.print(`Hello, [gold]${escapeTags(playerName)}[/gold]!`, 8, 8, 7, { styles: { gold: { color: 10 } } });
 */
export function escapeTags(text: string): string {
  return text.replaceAll("[", "[[");
}

/**
 * @internal The lines that `print` would write. Each opens and closes its own tags, so any run of them, joined
 * with `\n`, can be printed with the same options. Spaces at a break are dropped.
 */
export function wrappedLines(text: string, options: TextOptions): string[] {
  if (!options.styles) return linesOf(text, options);

  const styled = new StyledText(text, options.styles);
  const lines = linesOf(styled.plain, options);
  return styled.tagsIn(lines).map((tags, row) => tagged([...lines[row]], tags));
}

/** @internal The least `letters` at which `print` shows the whole text. Tags and breaks do not count. */
export function countLetters(text: string, options: TextOptions): number {
  return shownLetters(text, options).length;
}

/** @internal The letters that `letters` counts, in order: for a pause after a full stop, say. */
export function shownLetters(text: string, options: TextOptions): string[] {
  const plain = options.styles ? new StyledText(text, options.styles).plain : text;
  return linesOf(plain, options).flatMap((line) => [...line]);
}

function tagged(letters: readonly string[], tags: readonly (readonly string[])[]): string {
  let line = "";
  let open: readonly string[] = [];

  for (const [place, wanted] of [...tags, []].entries()) {
    let kept = 0;
    while (kept < open.length && open[kept] === wanted[kept]) kept++;

    for (const name of open.slice(kept).reverse()) line += `[/${name}]`;
    for (const name of wanted.slice(kept)) line += `[${name}]`;
    line += escapeTags(letters[place] ?? "");
    open = wanted;
  }
  return line;
}
