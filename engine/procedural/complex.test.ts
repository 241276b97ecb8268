import { expect, it } from "vitest";
import { Gradient } from "../color/index";
import { rgb, Surface } from "../index";
import { Complex, paintDomain } from "./index";

const z = new Complex(1, 2);

// The values of Python's cmath.
it.each([
  ["a product", z.multiply(new Complex(3, -4)), 11, 2],
  ["a quotient", z.divide(new Complex(3, -4)), -0.2, 0.4],
  ["a quotient of huge numbers", z.multiply(1e200).divide(new Complex(0, 1e200)), 2, -1],
  ["a negative power", z.pow(-2), -0.12, -0.16],
  ["a root of a negative number", new Complex(-4).sqrt(), 0, 2],
  ["a root of zero", new Complex().pow(0.5), 0, 0],
  ["a far tangent", new Complex(1, 1000).tan(), 0, 1],
  ["sqrt", z.sqrt(), 1.27201964951, 0.78615137776],
  ["exp", z.exp(), -1.13120438376, 2.471726672],
  ["log", z.log(), 0.80471895622, 1.10714871779],
  ["sin", z.sin(), 3.16577851322, 1.95960104142],
  ["cos", z.cos(), 2.03272300702, -3.05189779915],
  ["tan", z.tan(), 0.03381282608, 1.01479361615],
  ["sinh", z.sinh(), -0.48905625904, 1.40311925062],
  ["cosh", z.cosh(), -0.64214812472, 1.06860742138],
  ["tanh", z.tanh(), 1.16673625724, -0.24345820119],
  ["a complex power", z.pow(z), -0.2225171568, 0.10070913114],
])("works out %s", (_, value, re, im) => {
  expect(value.re).toBeCloseTo(re, 9);
  expect(value.im).toBeCloseTo(im, 9);
});

it("colours a domain by phase, with i upwards", () => {
  const surface = new Surface(2, 2);
  paintDomain(surface, (value) => value, { colors: new Gradient([1, 2, 3, 4], { stepped: true }) });
  expect([...surface.toPicture().bytes]).toEqual([2, 1, 3, 4]);
});

it("paints positive results red and negative ones cyan, and leaves a pole alone", () => {
  const surface = new Surface(3, 1, "rgba");
  paintDomain(surface, (value) => value.pow(-1));
  expect([0, 1, 2].map((x) => surface.getPixel(x, 0))).toEqual([
    rgb(0, 255, 255),
    rgb(0, 0, 0, 0),
    rgb(255, 0, 0),
  ]);
});
