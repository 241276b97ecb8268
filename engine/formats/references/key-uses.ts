import { keyNameFault } from "../../problems/key-names";
import type { Problem } from "../../problems/problem";
import { type ProjectIndex, useAt } from "./project-index";

/** What stands before the name in a call such as `keys.pressed("KeyQ")`. */
const KEY_QUESTION = /\bkeys\s*\.\s*(pressed|justPressed|justReleased|repeated|label)\(\s*$/;
const LONGEST_QUESTION = 80;

/** Warnings of the keys that a cart's code asks about by a name that no key has. */
export function unknownKeys(index: ProjectIndex, cart: readonly string[]): Problem[] {
  return cart.flatMap((path) => {
    const text = index.text(path);

    return index.code(path).strings.flatMap(({ value, start, end }): Problem[] => {
      const isWholeArgument =
        KEY_QUESTION.test(text.slice(Math.max(0, start - LONGEST_QUESTION), start)) && text[end] === ")";
      const message = isWholeArgument && keyNameFault(value);
      if (!message) return [];

      const { file, line, column } = useAt(path, text, start);
      return [{ severity: "warning", file, line, column, message }];
    });
  });
}
