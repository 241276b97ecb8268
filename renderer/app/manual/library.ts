// The manual's pages, and the search through them.
import GithubSlugger from "github-slugger";
import MiniSearch from "minisearch";
import type { Place } from "./store";

export interface Page {
  path: string;
  text: string;
}

/** A heading and what stands under it. */
export interface Section extends Place {
  page: string;
  heading: string;
  body: string;
}

const MOST_RESULTS = 40;

export function titleOf({ path, text }: Page): string {
  return text.match(/^# (.*)/m)?.[1].replaceAll("`", "") ?? path;
}

function sectionsOf(page: Page): Section[] {
  const slugs = new GithubSlugger();
  const sections: Section[] = [];
  let isCode = false;

  for (const line of page.text.split(/\r?\n/)) {
    const heading = isCode ? undefined : line.match(/^#+ (.*)/)?.[1].replaceAll("`", "");
    if (line.startsWith("```")) isCode = !isCode;
    else if (heading)
      sections.push({ path: page.path, anchor: slugs.slug(heading), page: titleOf(page), heading, body: "" });
    else if (sections.length > 0)
      sections[sections.length - 1].body +=
        `${line.replace(/!?\[(.*?)\]\(.*?\)/g, "$1").replace(/[`*|]|-{3,}/g, "")} `;
  }
  return sections;
}

const wordsOf = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** `fillRect` is found by "rect" too. */
function withParts(word: string): string[] {
  return [...new Set([word, ...word.split(/(?<=\p{Ll})(?=\p{Lu})/u)])].map((term) => term.toLowerCase());
}

export class Library {
  private readonly sections: Section[];
  private readonly index = new MiniSearch({
    fields: ["heading", "body"],
    tokenize: wordsOf,
    processTerm: withParts,
  });

  constructor(readonly pages: Page[]) {
    this.sections = pages.flatMap(sectionsOf);
    this.index.addAll(this.sections.map((section, id) => ({ ...section, id })));
  }

  /** The best first. A heading that is just the name asked for beats all. */
  search(query: string): Section[] {
    const name = query.trim().toLowerCase();
    const isNamed = (id: number): boolean =>
      `.${this.sections[id].heading.toLowerCase()}`.endsWith(`.${name}`);
    const found = this.index.search(query, {
      prefix: true,
      fuzzy: 0.15,
      combineWith: "AND",
      boost: { heading: 4 },
      processTerm: (term) => term.toLowerCase(),
      boostDocument: (id) => (isNamed(id) ? 10 : 1),
    });
    return found.slice(0, MOST_RESULTS).map(({ id }) => this.sections[id]);
  }
}
