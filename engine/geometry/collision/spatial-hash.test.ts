import fc from "fast-check";
import { expect, test } from "vitest";
import { Rect, SpatialHash } from "../../index";

const whole = (min, max) => fc.integer({ min, max });
const rarely = (usual, ...odd) => fc.oneof({ arbitrary: usual, weight: 9 }, fc.constantFrom(...odd));

// 32,768 cells of 8 pixels away, cells share their keys with those at 0.
const place = rarely(whole(-30, 30), 8 * 32_768, 1e300, NaN, -Infinity);
const size = rarely(whole(0, 30), 1e9, Infinity, -20);
const area = fc.record({ x: place, y: place, width: size, height: size });

test("through any adding, moving and removing, it finds what testing everything finds", () => {
  const steps = fc.array(fc.tuple(whole(0, 19), fc.option(area)), { minLength: 40, maxLength: 80 });

  const property = fc.property(steps, area, (changes, sought) => {
    const items = Array.from({ length: 20 }, (_, id) => ({ id }));
    const hash = new SpatialHash(8);

    for (const [id, bounds] of changes) {
      items[id].bounds = bounds && Rect.from(bounds);
      if (bounds) hash.add(items[id]);
      else hash.remove(items[id]);
    }

    const held = items.filter(({ bounds }) => bounds);
    const names = (groups) =>
      groups
        .map((group) =>
          String(
            [group]
              .flat()
              .map(({ id }) => id)
              .sort(),
          ),
        )
        .sort();
    const touching = (bounds, others) => others.filter((other) => other.bounds.overlaps(bounds));
    const pairs = held.flatMap((item, index) =>
      touching(item.bounds, held.slice(0, index)).map((other) => [item, other]),
    );

    expect(hash.size).toBe(held.length);
    expect(names(hash.pairs())).toEqual(names(pairs));
    expect(names(hash.query(Rect.from(sought)))).toEqual(names(touching(Rect.from(sought), held)));
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("an item does not find itself, and clearing empties it", () => {
  const [one, other] = [new Rect(0, 0, 9, 9), new Rect(5, 5, 9, 9)];
  const hash = new SpatialHash();
  hash.add(one);
  hash.add(other);
  expect(hash.query(one)).toEqual([other]);

  hash.clear();
  expect([hash.size, hash.query(one), hash.pairs()]).toEqual([0, [], []]);
});

test("mistakes are explained", () => {
  expect(() => new SpatialHash(0)).toThrow("above 0");
  expect(() => new SpatialHash().add({ x: 1, y: 1 })).toThrow("bounds");
});
