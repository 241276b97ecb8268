import fc from "fast-check";
import { expect, it } from "vitest";
import { CellScan } from "./cell-scan";

it("finds what a plain loop finds, at any length, offset and start", () => {
  const property = fc.property(
    fc.constantFrom(Uint8Array, Uint16Array),
    fc.nat(90),
    fc.nat(3),
    fc.array(fc.nat(90), { maxLength: 3 }),
    fc.nat(95),
    (Kind, length, offset, places, start) => {
      const before = new Kind(length + offset).subarray(offset);
      const after = Kind.from(before, (_, index) => Number(places.includes(index)));
      expect(new CellScan(before, after).next(start)).toBe(after.indexOf(1, start));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
