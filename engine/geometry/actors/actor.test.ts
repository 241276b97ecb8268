import fc from "fast-check";
import { expect, test } from "vitest";
import { Assets } from "../../console/assets/assets";
import { parseDocument } from "../../formats/assets/asset-formats";
import { compileAsset } from "../../formats/assets/compile";
import {
  Actor,
  ActorFactory,
  AnimationPlayer,
  Circle,
  Line,
  Random,
  Rect,
  rgb,
  Surface,
  Vec,
} from "../../index";

const whole = (min, max) => fc.integer({ min, max });
const dot = () => Surface.fromHex("1", 1);

function pixelsOf(actor) {
  const surface = new Surface(40, 40);
  actor.draw(surface);
  return Array.from(surface.toPicture().bytes, Boolean);
}

test("actors overlap exactly when they draw on the same pixel", () => {
  const image = fc
    .tuple(fc.array(fc.constantFrom(0, 0, 7), { minLength: 30, maxLength: 30 }), fc.constantFrom(3, 5, 6))
    .map(([digits, width]) => Surface.fromHex(digits.join(""), width));
  const place = whole(64, 96).map((quarters) => quarters / 4);
  const pose = fc.record({
    rotation: fc.oneof(
      fc.constant(0),
      whole(-24, 24).map((step) => (step * Math.PI) / 12),
    ),
    scale: fc.constantFrom(1, 1, 2, 0.75, -1.5),
    flipX: fc.boolean(),
    flipY: fc.boolean(),
  });
  const actor = fc.tuple(image, fc.record({ x: place, y: place }), pose).map((parts) => new Actor(...parts));

  const property = fc.property(actor, actor, (one, other) => {
    const [mine, theirs] = [pixelsOf(one), pixelsOf(other)];
    const expected = mine.some((drawn, index) => drawn && theirs[index]);

    expect([one.overlaps(other), other.overlaps(one)]).toEqual([expected, expected]);
    expect(mine.filter((drawn, index) => drawn !== one.contains(new Vec(index % 40, index / 40)))).toEqual(
      [],
    );
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("an actor turns about its position, and meets shapes only with its solid pixels", () => {
  const actor = new Actor(Surface.fromHex("0001", 4), new Vec(10, 10.5), { flipX: true });
  const shapes = [new Circle(7.5, 10.5, 0.6), new Rect(9, 0, 20, 20), new Line(8.5, 0, 8.5, 20)];
  expect([actor.bounds, ...shapes.map((shape) => actor.overlaps(shape))]).toEqual([
    new Rect(8, 10, 4, 1),
    true,
    false,
    true,
  ]);

  actor.rotation = Math.PI;
  expect(shapes.map((shape) => actor.overlaps(shape))).toEqual([false, true, false]);
});

test("an RGBA pixel is solid if it shows at all, whatever its surface's camera", () => {
  const image = new Surface(2, 2, "rgba");
  image.setPixel(0, 0, rgb(0, 0, 0, 1));
  image.camera.x = 7;

  const actor = new Actor(image, new Vec(1, 1));
  expect([actor.contains(new Vec(0, 0)), actor.contains(new Vec(1, 0))]).toEqual([true, false]);
});

test("an actor moves and spins until its lifetime ends, and is then gone", () => {
  const actor = new Actor(dot(), new Vec(), { spin: 0.5, mass: 2, lifetime: 0.1 * 3 });
  actor.applyImpulse(new Vec(2, 1));

  for (let tick = 0; tick < 17; tick++) actor.update();
  expect([actor.expired, pixelsOf(actor).includes(true)]).toEqual([false, true]);

  for (let tick = 0; tick < 9; tick++) actor.update();
  expect(actor).toMatchObject({ expired: true, age: 0.3, position: new Vec(18, 9), rotation: 9 });
  expect([pixelsOf(actor).includes(true), actor.overlaps(new Rect(0, 0, 40, 40))]).toEqual([false, false]);
});

test("a factory spawns whole actors all over its bounds, the same for the same seed", () => {
  const bounds = new Rect(10.5, 20, 30, 25);
  const options = {
    images: [dot(), new Surface(9, 4)],
    bounds,
    rotation: [0, 6],
    scale: [1, 2],
    speed: [1, 3],
  };
  const spawnMany = () => {
    const factory = new ActorFactory(new Random(1), options);
    return Array.from({ length: 500 }, () => factory.spawn());
  };

  const actors = spawnMany();
  expect(actors.map((actor) => actor.bounds).reduce((all, each) => all.union(each))).toEqual(
    new Rect(11, 20, 29, 25),
  );
  expect(actors.every(({ velocity }) => velocity.length >= 1 && velocity.length <= 3)).toBe(true);
  expect(new Set(actors.map(({ image }) => image)).size).toBe(2);
  expect(spawnMany().map(({ position }) => position)).toEqual(actors.map(({ position }) => position));
});

test("each spawned actor plays its own animation, and is centred where it does not fit", () => {
  const text = `spin: ["${"1".repeat(64)}", "${"2".repeat(64)}"]`;
  const entry = compileAsset("coin", parseDocument("sprite", text, "coin").document);
  const player = new AnimationPlayer(new Assets({ time: 0, tileSize: 8 }, [entry]).sprite("coin"));
  const factory = new ActorFactory(new Random(1), { images: [player], bounds: new Rect(0, 0, 99, 99) });

  const actor = factory.spawn({ bounds: new Rect(5, 6, 0, 0), lifetime: 1 });
  while (actor.image.frameIndex === 0 && !actor.expired) actor.update();
  expect([actor.image.frameIndex, player.frameIndex, actor.position]).toEqual([1, 0, new Vec(5, 6)]);
});

test("mistakes are explained, and a wild position hits nothing", () => {
  expect(() => new Actor("ship", new Vec())).toThrow("takes a Surface");
  expect(() => new Actor(dot(), 10, 20)).toThrow("and a point");
  expect(() => new ActorFactory(new Random(1), { images: [], bounds: new Rect(0, 0, 1, 1) })).toThrow(
    "one or more",
  );

  const lost = [NaN, Infinity, 1e300].map((x) => new Actor(dot(), new Vec(x, 0)));
  expect(lost.filter((actor) => actor.overlaps(new Actor(dot(), actor.position)))).toEqual([]);
});
