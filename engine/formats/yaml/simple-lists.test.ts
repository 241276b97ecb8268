import fc from "fast-check";
import { expect, test } from "vitest";
import { Source } from "../../problems/source";
import { readSimpleLists } from "./simple-lists";
import { readYaml } from "./tree";

test("the quick reader gives the general parser's tree, or nothing", () => {
  const line = fc.constantFrom("idle:", "1:", "  - 01ab", "  - 1e11", "  - 00", "    - ff", "", "# note");
  let compared = 0;

  const property = fc.property(fc.array(line, { maxLength: 4 }), fc.constantFrom("", "\n"), (lines, end) => {
    const source = new Source(["walk:", ...lines].join("\n") + end, "a");
    const quick = readSimpleLists(source);
    if (!quick) return;
    expect(quick).toEqual(readYaml(source));
    compared++;
  });
  fc.assert(property, { seed: 20, numRuns: 1000 });
  expect(compared).toBeGreaterThan(50);
});
