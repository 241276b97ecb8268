// The pieces that messages about users' files are made of.
import { distance } from "fastest-levenshtein";

const LONGEST_QUOTE = 120;

/** A user's text in quotes, cut short, with nothing in it that a terminal would act on. */
export function quoted(text: string): string {
  const short = text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;
  return `"${visible(short)}"`;
}

/** The text with its invisible characters named, such as U+200B. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/gu, (character) => {
    const code = character.codePointAt(0) ?? 0;
    return `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
  });
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Such as "a, b or c". */
export function listed(words: readonly string[]): string {
  return words.length < 2 ? words.join("") : `${words.slice(0, -1).join(", ")} or ${words.at(-1)}`;
}

/** The name that `misspelt` most likely stands for, if one is close enough. */
export function nearestName(misspelt: string, names: Iterable<string>): string | undefined {
  const wanted = misspelt.toLowerCase();
  let nearest: string | undefined;
  let toBeat = Math.min(Math.max(2, Math.floor(wanted.length / 3)), wanted.length - 1, 4) + 1;

  for (const name of names) {
    if (Math.abs(name.length - wanted.length) >= toBeat) continue;
    const apart = distance(wanted, name.toLowerCase());
    if (apart >= toBeat) continue;
    nearest = name;
    toBeat = apart;
  }
  return nearest;
}

/** How to mend a word that must be one of `words`. */
export function suggestion(misspelt: string, words: readonly string[]): string {
  const nearest = nearestName(misspelt, words);
  return nearest ? `Did you mean ${quoted(nearest)}?` : `Use ${listed(words)}`;
}

/** Such as "21.4 KiB". */
export function fileSize(bytes: number): string {
  return bytes < 1024 * 1024 ? `${(bytes / 1024).toFixed(1)} KiB` : `${(bytes / 1024 / 1024).toFixed(1)} MiB`;
}
