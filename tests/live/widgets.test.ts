// The kit's widgets in the studio's build: they are wound back, and take edits, with the rest of the game.
import { expect, test } from "vitest";
import { parseReplay } from "../../engine/formats/replay/replay";
import { builderOf, LiveGame, SETTINGS } from "../support/live";

const CART = `
import { defineCart } from "tortuga";
import { Dialogue, Menu, TextField } from "tortuga/kit";

export default defineCart((game) => {
  const dialogue = new Dialogue(game, { speed: Infinity });
  const menu = new Menu(game, () => ({ items: [{ label: "Play", onSelect: () => console.log("old") }] }));
  const field = new TextField(game, { onSubmit: (name) => { console.log(name); widget = menu; } });
  let widget = dialogue;

  (async () => {
    await dialogue.say("Hello");
    console.log(await dialogue.ask("Well?", ["Yes", "No"]));
    widget = field;
  })();
  return { update: () => widget.update(), render: () => widget.draw() };
});`;

const REPLAY = `
5 +primary -primary
10 +down -down
15 +primary -primary
20 type="Zoé"
25 +start -start
30 +primary -primary`;

test("a speech, a question and a name are played again after a step back, with an edited menu", async () => {
  const builder = builderOf();
  const data = { settings: { ...SETTINGS, width: 240, height: 160 }, assets: [] };
  const { events } = parseReplay(REPLAY, "widgets.replay");
  const game = new LiveGame(await builder.live({ "main.ts": CART }), { data, events });

  game.play(3);
  game.edit(await builder.live({ "main.ts": CART.replace('"old"', '"new"') }));
  game.play(32);
  expect(game.lines).toEqual(["1", "Zoé", "new"]);

  game.lines = [];
  game.goBackTo(game.snapshots.findLast(({ tick }) => tick <= 3));
  game.play(35 - game.tick);
  expect(game.lines.slice(0, 2)).toEqual(["1", "Zoé"]);
});
