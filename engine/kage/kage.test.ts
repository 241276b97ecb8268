import fc from "fast-check";
import { expect, test } from "vitest";
import { CASES, kage } from "../../tests/support/kage";
import { ProblemError } from "../problems/problem";
import { Source } from "../problems/source";
import { ShaderMachine } from "../shader/machine";
import { compileKage } from "./compile";

const compile = (text) => compileKage(new Source(text, "a.kage"));

test.each([
  ["return vec3(1)", "", "5:8: the result must be vec4, not vec3"],
  ["x := 1\nreturn vec4(x * 0.5)", "", "6:15: * does not work on int and the constant 0.5. Convert one"],
  ["x := 1\nreturn vec4(x)", "", "vec4 cannot be made of (int)"],
  ["return vec4(src, 1)", "", "It needs 4 numbers, and these are 3"],
  ["return colour", "", '5:8: there is no variable or constant "colour". Did you mean "color"?'],
  ["return imageSrc0at(src)", "", 'Did you mean "imageSrc0At"?'],
  ["return vec4(src.z)", "", "5:17: vec2 has no .z"],
  ["return color.xgba", "", "has no .xgba"],
  ["color.xx = src\nreturn color", "", "cannot be assigned to"],
  ["Size = 1\nreturn color", "var Size float", "5:1: a uniform cannot be changed"],
  [
    "return color",
    "var size float",
    "3:5: a variable out here is a uniform, whose name starts with a capital",
  ],
  ["return color", "var Size = 2", "make it a const"],
  ["for {}\nreturn color", "", "5:1: a loop counts between constants"],
  ["for i := 0; i < N; i++ {}\nreturn color", "var N int", "a loop's limit must be a constant"],
  ["for i := 0; i < 3; i-- {}\nreturn color", "", "would never end"],
  ["break\nreturn color", "", "break is only for loops"],
  ["return vec4(f())", "func f() float { return f() }", "calling itself"],
  ["a := f()\nreturn vec4(a)", "func f() (float, float) { return 1, 2 }", "1 value is needed here, not 2"],
  ["return vec4([2]float{}[2])", "", "has parts 0 to 1, and no part 2"],
  ["return mix(color, src, 1)", "", "mix does not take (vec4, vec2, the constant 1)"],
  ["return color % 2", "", "For floats, use mod"],
  ["return vec4(1 / 0)", "", "divides by zero"],
  ["return vec4(1.0f)", "", '"1.0f" is not a number'],
  ["if src.x = 1 {}\nreturn color", "", "To compare, write =="],
  ["color := 1\nreturn color", "", "there is none on its left"],
  ["switch {}", "", 'Kage has no "switch"'],
  ["return vec4(1,\n1, 1, 1\n)", "", '6:8: expected "," or ")", not the end of the line'],
  ["discard()", "", "Fragment must return its result"],
  [`return ${"(".repeat(5000)}`, "", "nested too deeply"],
  [`return color${" + color".repeat(5000)}`, "", "nested too deeply"],
])("a fault is located: %#", (body, top, message) => expect(() => compile(kage(body, top))).toThrow(message));

test.each([
  ["", 'expected "package main"'],
  ["package main", "needs its entry point"],
  ["package main\nfunc Fragment(a vec2) vec4 { return vec4(1) }", "2:6: Fragment must be"],
  ["//kage:unit pixel\npackage main", '1:1: the unit is "pixels" or "texels"'],
])("a whole file is refused: %j", (text, message) => expect(() => compile(text)).toThrow(message));

test("a variable that is never used gets a warning, and Fragment may take fewer arguments", () => {
  const source = new Source("package main\nfunc Fragment() vec4 {\nspare := 1\nreturn vec4(1)\n}", "a.kage");
  expect(compileKage(source).unit).toBe("texels");
  expect(source.warnings).toMatchObject([
    { line: 3, column: 1, message: expect.stringContaining('"spare" is never used') },
  ]);
});

test("any damage to a shader gives a located error, or JavaScript that runs", () => {
  const property = fc.property(
    fc.constantFrom(...CASES),
    fc.nat(),
    fc.nat(),
    fc.nat(2),
    ({ source }, from, to, count) => {
      const words = source.match(/\w+|\s+|./g);
      try {
        const { script } = compile(
          words.toSpliced(from % words.length, count, words[to % words.length]).join(""),
        );
        expect(new Function("machine", script)(new ShaderMachine(64))()).toBe(true);
      } catch (error) {
        if (!(error instanceof ProblemError)) throw error;
        expect(error.problems[0].line).toBeGreaterThan(0);
      }
    },
  );
  fc.assert(property, { seed: 9, numRuns: 3000 });
});
