// Tags such as `[red]key[/red]`. An export leaves this out unless its game names `styles`.
import type { Color } from "../color";

/** How the letters between a pair of tags look. What it leaves out stays as it is around the tags. */
export interface TextStyle {
  /** The colour of the letters. */
  color?: Color;
  /** The colour of a border round each letter. */
  outline?: Color;
  /** Moves a letter right by so many pixels, without moving its neighbours. */
  x?: number;
  /** Moves a letter down by so many pixels, without moving its neighbours. */
  y?: number;
}

/**
 * Styles by the names of their tags. A function gives each letter a style of its own, from the letter's
 * place in the whole text, which counts from 0.
 */
export type TextStyles = Readonly<Record<string, TextStyle | ((index: number) => TextStyle)>>;

const ESCAPE_OR_TAG = /\[\[|\[(\/?)([^[\]]+)\]/g;

/** A text taken apart into what shows and the tags that are open at each place. */
export class StyledText {
  /** Normalised, and without tags. */
  plain = "";

  private readonly styles: TextStyles;
  /** For each code unit of `plain`, outermost first. */
  private readonly openTags: (readonly string[])[] = [];

  constructor(text: string, styles: TextStyles) {
    this.styles = styles;
    let open: readonly string[] = [];
    let read = 0;

    for (const { 0: whole, 1: slash, 2: name, index } of text.matchAll(ESCAPE_OR_TAG)) {
      if (name !== undefined && !Object.hasOwn(styles, name)) continue;

      this.append(text.slice(read, name === undefined ? index + 1 : index), open);
      read = index + whole.length;
      if (name === undefined) continue;

      const innermost = open.lastIndexOf(name);
      open = slash ? open.filter((_, depth) => depth !== innermost) : [...open, name];
    }
    this.append(text.slice(read), open);
  }

  /** The open tags of each letter of each line. The lines are `plain`, less the blanks at their breaks. */
  tagsIn(lines: readonly string[]): (readonly string[])[][] {
    let next = 0;
    return lines.map((line) =>
      Array.from(line, (letter) => {
        const place = this.plain.indexOf(letter, next);
        next = place + letter.length;
        return this.openTags[place];
      }),
    );
  }

  /** The style of each letter that shows. A function is called once a letter, wherever the text lies. */
  stylesIn(lines: readonly string[], letters: number): TextStyle[] {
    return this.tagsIn(lines)
      .flat()
      .slice(0, Math.max(letters, 0))
      .map((tags, index) => this.combined(tags, index));
  }

  private append(text: string, open: readonly string[]): void {
    this.plain = (this.plain + text).normalize();
    while (this.openTags.length < this.plain.length) this.openTags.push(open);
  }

  /** The innermost colours win, and movements add up. */
  private combined(tags: readonly string[], index: number): TextStyle {
    let color: Color | undefined;
    let outline: Color | undefined;
    let x = 0;
    let y = 0;

    for (const tag of tags) {
      const given = this.styles[tag];
      const style = typeof given === "function" ? given(index) : given;
      if (typeof style !== "object" || style === null) {
        throw new TypeError(
          `The text style "${tag}" must give an object such as { color: 8 }, not ${style}.`,
        );
      }
      color = style.color ?? color;
      outline = style.outline ?? outline;
      x += style.x ?? 0;
      y += style.y ?? 0;
    }
    return { color, outline, x: Math.round(x), y: Math.round(y) };
  }
}
