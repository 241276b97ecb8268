import { expect, test } from "vitest";
import { channels, rgb, Surface } from "../graphics";
import {
  type Comparison,
  type Material,
  Mesh,
  Model,
  OrthographicCamera,
  PerspectiveCamera,
  Quaternion,
  Scene,
  type Stencil,
  type StencilOperation,
  Vec3,
} from "./index";

const camera = new OrthographicCamera({ height: 4 });

/** A square that faces the camera, and by default fills a square surface. */
function card(depth: number, material: Material, size = 4) {
  const model = new Model(Mesh.plane(size), material);
  model.rotation = Quaternion.fromEuler(Math.PI / 2, 0, 0);
  model.position.z = -depth;
  return model;
}

function sceneOf(...models: Model[]) {
  const scene = new Scene();
  for (const model of models) scene.add(model);
  return scene;
}

function hexOf(surface: Surface) {
  const row = (y: number) =>
    Array.from({ length: surface.width }, (_, x) => surface.getPixel(x, y).toString(16));
  return Array.from({ length: surface.height }, (_, y) => row(y).join("")).join(" ");
}

function picture(...models: Model[]) {
  const screen = new Surface(4, 4);
  sceneOf(...models).render(screen, camera);
  return hexOf(screen);
}

function colorOf(scene: Scene, ground = rgb(0, 0, 0)) {
  const screen = new Surface(4, 4, "rgba");
  screen.clear(ground);
  scene.render(screen, camera);
  return channels(screen.getPixel(2, 2));
}

test("centres on a top or left edge are in, and those on a bottom or right edge are out", () => {
  expect(picture(card(1, { color: 1 }, 3))).toBe("1110 1110 1110 0000");
});

test("a texture lies upright, scales and scrolls, and has holes where it is transparent", () => {
  const texture = Surface.fromHex("12 30", 2);
  expect(picture(card(1, { texture }), card(2, { color: 9 }))).toBe("1122 1122 3399 3399");

  const moved = { texture, uvScale: { x: 2, y: 2 }, uvOffset: { x: -0.5, y: 0 } };
  expect(picture(card(1, { ...moved, wrap: "repeat" }))).toBe("2121 0303 2121 0303");
  expect(picture(card(1, moved))).toBe("1122 3300 3300 3300");
});

test("an index is kept where the palette has its colour twice", () => {
  expect(picture(card(1, { color: 0x11 }, 2))).toBe("0000 011110 011110 0000");
});

test.each<[Comparison, string]>([
  ["never", "111"],
  ["less", "211"],
  ["equal", "121"],
  ["less-or-equal", "221"],
  ["greater", "112"],
  ["not-equal", "212"],
  ["greater-or-equal", "122"],
  ["always", "222"],
])("the comparison %s, of a lower, an equal and a higher value", (comparison, expected) => {
  const ground = () => card(2, { color: 1, stencil: { reference: 2, pass: "replace" } });
  const each = (over: (value: number) => Model) =>
    [1, 2, 3].map((value) => picture(ground(), over(value))[0]).join("");

  expect(each((depth) => card(depth, { color: 2, depthTest: comparison }))).toBe(expected);
  expect(each((reference) => card(1, { color: 2, stencil: { test: comparison, reference } }))).toBe(expected);
});

/** Whether the stencil goes from one value to another under a card. */
function changes(from: number, to: number, material: Material, depth = 2) {
  const before = card(3, { colorWrite: false, stencil: { reference: from, pass: "replace" } });
  const after = card(1, { color: 1, stencil: { test: "equal", reference: to } });
  return picture(before, card(depth, { ...material, colorWrite: false }), after)[0] === "1";
}

test.each<[StencilOperation, number, number]>([
  ["keep", 5, 5],
  ["zero", 5, 0],
  ["replace", 5, 9],
  ["invert", 5, 250],
  ["increment", 5, 6],
  ["increment", 255, 255],
  ["decrement", 5, 4],
  ["decrement", 0, 0],
  ["increment-wrap", 255, 0],
  ["decrement-wrap", 0, 255],
])("the stencil operation %s takes %i to %i, at each outcome", (operation, from, to) => {
  expect(changes(from, to, { stencil: { reference: 9, pass: operation } })).toBe(true);
  expect(changes(from, to, { stencil: { reference: 9, depthFail: operation } }, 4)).toBe(true);
  expect(changes(from, to, { stencil: { reference: 9, test: "never", fail: operation } })).toBe(true);
});

test("the stencil heeds its masks, and holes leave it alone", () => {
  const stencil: Stencil = {
    test: "equal",
    reference: 0x05,
    readMask: 0x0f,
    writeMask: 0xf0,
    pass: "invert",
  };
  expect(changes(0x35, 0xc5, { stencil })).toBe(true);
  expect(changes(0x35, 0xc5, { stencil, texture: new Surface(1, 1) })).toBe(false);
});

test("front and back stencils find where a volume meets the ground", () => {
  const hidden: Material = { cull: "none", colorWrite: false, depthWrite: false };
  const volume = new Model(Mesh.box(2), {
    ...hidden,
    stencil: { depthFail: "decrement-wrap" },
    backStencil: { depthFail: "increment-wrap" },
  });
  const shadow = card(1, { color: 2, stencil: { test: "equal", reference: 1 } });
  volume.order = 1;
  shadow.order = 2;

  volume.position.z = -5;
  expect(picture(shadow, volume, card(5, { color: 1 }))).toBe("1111 1221 1221 1111");
  expect(picture(shadow, volume, card(3, { color: 1 }))).toBe("1111 1111 1111 1111");
});

test("blend modes mix with what is behind", () => {
  const over = (material: Material) =>
    colorOf(sceneOf(card(1, { color: rgb(200, 100, 0), ...material })), rgb(100, 51, 50));
  expect(over({ alpha: 0.2 })).toEqual([120, 61, 40, 255]);
  expect(over({ blend: "add" })).toEqual([255, 151, 50, 255]);
  expect(over({ blend: "multiply" })).toEqual([78, 20, 0, 255]);
});

test("translucent triangles are drawn back to front, across models and within one", () => {
  const [red, green, blue] = [rgb(255, 0, 0, 128), rgb(0, 255, 0, 128), rgb(0, 0, 255, 128)];
  const triangle = (z: number) => [-9, -9, z, 9, -9, z, 0, 9, z];
  const outer = new Mesh({
    positions: [...triangle(-1), ...triangle(-3)],
    colors: [red, red, red, blue, blue, blue],
  });
  const texture = new Surface(1, 1, "rgba");
  texture.clear(green);

  const scene = sceneOf(card(2, { texture }), new Model(outer), card(4, { color: rgb(0, 0, 0) }));
  expect(colorOf(scene)).toEqual([128, 64, 32, 255]);
});

test("light follows the cosine, on a stretched or mirrored model too", () => {
  for (const scale of [new Vec3(1, 1, 1), new Vec3(-3, 5, 1), new Vec3(1, 0, 2)]) {
    const model = card(1, { color: rgb(200, 200, 200) });
    model.scale = scale;
    const scene = sceneOf(model);
    scene.light = { direction: new Vec3(0, -4, -3), color: rgb(255, 0, 255), ambient: rgb(0, 51, 255) };
    expect(colorOf(scene)).toEqual([120, 40, 200, 255]);

    model.material.lit = false;
    expect(colorOf(scene)).toEqual([200, 200, 200, 255]);
  }
});

test("shade sets a pixel's colour, or leaves it out", () => {
  const shade: Material["shade"] = (pixel) => {
    pixel.color = pixel.u < 0.5 ? 8 : 9;
    if (pixel.y === 1) pixel.alpha = 0;
  };
  expect(picture(card(1, { shade }), card(2, { color: 1 }))).toBe("8899 1111 8899 8899");
});

test("a view is a viewport, its clip is honoured, and it may be its own texture", () => {
  const screen = Surface.fromHex("00000 01234 05678 09abc 0def1", 5);
  const view = screen.view(1, 1, 4, 4);
  view.clip(0, 0, 4, 3);
  sceneOf(card(1, { texture: view, uvScale: { x: -1, y: 1 }, wrap: "repeat" })).render(view, camera);

  expect(hexOf(screen)).toBe("00000 04321 08765 0cba9 0def1");
  expect(picture(card(1, { texture: view }))).toBe("4321 8765 cba9 def1");
});

test("a surface may be its own texture", () => {
  const screen = Surface.fromHex("12 34", 2);
  sceneOf(card(1, { texture: screen, uvScale: { x: -1, y: -1 }, wrap: "repeat" })).render(screen, camera);
  expect(hexOf(screen)).toBe("43 21");
});

test("models that are hidden or out of view are not drawn", () => {
  const [hidden, aside] = [card(1, {}), card(1, {})];
  hidden.visible = false;
  hidden.add(card(0, {}));
  aside.position.x = 5;
  const scene = sceneOf(hidden, aside, card(-1, {}), card(1, {}));
  expect(scene.render(new Surface(4, 4), camera)).toEqual({ models: 1, triangles: 2 });
});

test("triangles with numbers that are not finite draw nothing, and spoil no others", () => {
  for (const bad of [NaN, Infinity, -Infinity]) {
    const mesh = new Mesh({ positions: [0, 0, -1, 1, 0, -1, bad, 1, bad, -9, -9, -1, 9, -9, -1, 0, 9, -1] });
    const lost = card(1, { color: 2 });
    lost.position.x = bad;
    const scene = sceneOf(lost, new Model(mesh, { blend: "normal" }));
    expect(scene.render(new Surface(4, 4), new PerspectiveCamera()).triangles).toBe(1);
  }
});

test("a mistake in a material is named", () => {
  expect(() => picture(card(1, { cull: "both" as never }))).toThrow(/cull is one of "none".*not "both"/);
  expect(() => picture(card(1, { texture: {} as never }))).toThrow("texture is a Surface");
});
