import { expect, it } from "vitest";
import { Library } from "./library";

const library = new Library([
  {
    path: "guide.md",
    text: "# Guide\n## Shapes\nUse `fillRect`, or fillRect again.\n```sh\n# a comment\n```\n",
  },
  { path: "api.md", text: "# API\n## Surface.fillRect\nFills a box.\n## Surface.circle\nAn outline.\n" },
]);
const headings = (query) => library.search(query).map(({ heading }) => heading);

it("puts the name that was asked for before the pages that mention it", () => {
  expect(headings("fillRect")).toEqual(["Surface.fillRect", "Shapes"]);
  expect(library.search("fillrect")[0]).toMatchObject({ path: "api.md", anchor: "surfacefillrect" });
});

it("finds a name by its start, a part of it or a slip of one letter", () => {
  expect(headings("circ")).toEqual(["Surface.circle"]);
  expect(headings("rect")).toContain("Surface.fillRect");
  expect(headings("outlime")).toEqual(["Surface.circle"]);
});

it("takes no line of code for a heading, and needs every word", () => {
  expect(headings("comment")).toEqual(["Shapes"]);
  expect(headings("outline box")).toEqual([]);
});
