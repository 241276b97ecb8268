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

test("a held key repeats after a pause, until it comes up", () => {
  const seen = watch("2 +key:KeyA\n38 -key:KeyA", 50, ({ keys }) => keys.repeated("KeyA"));
  expect(seen.flatMap((isRepeated, tick) => (isRepeated ? tick : []))).toEqual([2, 27, 32, 37]);
});

test("text lasts for one tick, and may hold spaces, quotes and #", () => {
  const replay = String.raw`0 type="zo" type="é \"#1\"" # a comment`;
  expect(watch(replay, 2, (input) => input.text)).toEqual(['zoé "#1"', ""]);
});

test("a press says where it was, though the pointer has moved on", () => {
  const look = ({ mouse }) => [mouse.pressedAt, mouse.x, mouse.isTouch];
  expect(watch("0 mouse=3,4,touch +mouse:left mouse=50,4,touch\n1 mouse=60,4", 2, look)).toEqual([
    [{ x: 3, y: 4 }, 50, true],
    [{ x: 3, y: 4 }, 60, false],
  ]);
});

test("each finger is seen to come down and to be lifted, however short its tap", () => {
  const look = ({ touches }) =>
    touches
      .map(
        ({ id, x, justPressed, justReleased }) =>
          `${id}@${x}${justPressed ? "v" : ""}${justReleased ? "^" : ""}`,
      )
      .join(" ");
  const replay = "0 touch1=1,0 touch2=2,0 -touch2\n1 touch1=5,0\n2 -touch1 touch1=9,0";
  expect(watch(replay, 4, look)).toEqual(["1@1v 2@2v", "1@5 2@2^", "1@5^ 1@9v", "1@9"]);
});

test("keys have US labels until the player's own are reported", () => {
  const look = ({ keys }) =>
    ["KeyQ", "Digit1", "ControlLeft", "Numpad5", "Slash", "PageUp"].map(keys.label).join();
  expect(watch('1 label:KeyQ="A"', 2, look)).toEqual([
    "Q,1,Left Ctrl,Num 5,/,Page Up",
    "A,1,Left Ctrl,Num 5,/,Page Up",
  ]);
});
