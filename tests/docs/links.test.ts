import { existsSync } from "node:fs";
import path from "node:path";
import GithubSlugger from "github-slugger";
import { expect, test } from "vitest";
import { PAGES } from "./pages";

const prose = (text) => text.replace(/^```.*?^```/gms, "");

function anchorsOf(text) {
  const slugs = new GithubSlugger();
  return Array.from(prose(text).matchAll(/^#+ (.*)/gm), ([, heading]) => slugs.slug(heading));
}

const links = [...PAGES].flatMap(([page, text]) =>
  Array.from(prose(text).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, file, anchor]) => ({
    page,
    anchor,
    file: file ? path.posix.join(page, "..", file) : page,
  })),
);

test("every link and picture leads somewhere", () => {
  const isSound = ({ file, anchor }) =>
    existsSync(file) && (!anchor || anchorsOf(PAGES.get(file)).includes(anchor));
  expect(links.length).toBeGreaterThan(100);
  expect(links.filter((link) => !isSound(link))).toEqual([]);
});

test("every page is linked from another", () => {
  const unlinked = [...PAGES.keys()].filter(
    (page) => !links.some((link) => link.file === page && link.page !== page),
  );
  expect(unlinked).toEqual(["README.md"]);
});
