import { expect, test } from "vitest";
import { Console } from "../../console/console";
import { layerOf } from "../../formats/particles/documents";
import { channels, rgb } from "../../graphics/color";
import { Particles } from "./particles";

const MIDDLE = { x: 16.5, y: 16.5 };
const entryOf = (layers) => ({
  kind: "particles",
  name: "a",
  data: {
    preview: "burst",
    layers: layers.map((layer) => layerOf({ count: 1, life: 1, spread: 0, ...layer })),
  },
});

function setUp(layers, { color = "indexed", assets = [], ...options } = {}) {
  const settings = { title: "", width: 32, height: 32, scale: 1, tileSize: 8, color };
  const { game } = new Console({ data: { settings, assets: [entryOf(layers), ...assets] }, seed: 1 });
  const particles = new Particles(game, options);

  /** Each painted pixel as "x,y:colour", after that many ticks. */
  function after(ticks) {
    for (let tick = 0; tick < ticks; tick++) particles.update();
    game.screen.clear(0);
    particles.draw();
    const { bytes } = game.screen.toPicture();
    return [...bytes].flatMap((index, at) => (index ? `${at % 32},${at >> 5}:${index}` : []));
  }
  return { game, particles, effect: game.assets.particles("a"), after };
}

test("a particle flies at its speed, goes through its colours, and ends with its life", () => {
  const { particles, effect, after } = setUp([{ speed: 12, direction: 0, colors: [7, 8] }]);
  particles.burst(effect, MIDDLE);
  expect([after(0), after(15), after(15), after(30)]).toEqual([["16,16:7"], ["19,16:7"], ["22,16:8"], []]);
  expect(particles.count).toBe(0);
});

test("gravity, wind and drag act by the second", () => {
  const falling = setUp([{ gravity: 20, wind: -10, life: 2 }]);
  falling.particles.burst(falling.effect, MIDDLE);
  expect(falling.after(60)).toEqual(["11,26:7"]);

  // It comes to rest about speed / drag away.
  const slowed = setUp([{ speed: 30, drag: 3, life: 9 }]);
  slowed.particles.burst(slowed.effect, MIDDLE);
  expect(slowed.after(300)).toEqual(["16,6:7"]);
});

test("a call gives its own colours, direction, scale and velocity", () => {
  const { particles, effect, after } = setUp([{ speed: 10 }]);
  particles.burst(effect, MIDDLE, { colors: [3], direction: Math.PI / 2, scale: 2 });
  particles.burst(effect, MIDDLE, { velocity: { x: 10, y: 0 } });
  expect(after(30)).toEqual(["21,11:7", "16,26:3"]);
});

test("layers share a call's count, each keeps one, and a hidden one has none", () => {
  const { particles, effect } = setUp([{ count: 99 }, { count: 1 }, { count: 50, visible: false }]);
  const counts = [undefined, 200, 10, 0, Number.NaN].map((count) => {
    particles.clear();
    particles.burst(effect, MIDDLE, { count });
    return particles.count;
  });
  expect(counts).toEqual([100, 200, 11, 0, 0]);
});

test("a stream keeps its rate, however low, and the limit holds", () => {
  const { particles, effect } = setUp([{ rate: 2.5, life: 9 }], { limit: 8 });
  for (let tick = 0; tick < 120; tick++) {
    particles.emit(effect, MIDDLE);
    particles.update();
  }
  expect(particles.count).toBe(5);
  particles.burst(effect, MIDDLE, { count: Infinity });
  expect(particles.count).toBe(8);
});

test("a delayed layer waits, and later layers are drawn over earlier ones", () => {
  const { particles, effect, after } = setUp([{ colors: [1] }, { colors: [2], delay: 0.5 }]);
  particles.burst(effect, MIDDLE);
  expect([after(29), after(1)]).toEqual([["16,16:1"], ["16,16:2"]]);
});

test("they go through the camera and the clip, and leave the pattern and the game's random numbers alone", () => {
  const { game, particles, effect, after } = setUp([{ shape: "square", size: 2, fade: 0.1 }]);
  const expected = setUp([{}]).game.random.next();
  particles.burst(effect, MIDDLE);
  game.screen.camera = { x: 10, y: 5 };
  game.screen.clip(0, 0, 6, 32);
  expect(after(1)).toEqual(["5,10:7", "5,11:7"]);
  after(57);
  expect([game.screen.pattern, game.random.next()]).toEqual([undefined, expected]);
});

test("fading dithers an indexed screen and blends an RGBA one", () => {
  const layers = [{ shape: "square", size: 4, fade: 1 }];
  const indexed = setUp(layers);
  indexed.particles.burst(indexed.effect, MIDDLE);
  expect(indexed.after(30)).toHaveLength(8);

  const { game, particles, effect, after } = setUp(layers, { color: "rgba" });
  particles.burst(effect, MIDDLE, { colors: [rgb(200, 0, 0)] });
  after(30);
  expect(channels(game.screen.getPixel(16, 16))).toEqual([100, 0, 0, 255]);
});

test("a sprite's frames play once over the life", () => {
  const frames = [3, 4].map((index) => ({
    duration: 0.1,
    picture: { width: 2, height: 1, format: "indexed", bytes: Uint8Array.of(index, index) },
  }));
  const data = { width: 2, height: 1, animations: [{ name: "pop", mode: "loop", frames }] };
  const { particles, effect, after } = setUp([{ shape: "sprite", sprite: "chip" }], {
    assets: [{ kind: "sprite", name: "chip", data }],
  });
  particles.burst(effect, MIDDLE);
  expect([after(29), after(1)]).toEqual([
    ["15,16:3", "16,16:3"],
    ["15,16:4", "16,16:4"],
  ]);
});

test("an edit reaches particles that are under way, and a deleted layer takes its own along", () => {
  const { game, particles, effect, after } = setUp([{}, { count: 5 }]);
  particles.burst(effect, MIDDLE);
  game.assets.load(entryOf([{ colors: [12] }]));
  expect([after(0), after(1), particles.count]).toEqual([["16,16:12"], ["16,16:12"], 1]);
});

test("a name in place of an effect, or numbers in place of a point, is an error that says so", () => {
  const { particles, effect } = setUp([{}]);
  expect(() => particles.burst("a", MIDDLE)).toThrow("game.assets.particles");
  expect(() => particles.emit(effect, 3, 4)).toThrow("start at a point");
});
