import { expect, it } from "vitest";
import { openDocuments } from "../../../tests/support/documents";
import { rowsOf } from "../../../tests/support/grids";
import { useToasts } from "../../base/ui/toasts";
import { editAsset, undo } from "../../model/documents/editing";
import { getDocument } from "../../model/documents/store";
import { transformCommands } from "../../parts/drawing/edit-commands";
import { beginTool } from "../../parts/drawing/gesture";
import { layerCommands } from "../../parts/drawing/LayerList";
import { desks } from "../../parts/drawing/paper";
import { frameCommands } from "../../parts/pixels/frame-commands";
import { useInks } from "../../parts/pixels/inks";
import { tilePaper, tileSession } from "../tile/tile-session";
import { within } from "./sprite-edits";
import { cursors, spritePaper, spriteReel } from "./sprite-session";

const PATH = "hero.spr";
const asset = (path = PATH) => getDocument(path).asset;
const session = () => ({ path: PATH, sprite: asset(), cursor: within(asset(), cursors.get(PATH)) });
const run = (commands, id) => commands.find((command) => command.id === id).run();
const frames = () => asset().animations[0].frames;

function click(paper, x, shift = false) {
  const keys = { shift, alt: false, mod: false };
  beginTool(paper, { point: { x: x + 0.5, y: 0.5 }, button: "left", keys }).finish();
}

it("rotates a sprite that is not square without dropping a pixel", () => {
  openDocuments({
    [PATH]: [
      "sprite",
      "format: 1\nwidth: 3\nheight: 1\nanimations:\n  - name: a\n    frames: [{ pixels: 123 }, { pixels: 456 }]\n",
    ],
  });
  const before = asset();
  run(transformCommands(spritePaper(session())), "edit.rotateRight");

  expect(asset()).toMatchObject({ width: 1, height: 3 });
  expect(frames().map(({ cels }) => rowsOf(cels[0]).join())).toEqual(["1,2,3", "4,5,6"]);
  undo(PATH);
  expect(asset()).toEqual(before);
});

it("refuses to rotate all of a map that is not square", () => {
  openDocuments({ "a.map": ["map", "###\n"] });
  const paper = { path: "a.map", key: "0", read: (map) => map.layers[0].grid };

  expect(() => run(transformCommands(paper), "edit.rotateLeft")).toThrow("Select the part to rotate");
  expect(getDocument("a.map").dirty).toBe(false);
});

it("merges layers only where that keeps the picture", () => {
  function merge(...shown) {
    const layers = shown.map((visible, index) => ({ name: `L${index}`, visible }));
    let merged = [];
    run(layerCommands({ layers, current: 1, onChange: (_, plans) => (merged = plans) }), "layer.merge");
    return merged;
  }

  expect(merge(true, true)).toEqual([{ name: "L0", visible: true, from: [0, 1] }]);
  expect(merge(false, false)).toEqual([{ name: "L0", visible: false, from: [0, 1] }]);
  expect(() => merge(true, false)).toThrow("L1 is hidden");
  expect(() => merge(false, true)).toThrow("L0 is hidden");
});

it.each([
  [6, 9, "11....11"],
  [9, 6, "11....11"],
  [-2, 1, "11....11"],
  [9, 14, ".111111."],
])("draws a line on a repeated tile from %i to %i as it was clicked", (from, to, row) => {
  openDocuments({ "a.tile": ["tile", "0".repeat(64)] });
  useInks.setState({ left: 1 });
  const paper = tilePaper(tileSession("a.tile", asset("a.tile"), { frame: 0, variant: 0, repeats: true }));
  click(paper, from);
  click(paper, to, true);

  expect(rowsOf(paper.read(asset("a.tile")))[0]).toBe(row);
});

it("refuses a frame or a stroke that the file has no room for, and says why", () => {
  openDocuments({ [PATH]: ["sprite", `idle:\n  - ${"0".repeat(8)}\n`] });
  const frame = { duration: 0.1, cels: [{ width: 512, height: 512, cells: new Uint8Array(512 * 512) }] };
  const animations = [{ name: "idle", mode: "loop", frames: Array(120).fill(frame) }];
  editAsset(PATH, "Grow", { ...asset(), width: 512, height: 512, animations });

  for (let added = 0; added < 10; added++) run(frameCommands(spriteReel(session())), "frame.duplicate");
  // Each frame is 512 rows of 512 digits, with their indentation, and 32 MB holds 124 of them.
  expect(frames()).toHaveLength(124);
  expect(cursors.get(PATH).frame).toBe(4);
  expect(useToasts.getState().toasts.find(({ tone }) => tone === "error").message).toMatch(
    /hero\.spr could not be saved.*32 MB/,
  );

  // One pixel above colour 15 doubles the digits of all the others.
  const before = asset();
  useInks.setState({ left: 16 });
  desks.set(PATH, { tool: "pencil" });
  click(spritePaper(session()), 0);
  expect(asset()).toBe(before);
});
