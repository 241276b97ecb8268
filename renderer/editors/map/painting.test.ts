import { beforeEach, describe, expect, it } from "vitest";
import { openDocuments } from "../../../tests/support/documents";
import { editAsset, undo } from "../../model/documents/editing";
import { diff } from "../../model/documents/patch";
import { getDocument } from "../../model/documents/store";
import { beginTool } from "../../parts/drawing/gesture";
import { desks } from "../../parts/drawing/paper";
import { selectBox } from "../../parts/drawing/selection";
import { brushCommands } from "./brush-commands";
import { layerPasses } from "./layer-passes";
import {
  objectsLeftOutside,
  reframedMap,
  withLayerSettings,
  withLayers,
  withObjectsInside,
} from "./map-edits";
import { mapPaper, mapSession, mapViews, stampOf } from "./map-session";
import { describeSymbol } from "./placed-tiles";

const PATH = "a.map";
const keys = { shift: false, alt: false, mod: false };
const TILES = new Map([
  ["a", { terrain: "none" }],
  ["b", { terrain: "none" }],
  ["~", { terrain: "blob" }],
]);

const session = () => mapSession(PATH, getDocument(PATH).asset, mapViews.get(PATH), TILES, 8);
const press = (x, y, button = "left") => beginTool(mapPaper(session()), { point: { x, y }, button, keys });
const run = (name) =>
  brushCommands(session())
    .find(({ id }) => id === `brush.${name}`)
    .run();
const brush = () => [...session().brush.grid.cells].map((value) => session().brush.symbols[value]);

function at(x, y) {
  const { symbols, layers, width } = session().map;
  return symbols[layers[0].grid.cells[y * width + x]];
}

beforeEach(() => {
  openDocuments({ [PATH]: ["map", `ab\n${`${".".repeat(40)}\n`.repeat(40)}`] });
  mapViews.set(PATH, { brush: undefined, scatters: false, density: undefined });
  desks.set(PATH, { tool: "pencil", selection: undefined });
});

describe("flipping", () => {
  it("flips a stamp as a whole, but not its terrains and markers", () => {
    mapViews.set(PATH, { brush: stampOf([["a", "~", "@"]]) });
    run("flipHorizontally");
    expect(brush()).toEqual(["@", "~", "a|x"]);
  });

  it("turns a stamp, and comes round after four turns", () => {
    mapViews.set(PATH, { brush: stampOf([["a", "b|y"]]) });
    run("rotateRight");
    press(5, 5).finish();
    expect([at(5, 5), at(5, 6)]).toEqual(["a|dx", "b|d"]);
    expect(describeSymbol(at(5, 5))).toBe("a, turned right");

    for (let turn = 0; turn < 3; turn++) run("rotateRight");
    expect(brush()).toEqual(["a", "b|y"]);
  });

  it("flips a selection's tiles in one step, and the picker keeps their flips", () => {
    desks.set(PATH, {
      tool: "marquee",
      selection: selectBox({ x: 0, y: 0, width: 2, height: 1 }, session().map),
    });
    run("flipHorizontally");
    expect([at(0, 0), at(1, 0)]).toEqual(["b|x", "a|x"]);

    desks.set(PATH, { tool: "stampPicker" });
    press(0, 0).finish();
    undo(PATH);
    expect([at(0, 0), at(1, 0), brush()]).toEqual(["a", "b", ["b|x"]]);
  });
});

describe("scattering", () => {
  const block = () =>
    Array.from({ length: 900 }, (_, index) => at(2 + (index % 30), 2 + Math.floor(index / 30)));

  beforeEach(() => {
    mapViews.set(PATH, { brush: stampOf([["a", ".", "b"]]), scatters: true, density: 0.5 });
    desks.set(PATH, { tool: "rectangle" });
  });

  it("lays each chosen tile alike, at the density, and holds still while a shape grows", () => {
    const gesture = press(2, 2);
    gesture.move([{ x: 31, y: 31 }], keys);
    const first = block();
    gesture.move([{ x: 36, y: 34 }], keys);
    expect(block()).toEqual(first);

    // 225 are expected of each, and 80 is six standard deviations.
    for (const symbol of "ab")
      expect(Math.abs(first.filter((each) => each === symbol).length - 225)).toBeLessThan(80);
  });

  it("leaves the right button to erase every cell", () => {
    const gesture = press(0, 0, "right");
    gesture.move([{ x: 1, y: 0 }], keys);
    expect([at(0, 0), at(1, 0)]).toEqual([".", "."]);
  });
});

it("keeps no trace of a shape's earlier sizes on a vast map, and undoes it whole", () => {
  openDocuments({ [PATH]: ["map", `${".".repeat(256)}\n`.repeat(256)] });
  desks.set(PATH, { tool: "rectangle" });
  const painted = () => session().map.layers[0].grid.cells.filter(Boolean).length;

  const gesture = press(0, 0);
  for (const side of [9, 20, 4, 30, 7, 2]) {
    const before = session().map.layers[0].grid.cells;
    const was = painted();
    gesture.move([{ x: side - 1, y: side - 1 }], keys);
    const after = session().map.layers[0].grid.cells;
    expect(diff(before, after)).toEqual(diff(before.slice(), after.slice()));
    expect([painted(), before.filter(Boolean).length]).toEqual([side * side, was]);
  }
  gesture.finish();
  undo(PATH);
  expect(painted()).toBe(0);
});

describe("layers", () => {
  const twoLayers = (settings) =>
    withLayers(withLayerSettings(session().map, 0, settings), [
      { name: "far", visible: true, from: [0] },
      { name: "near", visible: true, from: [] },
    ]);

  it("refuses to paint on a locked one", () => {
    editAsset(PATH, "Lock", withLayerSettings(session().map, 0, { locked: true }));
    expect(() => press(3, 3)).toThrow("Layer 1 is locked");
  });

  it("keeps their settings through a change of the list, and merges only those that are alike", () => {
    const map = twoLayers({ opacity: 0.5 });
    expect(map.layers.map(({ opacity }) => opacity)).toEqual([0.5, undefined]);
    expect(() => withLayers(map, [{ name: "far", visible: true, from: [0, 1] }])).toThrow(
      "differ in opacity",
    );
  });

  it("shows parallax, except on the layer that is being painted", () => {
    const map = twoLayers({ parallax: { x: 0.25, y: 1 } });
    const shifts = (layer) =>
      layerPasses({ map, layer }, { dimsOthers: false, camera: { x: 100, y: 40 }, holdsCurrent: true }).map(
        ({ shift }) => shift.x,
      );
    expect([shifts(1), shifts(0)]).toEqual([[75, 0], [0]]);
  });
});

it("finds the objects that shrinking leaves outside, and brings them to the edge", () => {
  const objects = [8, 76, 200, 900].map((x) => ({ x, y: 0, width: 8, height: 8 }));
  const before = { ...session().map, objects };
  const after = reframedMap(before, { x: 0, y: 0, width: 10, height: 10 }, 8);
  expect(objectsLeftOutside(before, after, 8)).toEqual([2]);
  expect(withObjectsInside(after, [2], 8).objects.map(({ x }) => x)).toEqual([8, 76, 72, 900]);
});
