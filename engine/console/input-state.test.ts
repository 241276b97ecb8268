import { expect, test } from "vitest";
import { parseReplay } from "../formats/replay/replay";
import { InputState } from "./input-state";
import { ReplayCursor } from "./replay";

function watch(replay, ticks, look) {
  const cursor = new ReplayCursor(parseReplay(replay, "test").events);
  const input = new InputState();

  return Array.from({ length: ticks }, (_, tick) => {
    input.advance(cursor.at(tick));
    return look(input);
  });
}

/** P is held, v just pressed and ^ just released. */
const primary = ({ pressed, justPressed, justReleased }) =>
  `${pressed("primary") ? "P" : ""}${justPressed("primary") ? "v" : ""}${justReleased("primary") ? "^" : ""}`;

test("a held button is just pressed once, and just released once", () => {
  expect(watch("1 +primary\n2 +primary\n3 -primary", 5, primary)).toEqual(["", "Pv", "P", "^", ""]);
});

test("a tap between two ticks is pressed for one", () => {
  expect(watch("0 +primary -primary", 3, primary)).toEqual(["Pv", "^", ""]);
});

test("taps in a row each count", () => {
  expect(watch("0 +primary -primary\n1 +primary -primary", 3, primary)).toEqual(["Pv", "Pv^", "^"]);
  expect(watch("0 +primary -primary +primary", 2, primary)).toEqual(["Pv", "P"]);
});

test("players are apart", () => {
  const look = (input) => [input.pressed("up"), input.player(3).pressed("up"), input.player(3).stick().x];
  expect(watch("0 +p3:up p3:left-stick=0.5,0", 1, look)).toEqual([[false, true, 0.5]]);
});

test("the mouse stays where it is, and the wheel counts for one tick", () => {
  const look = ({ mouse }) => [mouse.x, mouse.y, mouse.wheel, mouse.pressed("right")];
  expect(watch("0 mouse=3,4 wheel=1 wheel=2 +mouse:right", 2, look)).toEqual([
    [3, 4, 3, true],
    [3, 4, 0, true],
  ]);
});

test("a wrong name says what is right", () => {
  expect(() => new InputState().pressed("rihgt")).toThrow('Did you mean "right"?');
  expect(() => new InputState().pressed("jump")).toThrow('"primary"');
  expect(() => new InputState().player(0)).toThrow("1, 2, 3 or 4");
});

test("the direction is the sum of the arrows that are held", () => {
  const seen = watch("1 +right +up\n2 +left\n3 -right -up +down", 4, ({ direction }) => [
    direction().x,
    direction().y,
  ]);
  expect(seen).toEqual([
    [0, 0],
    [1, -1],
    [0, -1],
    [-1, 1],
  ]);
});
