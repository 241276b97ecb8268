import fc from "fast-check";
import { beforeEach, expect, it } from "vitest";
import { onDisk, openDocuments } from "../../../tests/support/documents";
import { rowsOf } from "../../../tests/support/grids";
import { withEveryCel, within, withLayers } from "../../editors/spritely/sprite-edits";
import { cursors, editSprite, spritePaper, spriteReel } from "../../editors/spritely/sprite-session";
import { currentText, reverted } from "../../model/documents/document";
import { redo, undo } from "../../model/documents/editing";
import { getDocument, updateDocument } from "../../model/documents/store";
import { frameCommands } from "../pixels/frame-commands";
import { useInks } from "../pixels/inks";
import { copy, cut, paste } from "./clipboard";
import { shiftCommands, transformCommands } from "./edit-commands";
import { beginTool } from "./gesture";
import { desks } from "./paper";
import { resized } from "./resizing";
import { FAMILY_TOOLS } from "./tools/toolbox";

const PATH = "hero.spr";
const TEXT = `idle:\n    - ${"0".repeat(16)}\n`;
const NO_KEYS = { shift: false, alt: false, mod: false };
const VIEW = { x: 0, y: 0, width: 8, height: 2 };

function session() {
  const sprite = getDocument(PATH).asset;
  return { path: PATH, sprite, cursor: within(sprite, cursors.get(PATH)) };
}

const paper = () => spritePaper(session());
const shown = () => rowsOf(paper().read(session().sprite));

function press(tool, [first, ...rest], button = "left", keys = NO_KEYS) {
  desks.set(PATH, { tool });
  const gesture = beginTool(paper(), { point: first, button, keys });
  for (const point of rest) gesture?.move([point], keys);
  return gesture;
}

const along = (...columns) => columns.map((x) => ({ x: x + 0.5, y: 0.5 }));

function reset() {
  openDocuments({ [PATH]: ["sprite", TEXT] });
  desks.set(PATH, { selection: undefined, previous: undefined });
  cursors.set(PATH, { animation: 0, frame: 0, layer: 0 });
  useInks.setState({ left: 1, right: 2 });
}

beforeEach(reset);

it("shows a stroke as it is made, and undoes it as one step", () => {
  const gesture = press("pencil", along(0, 1, 3));
  expect(shown()[0]).toBe("1111....");
  gesture.finish();
  expect(getDocument(PATH).dirty).toBe(true);

  undo(PATH);
  expect(shown()[0]).toBe("........");
  expect(getDocument(PATH).dirty).toBe(false);
});

it("leaves no trace of a cancelled gesture, or of one that changed nothing", () => {
  press("pencil", along(0, 3)).cancel();
  press("eraser", along(0, 3)).finish();
  expect(shown()[0]).toBe("........");
  expect(getDocument(PATH).history.past).toEqual([]);
});

it("paints the right button's colour, and picks with Alt", () => {
  press("pencil", along(4), "right").finish();
  press("pencil", along(4), "left", { ...NO_KEYS, alt: true }).finish();
  expect(useInks.getState().left).toBe(2);
});

it("gives up a gesture when the file is reloaded under it", () => {
  const gesture = press("pencil", along(0));
  updateDocument(PATH, (document) => reverted(document, onDisk(`idle:\n    - ${"5".repeat(16)}\n`)));
  gesture.move(along(5), NO_KEYS);
  gesture.finish();
  expect(shown()[0]).toBe("55555555");
});

it("pastes into another frame, and undo shows the frame that it changes", () => {
  press("pencil", along(1, 2)).finish();
  press("marquee", along(0, 3)).finish();
  cut(paper());
  frameCommands(spriteReel(session()))
    .find(({ id }) => id === "frame.add")
    .run();
  paste(paper(), VIEW);
  expect([session().cursor.frame, shown()[0]]).toEqual([1, ".11....."]);

  cursors.set(PATH, { frame: 0 });
  undo(PATH);
  expect([session().cursor.frame, shown()[0]]).toEqual([1, "........"]);
});

it("refuses to paint on a hidden layer", () => {
  editSprite(session(), "Hide", withLayers(session().sprite, [{ name: "Ink", visible: false, from: [0] }]));
  expect(() => press("pencil", along(0))).toThrow("Ink is hidden");
});

it("undoes any run of edits to the start, and redoes it to the end", () => {
  const point = fc.record({ x: fc.integer({ min: -2, max: 10 }), y: fc.integer({ min: -2, max: 6 }) });
  const keys = fc.record({ shift: fc.boolean(), alt: fc.boolean(), mod: fc.boolean() });
  const side = fc.integer({ min: 1, max: 9 });
  const runOne = (commands, index) => {
    const command = commands[index % commands.length];
    if (command.enabled?.() ?? true) command.run();
  };

  const edit = fc.oneof(
    {
      weight: 5,
      arbitrary: fc
        .tuple(
          fc.constantFrom(...FAMILY_TOOLS.pixels.flat()),
          fc.array(point, { minLength: 1, maxLength: 4 }),
          fc.constantFrom("left", "right"),
          keys,
          fc.boolean(),
        )
        .map(
          ([tool, points, button, held, keeps]) =>
            () =>
              press(tool, points, button, held)?.[keeps ? "finish" : "cancel"](),
        ),
    },
    fc.nat().map((index) => () => runOne(frameCommands(spriteReel(session())), index)),
    fc.nat().map((index) => () => runOne([...transformCommands(paper()), ...shiftCommands(paper())], index)),
    fc.constantFrom(
      () => copy(paper()),
      () => cut(paper()),
      () => paste(paper(), VIEW),
      () => undo(PATH),
    ),
    fc.record({ width: side, height: side }).map((size) => () => {
      editSprite(
        session(),
        "Resize",
        withEveryCel(session().sprite, (cel) => resized(cel, { ...size, anchor: { x: 0.5, y: 1 } })),
      );
    }),
    fc.array(fc.nat(), { minLength: 1, maxLength: 3 }).map((sources) => () => {
      const { sprite } = session();
      const plans = sources.map((source, index) => ({
        name: `L${index}`,
        visible: true,
        from: [source % sprite.layers.length],
      }));
      editSprite(session(), "Layers", withLayers(sprite, plans));
    }),
  );

  const property = fc.property(fc.array(edit, { minLength: 10, maxLength: 40 }), (edits) => {
    reset();
    for (const run of edits) run();
    const end = structuredClone(getDocument(PATH).asset);
    const steps = getDocument(PATH).history.past.length;

    for (let step = 0; step < steps; step++) undo(PATH);
    expect([currentText(getDocument(PATH)), getDocument(PATH).dirty]).toEqual([TEXT, false]);
    for (let step = 0; step < steps; step++) redo(PATH);
    expect(getDocument(PATH).asset).toEqual(end);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});
