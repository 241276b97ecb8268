import { beforeEach, describe, expect, it } from "vitest";
import { openDocuments } from "../../../tests/support/documents";
import { currentText } from "../../model/documents/document";
import { undo } from "../../model/documents/editing";
import { getDocument } from "../../model/documents/store";
import { copy, paste } from "../../parts/drawing/clipboard";
import { beginTool } from "../../parts/drawing/gesture";
import { reframedMap } from "./map-edits";
import { mapPaper, mapSession, mapViews, stampOf } from "./map-session";
import { readValue, showValue } from "./object-properties";
import { beginObjectTool } from "./object-tool";

const NO_KEYS = { shift: false, alt: false, mod: false };
const session = (path = "a.map") =>
  mapSession(path, getDocument(path).asset, mapViews.get(path), new Map(), 8);
const objects = () => session().map.objects.map(({ x, y, width, height }) => [x, y, width, height]);

function drag(from, to = from, keys = NO_KEYS, button = "left") {
  const gesture = beginObjectTool(session(), { point: { x: from[0], y: from[1] }, button, keys });
  gesture?.move([{ x: to[0], y: to[1] }], keys);
  gesture?.finish();
}

beforeEach(() => {
  openDocuments({ "a.map": ["map", "#@..\n#\n####"], "b.map": ["map", "$$$$\n$$$$\n$$$$\n"] });
  mapViews.set("a.map", { object: undefined, brush: undefined });
});

it("changes one character for one cell, in rows of uneven length, with a symbol new to the map", () => {
  mapViews.set("a.map", { brush: stampOf([["é"]]) });
  beginTool(mapPaper(session()), { point: { x: 2, y: 0 }, button: "left", keys: NO_KEYS }).finish();
  expect(currentText(getDocument("a.map"))).toBe("#@é.\n#\n####");
});

it("pastes symbols, not their numbers, into another map", () => {
  copy(mapPaper(session()));
  paste(mapPaper(session("b.map")), { x: 0, y: 0, width: 4, height: 3 });
  expect(currentText(getDocument("b.map"))).toBe("#@$$\n#$$$\n####\n");
});

describe("objects", () => {
  it("places one on the grid, or over the cells dragged", () => {
    drag([1.7, 0.2]);
    drag([2.5, 1.5], [3.5, 2.5]);
    expect(objects()).toEqual([
      [8, 0, 8, 8],
      [16, 8, 16, 16],
    ]);
  });

  it("moves by tiles, by pixels with Ctrl, and copies with Alt", () => {
    drag([0.5, 0.5]);
    drag([0.5, 0.5], [1.7, 0.6]);
    drag([1.5, 0.5], [1.75, 0.5], { ...NO_KEYS, mod: true });
    drag([1.5, 0.5], [1.5, 2.5], { ...NO_KEYS, alt: true });
    expect(objects()).toEqual([
      [10, 0, 8, 8],
      [10, 16, 8, 8],
    ]);
  });

  it("sizes the chosen one by its corner, and deletes with the right button", () => {
    drag([0.5, 0.5]);
    drag([0.9, 0.9], [2.9, 0.9]);
    expect(objects()).toEqual([[0, 0, 24, 8]]);
    drag([0.5, 0.5], undefined, NO_KEYS, "right");
    expect(objects()).toEqual([]);
    undo("a.map");
    expect(objects()).toEqual([[0, 0, 24, 8]]);
  });

  it("keeps them on their cells when the map grows to the left", () => {
    drag([1.5, 1.5]);
    expect(reframedMap(session().map, { x: -2, y: 0, width: 6, height: 3 }, 8).objects[0]).toMatchObject({
      x: 24,
      y: 8,
    });
  });

  it("reads back every property as it is shown", () => {
    const values = [3, -0.5, true, "cave", "12", "true", "", " padded ", '"quoted"'];
    expect(values.map(showValue).map(readValue)).toEqual(values);
  });
});
