import fc from "fast-check";
import { beforeEach, expect, it, vi } from "vitest";
import { openDocuments } from "../../../tests/support/documents";
import { grid } from "../../../tests/support/grids";
import { askChoice } from "../../base/ui/questions";
import { useChanges } from "../../model/changes/change";
import { stepIn } from "../../model/changes/travelling";
import { together } from "../../model/documents/bundles";
import { currentText } from "../../model/documents/document";
import { editAsset } from "../../model/documents/editing";
import { dirtyDocuments, getDocument } from "../../model/documents/store";
import { useProject } from "../../model/project/store";
import { useInks } from "../../parts/pixels/inks";
import { arrange, replaceWith, SORT_KEYS, sortedIndices } from "./arrangements";
import { parseHexColor, perceived, ramp } from "./color-spaces";
import { remap } from "./remap";

vi.mock("../../base/ui/questions");

const undo = (path) => stepIn(path, "undo");
const redo = (path) => stepIn(path, "redo");

const [BLACK, RED, DARK_RED, BLUE, WHITE] = [
  [0, 0, 0],
  [255, 0, 0],
  [200, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const COLORS = [BLACK, RED, DARK_RED, BLUE, WHITE];

const colors = () => getDocument("main").asset.colors;
const pixels = () => [...getDocument("a.tile").asset.frames[0].cels[0].cells];
const look = () => pixels().map((index) => colors()[index]);

function reset() {
  useChanges.setState({ undo: [], redo: [] });
  useProject.setState({ assets: [] });
  vi.mocked(askChoice).mockReset();
  openDocuments({
    main: ["palette", COLORS.map((color) => `${color},\n`).join("")],
    "a.tile": ["tile", "0123"],
    "b.tile": ["tile", "4444"],
  });
}

function paint(...rows) {
  const tile = getDocument("a.tile").asset;
  editAsset("a.tile", "Paint", { ...tile, frames: [{ duration: 0.1, cels: [grid(...rows)] }] });
}

beforeEach(reset);

it("keeps the art's look under any order, and undoes as one step", async () => {
  const property = fc.asyncProperty(fc.shuffledSubarray([1, 2, 3, 4], { minLength: 4 }), async (order) => {
    reset();
    remap("main", "Sort", arrange(COLORS, [0, ...order]));
    expect(look()).toEqual([BLACK, RED, DARK_RED, BLUE]);
    await undo("main");
    expect(dirtyDocuments()).toEqual([]);
  });
  await fc.assert(property, { seed: 4 });
});

it("saves the palette together with the art that changed", () => {
  remap("main", "Move", arrange(COLORS, [0, 3, 1, 2, 4]));
  expect(currentText(getDocument("a.tile"))).toBe("0231");
  expect(together([getDocument("main")]).documents.map(({ path }) => path)).toEqual(["main", "a.tile"]);
});

it("is undone whole from any of its files, and a file's earlier steps come after it", async () => {
  paint("33", "33");
  remap("main", "Move", arrange(COLORS, [0, 3, 1, 2, 4]));
  await undo("a.tile");
  expect([colors(), pixels()]).toEqual([COLORS, [3, 3, 3, 3]]);
  await undo("a.tile");
  expect(dirtyDocuments()).toEqual([]);

  await redo("a.tile");
  await redo("main");
  expect([pixels(), look()]).toEqual([
    [1, 1, 1, 1],
    [BLUE, BLUE, BLUE, BLUE],
  ]);
  expect(askChoice).not.toHaveBeenCalled();
});

it("asks before it undoes later edits along with it", async () => {
  remap("main", "Remove", arrange(COLORS, [0, 2, 3, 4]));
  paint("21", "12");
  await undo("main");
  expect(vi.mocked(askChoice).mock.lastCall[0].message).toContain("your edits to a.tile");
  expect([colors().length, pixels()]).toEqual([4, [2, 1, 1, 2]]);
});

it("reorders the game's other palettes, and the brush, in the same way", async () => {
  const dim = (list) => list.map((color) => color.map((channel) => channel >> 1));
  const text = (list) => list.map((color) => `${color},\n`).join("");
  openDocuments({ main: ["palette", text(COLORS)], night: ["palette", text([...dim(COLORS), RED])] });
  useProject.setState({ assets: ["main", "night"].map((name) => ({ kind: "palette", name, path: name })) });
  useInks.setState({ left: 3, right: 1 });

  remap("main", "Move", arrange(COLORS, [0, 3, 2, 4]));
  expect(getDocument("night").asset.colors).toEqual([...dim([BLACK, BLUE, DARK_RED, WHITE]), RED]);
  expect(useInks.getState()).toEqual({ left: 1, right: 2 });
  await undo("night");
  expect([dirtyDocuments(), useInks.getState().left]).toEqual([[], 3]);
});

it("merges a removed colour into the nearest, and undo parts them again", async () => {
  remap("main", "Remove", arrange(COLORS, [0, 2, 3, 4]));
  expect(look()).toEqual([BLACK, DARK_RED, DARK_RED, BLUE]);
  await undo("main");
  expect([pixels(), dirtyDocuments()]).toEqual([[0, 1, 2, 3], []]);
  await redo("main");
  expect(pixels()).toEqual([0, 1, 1, 2]);
});

it("carries art over to a preset's nearest colours, and never to the transparent one", async () => {
  const [navy, pink] = [
    [0, 0, 160],
    [240, 30, 30],
  ];
  remap("main", "Preset", replaceWith(COLORS, [RED, WHITE, navy, [0, 255, 0], pink]));
  expect(pixels()).toEqual([0, 4, 4, 2]);
  await undo("main");
  expect(dirtyDocuments()).toEqual([]);
});

it("refuses to remap around a file that it cannot read", () => {
  openDocuments({ main: ["palette", "0,0,0\n1,1,1\n2,2,2\n"], "bad.tile": ["tile", "12x1"] });
  expect(() => remap("main", "Move", arrange(colors(), [0, 2, 1]))).toThrow("bad.tile");
  expect(dirtyDocuments()).toEqual([]);
});

it("sorts with colour 0 left first", () => {
  expect(sortedIndices([WHITE, RED, BLACK, BLUE], [0, 1, 2, 3], SORT_KEYS.lightness)).toEqual([0, 2, 3, 1]);
});

it("makes a ramp whose lightness rises evenly to the eye", () => {
  const lightness = ramp(BLACK, WHITE, 3).map((color) => perceived(color).l);
  expect(lightness.map((value) => Math.round(value * 100))).toEqual([25, 50, 75]);
  // Half of Oklab's lightness is an eighth of the light, which sRGB writes as 99.
  expect(ramp(BLACK, WHITE, 1)).toEqual([[99, 99, 99]]);
});

it("reads hex colours of three and six digits", () => {
  expect(["#1a2B3c", "f80", "12345"].map(parseHexColor)).toEqual([[26, 43, 60], [255, 136, 0], undefined]);
});
