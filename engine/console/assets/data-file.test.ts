import fc from "fast-check";
import { expect, test } from "vitest";
import { DataFile } from "./data-file";

function opened(value) {
  const file = new DataFile();
  const edit = (next) => file.reload({ json: JSON.stringify(next) });
  edit(value);
  return { file, edit, held: file.value };
}

const [BAT, CRAB, EEL] = ["bat", "crab", "eel"].map((name, hp) => ({ name, hp }));

test("a row stays the same object when it is edited, moved, renamed or has another put above it", () => {
  const { held, edit } = opened([BAT, CRAB]);
  const [bat, crab] = held;
  edit([EEL, { ...CRAB, hp: 9 }, BAT]);
  edit([EEL, { ...CRAB, hp: 9 }, { ...BAT, name: "owl" }]);

  expect([held.indexOf(bat), held.indexOf(crab), bat.name, crab.hp]).toEqual([2, 1, "owl", 9]);
});

test("what the cart changed stays, unless the edit is to that very value", () => {
  const { held, edit } = opened([BAT, CRAB, EEL]);
  held.reverse().pop();
  for (const foe of held) foe.hp = 50;
  edit([BAT, { ...CRAB, hp: 7 }, { ...EEL, flies: false }, { name: "owl" }]);

  expect(held).toEqual([{ name: "eel", hp: 50, flies: false }, { name: "crab", hp: 7 }, { name: "owl" }]);
});

test("a frozen value and a key called __proto__ do no harm", () => {
  const { held, edit } = opened({ list: [1], fields: {} });
  Object.freeze(held.list);
  edit(JSON.parse('{ "list": [2, 3], "fields": { "__proto__": { "a": 1 } } }'));
  expect([held.list, held.fields.a, Object.keys(held.fields)]).toEqual([[1], undefined, ["__proto__"]]);
});

test("after any edits, an untouched value is what the file now holds, in its order", () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, "a", null),
      fc.array(tie("value"), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom("name", "b", "1", "__proto__"), tie("value")),
    ),
  }));
  const property = fc.property(value, fc.array(value, { minLength: 1 }), (first, later) => {
    const { file, edit } = opened(first);
    for (const next of later) edit(next);
    expect(JSON.stringify(file.value)).toBe(JSON.stringify(later.at(-1)));
  });
  fc.assert(property, { numRuns: 500 });
});
