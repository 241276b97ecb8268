// The manual's pages, and the search through them.
import GithubSlugger from "github-slugger";
import MiniSearch, { type Query } from "minisearch";
import type { Place } from "./store";
import { alternativesOf } from "./wording";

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

/** Pages for those who work on the studio, which a maker of games seldom wants. */
const ABOUT_THE_STUDIO_ITSELF = /^(architecture|preview-internals|performance)\./;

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

  /**
   * The best first. A heading that is just the name asked for beats all, and a guide beats the reference.
   * Only if no section has every word will some of them do.
   */
  search(query: string): Section[] {
    const name = query.trim().toLowerCase();
    const queries = alternativesOf(wordsOf(query)).map(
      (words): Query => ({ combineWith: "OR", queries: words }),
    );

    const weightOf = (id: number): number => {
      const { heading, path } = this.sections[id];
      if (`.${heading.toLowerCase()}`.endsWith(`.${name}`)) return 10;
      if (ABOUT_THE_STUDIO_ITSELF.test(path)) return 0.4;
      return path.startsWith("api/") ? 1 : 2;
    };
    const find = (combineWith: "AND" | "OR"): Section[] =>
      this.index
        .search(
          { combineWith, queries },
          {
            prefix: true,
            fuzzy: (term) => term.length > 4 && 0.15,
            weights: { prefix: 0.5, fuzzy: 0.1 },
            boost: { heading: 4 },
            processTerm: (term) => term,
            boostDocument: weightOf,
          },
        )
        .slice(0, MOST_RESULTS)
        .map(({ id }) => this.sections[id]);

    const found = find("AND");
    return found.length > 0 ? found : find("OR");
  }
}
