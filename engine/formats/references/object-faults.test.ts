import { expect, test } from "vitest";
import { indexOf } from "../../../tests/support/references";
import { objectFaults } from "./object-faults";

function faultsOf(types, properties) {
  const index = indexOf({
    "game.wad": "backgrounds: { level: level.map }\ndata: { object-types: types.yaml }\n",
    "types.yaml": types,
    "level.map": `format: 1\nlayers:\n  - name: a\n    rows: |\n      ..\nobjects:\n  - { type: raft, properties: { ${properties} } }\n`,
  });
  return objectFaults(index).map(({ file, line, column, message }) => `${file}:${line}:${column} ${message}`);
}

const TYPES = "objectTypes:\n  raft:\n    properties:\n      seconds: 4\n      to: { kind: object }\n";

test.each([
  ["seconds: soon", /^level.map:7:33 "seconds" of this raft must be a number, not "soon"/],
  ["second: 3", /^level.map:7:33 .*no property "second".*"seconds"/],
  ["to: dock", /^level.map:7:33 .*no object of the map has that name/],
])("an object with %s gets a warning at that place", (properties, warning) => {
  expect(faultsOf(TYPES, properties)).toEqual([expect.stringMatching(warning)]);
});

test("a fault in a type has its place, and other data of that name is left alone", () => {
  expect(faultsOf(TYPES.replace("object }", "thing }"), "")).toEqual([
    expect.stringMatching(/^types.yaml:5:7 a kind/),
  ]);
  expect(faultsOf("raft: 3\n", "seconds: soon")).toEqual([]);
});
