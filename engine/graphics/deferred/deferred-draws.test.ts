import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { layer, tiledMap, tileset, tmx } from "../../../tests/support/tiled-files";
import { Console } from "../../console/console";
import { defineCart, Font, Palette, rgb, Surface } from "../../index";
import { Pen } from "../raster/pen";

const [WIDTH, HEIGHT] = [40, 30];
const UNSEEN = { isUnseen: true };

const square = (seed) => ({
  ...{ width: 8, height: 8, format: "indexed" },
  bytes: Uint8Array.from({ length: 64 }, (_, at) => (at * seed + (at >> 3)) % 16),
});
const frame = (seed) => ({
  duration: 0.03,
  variants: Array.from({ length: 16 }, (_, at) => square(seed + at)),
});
const grid = { width: 6, height: 4, cells: Uint16Array.from({ length: 24 }, (_, at) => Number(at % 5 < 3)) };
const ASSETS = [
  { kind: "tile", name: "#", data: { size: 8, flags: [], terrain: "edges", frames: [frame(1), frame(4)] } },
  {
    kind: "map",
    name: "plain",
    data: {
      width: 6,
      height: 4,
      symbols: [".", "#"],
      layers: [{ name: "a", visible: true, grid }],
      objects: [],
    },
  },
  { kind: "map", name: "tiled", data: tiledMap(tmx(tileset("") + layer("1,2"))) },
];

function boot(setup, color = "indexed") {
  const settings = { title: "Test", width: WIDTH, height: HEIGHT, scale: 1, tileSize: 8, color };
  const console = new Console({ data: { settings, assets: ASSETS }, seed: 1 });
  console.boot(() => defineCart(setup));
  return console;
}

/** What a cart can do to the screen, or to something that a draw depends on. `a` to `c` are from 0 to 39. */
function actsOf(game) {
  const { screen, assets } = game;
  const sprite = Surface.fromPicture(square(3));
  const glass = sprite.convert("rgba");
  const view = screen.view(4, 4, 20, 20);
  const font = new Font(sprite, { characters: "ab", width: 4, height: 8 });
  const reused = { scale: { x: 1, y: 1 }, region: { x: 0, y: 0, width: 6, height: 6 } };
  const lettering = { scale: 1, outline: 2 };
  const corners = (a, b) => [
    { x: a, y: 0, color: 3 },
    { x: 30, y: b, u: 8 },
    { x: 0, y: 25, v: 8 },
  ];
  const ink = (c) => (c % 4 === 0 ? rgb(c * 6, 90, 200, c % 8 === 0 ? 120 : 255) : c);

  return {
    clear: (_a, _b, c) => screen.clear(ink(c)),
    styled: (a, b, c) => {
      lettering.outline = c;
      const styles = { s: (index) => ({ color: lettering.outline, y: (index + lettering.scale++) % 3 }) };
      screen.print("a[s]bc", a, b, 7, { styles });
      lettering.scale = 1;
    },
    cover: (_a, _b, c) => screen.fillRect(0, 0, WIDTH, HEIGHT, ink(c)),
    fillRect: (a, b, c) => screen.fillRect(a, b, c, 9, ink(c)),
    setPixel: (a, b, c) => screen.setPixel(a, b, ink(c)),
    line: (a, b, c) => screen.line(a, b, c, 3, ink(c)),
    rect: (a, b, c) => screen.rect(a, b, c, 9, ink(c)),
    circle: (a, b, c) => screen[a % 2 ? "circle" : "fillCircle"](a, b, c, ink(c)),
    triangle: (a, b, c) => screen[a % 2 ? "triangle" : "fillTriangle"](a, b, 0, c, 30, 2, ink(c)),
    ellipse: (a, b, c) => screen.ellipse(a, b, 9, 5, ink(c), { width: c % 4 }),
    arc: (a, b, c) => screen.fillArc(a, b, 9, 0, c / 7, ink(c)),
    rounded: (a, b, c) => screen.roundedRect(a, b, 19, 15, 4, ink(c)),
    polygon: (a, b, c) => screen.fillPolygon(corners(a, b), ink(c)),
    print: (a, b, c) => screen.print("ab", a, b, ink(c), [undefined, lettering, { font }][c % 3]),
    sprite: (a, b, c) => screen.draw(c % 3 ? sprite : glass, a, b, { flipX: c % 2 === 0 }),
    faded: (a, b, c) => screen.draw(sprite, a, b, { alpha: c / 39, anchor: { x: 0.5, y: 1 } }),
    turned: (a, b, c) => screen.draw(c % 3 ? sprite : glass, a, b, { rotation: c, scale: 2 }),
    reusing: (a, b) => screen.draw(sprite, a, b, reused),
    swapped: (a, b, c) => screen.draw(sprite, a, b, { swap: { 3: c }, blend: c % 2 ? "add" : undefined }),
    ninePatch: (a, b) => screen.drawNinePatch(sprite, a, b, 20, 20),
    triangles: (a, b, c) => screen.drawTriangles(corners(a, b), { source: c % 2 ? sprite : screen }),
    map: (a, b, c) => screen.drawMap(assets.map(c % 3 ? "plain" : "tiled"), a - 10, b - 10),

    getPixel: (a, b) => screen.getPixel(a, b),
    floodFill: (a, b, c) => screen.floodFill(a, b, c),
    onItself: (a, b, c) => screen.draw(c % 2 ? screen : view, a, b, { scale: 1 + (c % 3) }),
    onSprite: (a, b, c) => sprite.draw(screen, -a, -b, { rotation: c % 2 }),
    rows: () => screen.editRows((pixels) => pixels.reverse()),
    drawOnView: (a, b, c) => view.draw(sprite, a % 9, b % 9, { scale: 1 + (c % 2) }),
    clearView: (_a, _b, c) => view.clear(c),
    inTiles: (a) => game.tiles.set(0, 0, a % 2 ? view : undefined),

    editSprite: (a, b, c) => (c % 2 ? sprite : glass).fillRect(a % 8, b % 8, 3, 3, c),
    editTile: (a, b, c) => assets.tile("#").fillRect(a % 8, b % 8, 3, 3, c),
    editMap: (a, b, c) => assets.map("plain").set(a % 6, b % 4, c % 2 ? "#" : "."),
    editOptions: (a, b, c) => {
      [reused.scale.x, reused.region.x, lettering.scale] = [1 + (a % 3), b % 3, 1 + (c % 2)];
    },
    editPalette: (a, b, c) => game.palette.set(a % 16, rgb(a * 6, b * 6, c * 6)),
    newPalette: (a) => Object.assign(game, { palette: new Palette([rgb(a, 0, 0), rgb(0, 200, a)]) }).tick,
    transparent: (a) => Object.assign(game, { transparentColor: a % 5 ? a % 16 : undefined }).tick,
    camera: (a, b) => void Object.assign(screen.camera, { x: a % 3, y: b % 3 }),
    pattern: (a) => Object.assign(screen, { pattern: a % 2 ? undefined : a * 1601 }).pattern,
    clip: (a, b, c) => (c % 2 ? screen.resetClip() : screen.clip(a / 2, b / 2, 20, 20)),

    badColor: (a) => screen[a % 2 ? "clear" : "setPixel"](a % 2 ? "red" : 1, 1, "red"),
    badOptions: (a) =>
      a % 2 ? screen.print("a", 0, 0, 7, { align: "top" }) : screen.draw(sprite, 0, 0, { scale: null }),
    wild: (a) => screen.draw(sprite, 0, 0, { scale: [NaN, Infinity, 0, -1][a % 4] }),
  };
}

/** Every value that the cart read, every error that it got, and every frame that was looked at. */
function play(ticks, color, isAccelerated, options) {
  const seen = [];
  const console = boot((game) => {
    const acts = actsOf(game);
    if (isAccelerated) game.screen.pixels.accelerate();

    function render() {
      if (ticks[game.tick].clears) game.screen.clear(1);
      for (const [name, ...numbers] of ticks[game.tick].acts) {
        try {
          seen.push(acts[name](...numbers));
        } catch (error) {
          seen.push(String(error));
        }
      }
    }
    return { render };
  }, color);

  for (const [tick, { isShown, isUnseen }] of ticks.entries()) {
    console.step([], isUnseen ? options : undefined);
    if (isShown || tick === ticks.length - 1) seen.push(console.picture().bytes.join());
  }
  return seen;
}

test("whatever a cart does, unseen ticks change no frame, no value that it reads and no error", () => {
  const names = Object.keys(actsOf(boot(() => {}).game));
  const mostly = fc.nat(4).map((roll) => roll > 0);
  const act = fc.tuple(fc.constantFrom(...names), fc.nat(39), fc.nat(39), fc.nat(39));
  const tick = fc.record({
    acts: fc.array(act, { maxLength: 10 }),
    clears: mostly,
    isUnseen: mostly,
    isShown: fc.boolean(),
  });

  fc.assert(
    fc.property(
      fc.array(tick, { minLength: 1, maxLength: 8 }),
      fc.constantFrom("indexed", "rgba"),
      fc.boolean(),
      (...run) => void expect(play(...run, UNSEEN)).toEqual(play(...run, undefined)),
    ),
    { numRuns: 1000 },
  );
});

/** How many shapes were really drawn in 100 unseen ticks, and the last frame's first pixels. */
function drawnIn(render) {
  const console = boot((game) => ({ render: () => render(game) }));
  const dip = vi.spyOn(Pen.prototype, "dip");
  while (console.tick < 100) console.step([], UNSEEN);
  const pixels = [...console.picture().bytes.subarray(0, 3)];
  const shapes = dip.mock.calls.length;
  dip.mockRestore();
  return { shapes, pixels };
}

test.each([
  ["a clear", (screen) => screen.clear(1)],
  ["a rectangle over all of the screen", (screen) => screen.fillRect(0, 0, WIDTH, HEIGHT, 1)],
])("what %s covers is never drawn, animated maps included", (_, cover) => {
  const drawn = drawnIn(({ screen, tick, assets }) => {
    cover(screen);
    screen.setPixel(tick % 2, 0, tick);
    screen.drawMap(assets.map("plain"), 8, 8);
  });
  expect(drawn).toEqual({ shapes: 1, pixels: [1, 99, 1] });
});

test("a cart that never clears keeps all that it drew", () => {
  expect(drawnIn(({ screen, tick }) => screen.setPixel(tick, 0, tick + 5))).toEqual({
    shapes: 100,
    pixels: [5, 6, 7],
  });
});

test("a cart that clears now and then keeps what it drew since", () => {
  const drawn = drawnIn(({ screen, tick }) => {
    if (tick % 49 === 0) screen.clear(1);
    screen.setPixel(tick % 49, 0, tick);
  });
  expect(drawn).toEqual({ shapes: 2, pixels: [98, 99, 1] });
});

test("a cart reads what it drew in the tick before", () => {
  const drawn = drawnIn(({ screen }) => {
    const count = screen.getPixel(0, 0);
    screen.clear(1);
    screen.setPixel(0, 0, count + 1);
  });
  expect(drawn.pixels).toEqual([100, 1, 1]);
});

test("a map is drawn with the cells that it had at the time", () => {
  const drawn = drawnIn(({ screen, tick, assets }) => {
    const map = assets.map("plain");
    screen.clear(1);
    map.set(0, 0, tick === 99 ? "." : "#");
    screen.drawMap(map, 0, -1);
    map.set(0, 0, "#");
  });
  expect(drawn.pixels).toEqual([1, 1, 1]);
});

test("draws do not pile up without end after a single clear", () => {
  const console = boot(({ screen }) => ({
    render() {
      screen.clear(1);
      for (let count = 0; count < 60_000; count++) screen.setPixel(0, 0, 9);
    },
  }));
  console.step([], UNSEEN);
  expect(console.game.screen.pen.store.bytes[0]).toBe(9);
});
