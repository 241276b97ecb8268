// Small carts with an edit written into them: «old|new» is what the edit changes.
import { expect } from "vitest";
import { builderOf, LiveGame } from "../support/live";

const side = (text, which) => text.replace(/«([^|»]*)\|([^»]*)»/g, (_, ...both) => both[which]);

/** `n` counts the ticks, so a cart that started again would show it. */
export function filesOf({ top = "", setup = "", update = "", show, main, ...others }, which) {
  const cart = `import { defineCart, Vec, rgb } from "tortuga"; ${top}
    export default defineCart((game) => { let n = 0; ${setup}
      return { update() { n++; ${update} }, render() { console.log([n, ${show}].join(" ")); } };
    });`;
  return Object.fromEntries(
    Object.entries({ "main.ts": main ?? cart, ...others }).map(([name, text]) => [name, side(text, which)]),
  );
}

/** Three ticks, the edit, and one more. */
export async function edited(parts) {
  const builder = builderOf();
  const game = new LiveGame(await builder.live(filesOf(parts, 0)));
  game.play(3);
  game.edit(await builder.live(filesOf(parts, 1)));
  game.play();
  expect(game.crash?.message).toBeUndefined();
  return game;
}
