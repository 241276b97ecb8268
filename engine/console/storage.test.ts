import { expect, test } from "vitest";
import { GameStorage } from "./storage";

/** With a key of one letter and the two quotes, it takes this many characters. */
const taking = (characters) => "x".repeat(characters - 3);

test("it fills to the last character, and a set past that throws and changes nothing", () => {
  const storage = new GameStorage({ a: "12" });
  storage.set("b", taking(4_999_997));
  storage.takeChanges();

  expect(() => storage.set("a", 123)).toThrow(
    new RangeError(
      '"a" cannot be saved: the saved data would be 5000001 characters, and the limit is 5000000. Save less, or remove other keys.',
    ),
  );
  expect(() => storage.set("c", 1)).toThrow(RangeError);
  expect([storage.get("a"), storage.keys(), storage.takeChanges()]).toEqual([12, ["a", "b"], undefined]);
});

test("what is replaced, removed or cleared gives its room back", () => {
  const storage = new GameStorage({});
  storage.set("a", taking(5_000_000));
  storage.set("a", taking(4_000_000));
  storage.remove("a");
  storage.set("b", taking(5_000_000));
  storage.clear();
  storage.set("c", taking(5_000_000));
  expect(storage.keys()).toEqual(["c"]);
});

test("data that is over the limit loads whole, and may shrink but not grow", () => {
  const storage = new GameStorage({ a: JSON.stringify(taking(5_200_000)), b: "1" });
  expect(storage.get("a").length).toBe(5_199_997);

  storage.set("b", 2);
  storage.set("a", taking(5_100_000));
  expect(() => storage.set("b", 10)).toThrow(RangeError);
  storage.remove("b");
  expect(storage.takeChanges().a.length).toBe(5_099_999);
});
