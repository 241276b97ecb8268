import { expect, test } from "vitest";
import { AnimationPlayer } from "./animation-player";
import { ALL_FRAMES } from "./frame-numbers";
import { Sprite } from "./sprite";

const frameOf = (color) => ({
  duration: 0.1,
  picture: { width: 1, height: 1, format: "indexed", bytes: Uint8Array.of(color) },
});

/** Its one tag leaves out the first frame. */
function tagged(timeline, slices) {
  const animations = [{ name: "run", mode: "loop", frames: timeline.slice(1), start: 1 }];
  return { width: 1, height: 1, animations, timeline, slices };
}

function editable(colors) {
  const animations = Object.entries(colors).map(([name, color]) => ({
    name,
    mode: "loop",
    frames: [frameOf(color)],
  }));
  return { width: 1, height: 1, animations };
}

function spriteOf(data) {
  const sprite = new Sprite("hero");
  sprite.reload(data);
  return sprite;
}

const colorsOf = (sprite, name) =>
  Array.from({ length: sprite.frameCount(name) }, (_, index) => sprite.frame(name, index).getPixel(0, 0));

test("the whole has the untagged frames too, and shares the others' surfaces", () => {
  const sprite = spriteOf(tagged([1, 2, 3].map(frameOf)));
  expect([sprite.animations, colorsOf(sprite, ALL_FRAMES)]).toEqual([["run"], [1, 2, 3]]);
  expect(sprite.frame(ALL_FRAMES, 2)).toBe(sprite.frame("run", 1));
});

test("kept frames follow an edit, tagged or not", () => {
  const sprite = spriteOf(tagged([1, 2].map(frameOf)));
  const kept = [sprite.frame(ALL_FRAMES, 0), sprite.frame("run", 0)];
  sprite.reload(tagged([7, 8].map(frameOf)));
  expect(kept.map((frame) => frame.getPixel(0, 0))).toEqual([7, 8]);
});

test("linked frames are one surface until an edit parts them", () => {
  const sprite = spriteOf(tagged(Array(3).fill(frameOf(1))));
  expect(sprite.frame("run", 0)).toBe(sprite.frame("run", 1));

  sprite.reload(tagged([4, 5, 6].map(frameOf)));
  expect([colorsOf(sprite, ALL_FRAMES), colorsOf(sprite, "run")]).toEqual([
    [4, 5, 6],
    [5, 6],
  ]);
});

test("the whole of an editable sprite leaves a deleted animation's frames alone", () => {
  const sprite = spriteOf(editable({ idle: 1, run: 2 }));
  const kept = sprite.frame("idle");
  sprite.reload(editable({ run: 2 }));
  expect([kept.getPixel(0, 0), colorsOf(sprite, ALL_FRAMES)]).toEqual([1, [2]]);
});

test("an animation with an empty name is still itself", () => {
  expect(colorsOf(spriteOf(editable({ idle: 1, "": 2 })), "")).toEqual([2]);
});

test("a slice holds from its key until the next", () => {
  const slice = { bounds: { x: 0, y: 0, width: 1, height: 1 } };
  const keys = [{ frame: 1, slice }, { frame: 3 }];
  const sprite = spriteOf(tagged([1, 2, 3, 4].map(frameOf), [{ name: "fist", keys }]));

  expect([0, 1, 2, 3].map((frame) => sprite.slice("fist", frame))).toEqual([
    undefined,
    slice,
    slice,
    undefined,
  ]);
  expect(new AnimationPlayer(sprite, "run").slice("fist")).toBe(slice);
  expect(() => sprite.slice("fits")).toThrow('Did you mean "fist"?');
});
