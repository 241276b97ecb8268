import { expect, test } from "vitest";
import { parseDocument, printDocument } from "../assets/asset-formats";
import { flattenFrame } from "../pixels/flatten";

const parse = (text) => parseDocument("sprite", text, "a");
const read = (text) => parse(text).document;
const pixels = (sprite, frame = 0) => [...sprite.animations[0].frames[frame].cels[0].cells];

function changed(text, change) {
  const sprite = structuredClone(read(text));
  change(sprite);
  return printDocument(sprite, text);
}

const LAYERED = `# The hero
format: 1
width: 2
height: 2
digits: 2
layers:
  - name: body # under all
  - name: hat
animations:
  # Standing
  - name: idle
    mode: pingpong
    frames:
      - duration: 0.25
        cels:
          - |
            01 1f
            1f 00
          - |
            20 00
            00 00
`;

test("hex is never a number", () => {
  const sprite = read("idle:\n    - 00120034\n    - 1e111111\n");
  expect([pixels(sprite), pixels(sprite, 1)]).toEqual([
    [0, 0, 1, 2, 0, 0, 3, 4],
    [1, 14, 1, 1, 1, 1, 1, 1],
  ]);
});

test.each([
  "idle:\n    - 0123456789abcdef\n",
  "idle:\n\t- 0123456789ABCDEF  \n\n",
  "idle:\n\u00a0\u00a0-\u00a00123456789abcdef",
  "idle: ['0123456789abcdef']",
  '{"idle": ["01234567\\n89abcdef"]}',
  "idle:\n- |\n  01234567\n  89abcdef\n",
  "idle:\n  - 01234567\n    89abcdef\n",
])("%j is one frame of 8×2", (text) => {
  expect(printDocument(read(text))).toBe("idle:\n    - 0123456789abcdef\n");
});

test("a plain sprite's animations may have any name", () => {
  const names = ["format", "width", "1", "~", "true", "__proto__"];
  const sprite = read(names.map((name) => `${name}:\n  - 00000001\n`).join(""));
  expect(sprite.animations.map(({ name }) => name)).toEqual(names);
});

test("a name's accents are composed", () => {
  expect(read("e\u0301:\n  - 00000001\n").animations[0].name).toBe("\u00e9");
});

test("a short frame is padded, with a warning at its line", () => {
  const { document, warnings } = parse("idle:\n  - 11111111\n  - 2222222222222222\n");
  expect(pixels(document)).toEqual([...Array(8).fill(1), ...Array(8).fill(0)]);
  expect(warnings).toMatchObject([{ line: 2, column: 5 }]);
});

test("an extended sprite has its layers, timing and colours", () => {
  const sprite = read(LAYERED);
  expect(sprite.animations[0]).toMatchObject({ mode: "pingpong", frames: [{ duration: 0.25 }] });
  expect([...flattenFrame(sprite, sprite.animations[0].frames[0]).cells]).toEqual([32, 31, 31, 0]);
});

test("one pixel changes only its own digits", () => {
  const paint = (sprite) => sprite.animations[0].frames[0].cels[0].cells.fill(10, 1, 2);
  expect(changed("idle:  # hi\n- 0123 4567 89AB CDEF", paint)).toBe("idle:  # hi\n- 0A23 4567 89AB CDEF");
  expect(changed(LAYERED, paint)).toBe(LAYERED.replace("01 1f", "01 0a"));
});

test("a pixel changes in one frame alone, though another is an alias of it", () => {
  const text = changed("idle:\n  - &a 11111111\n  - *a\n", (sprite) =>
    sprite.animations[0].frames[0].cels[0].cells.fill(2),
  );
  expect(text).toBe("idle:\n  - 22222222\n  - 11111111\n");
});

test("comments stay with their parts through a larger change", () => {
  const renamed = changed(LAYERED, (sprite) => Object.assign(sprite.animations[0], { name: "rest" }));
  expect(renamed).toBe(LAYERED.replace("idle", "rest"));

  const swapped = changed("# top\nidle:\n  - 11111111 # one\n  - 22222222 # two\n", (sprite) =>
    sprite.animations[0].frames.reverse(),
  );
  expect(swapped).toBe("# top\nidle:\n  - 22222222 # two\n  - 11111111 # one\n");
});

test("a sprite becomes extended when it must, and plain again when it can", () => {
  const setMode = (mode) => (sprite) => Object.assign(sprite.animations[0], { mode });
  const extended = changed("# note\nidle:\n    - 11111111\n", setMode("once"));
  expect(extended).toMatch(/^# note\n\nformat: 1\n.*mode: once/s);
  expect(changed(extended, setMode("loop"))).toBe("# note\n\nidle:\n    - 11111111\n");
});

const BOMB = Array.from(
  { length: 30 },
  (_, level) => `a${level + 1}: &a${level + 1} [*a${level}, *a${level}]\n`,
);
const MANY_FRAMES = "      - pixels: empty\n".repeat(300);

test.each([
  ["idle:\n  - 1111x111\n", /a:2:9: "x" is not a hex digit/],
  ["idle:\n  - 111111111\n", /a:2:5: .*Add 7 or remove 1/],
  ["idle:\n", /a:1:1: .*no frames/],
  ["a: [11111111]\na: [11111111]", /a:2:1: two animations/],
  ["width: 16\nidle: [11111111]", /a:1:1: .*format: 1/],
  ["format: 2\nshapes: []", /a:1:9: .*newer/],
  [LAYERED.replace("duration", "duraton"), /a:14:9: .*Did you mean "duration"/],
  [LAYERED.replace("1f 00", "1f 0000"), /a:18:13: this row has 6 digits/],
  [LAYERED.replace("width: 2", "width: 513"), /a:3:8: .*1 to 512/],
  [
    `format: 1\nwidth: 512\nheight: 512\nanimations:\n  - name: a\n    frames:\n${MANY_FRAMES}`,
    /a:263:\d+: .*pixels/,
  ],
  [`a0: &a0 [1]\n${BOMB.join("")}`, /aliases/],
  ["```yaml\nidle:\n  - 11111111\n```\n", /code fence/],
  ["a: &a [*a]", /alias/],
  ["[".repeat(100_000), /nested more than 64/],
  ["<<<<<<< ours\na: [1]\n=======\n", /merge conflict/],
])("a bad sprite is refused at its fault", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
