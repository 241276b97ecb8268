import { expect, test } from "vitest";
import { parseReplay } from "../../engine/formats/replay/replay";
import { HeldInput } from "../../renderer/preview/frame/session/held-input";
import { builderOf, LiveGame } from "../support/live";

const eventsOf = (text) => parseReplay(text, "test").events;

const cart = (key) => ({
  "main.ts": `import { defineCart } from "tortuga";
    import { Actions } from "tortuga/kit";
    export default defineCart((game) => {
      const bindings = { jump: ["Space"], fire: ["${key}"] };
      const actions = new Actions(game, bindings);
      let text = "";
      async function ask() { await actions.rebind("jump"); game.input.rumble(0.5, 2 / 60); text += "!"; }
      return { update() {
        if (game.tick === 1) ask();
        text += game.input.text;
        console.log([actions.label("jump"), actions.label("fire"), text, game.input.touches.length].join());
      } };
    });`,
});

test("a rebinding, text, labels and fingers play the same after a rewind, and an edited binding shows", async () => {
  const builder = builderOf();
  const events = eventsOf('2 touch1=1,1 type="a"\n5 label:KeyQ="A" +key:KeyQ type="b"\n6 -touch1');
  const game = new LiveGame(await builder.live(cart("KeyF")), { events });
  game.play(9, { snapshotAt: 4 });
  const first = game.lines.splice(0).slice(4);
  expect(first).toEqual(["Space,F,a,1", "Space,F,ab,1", "A,F,ab!,1", "A,F,ab!,0", "A,F,ab!,0"]);

  game.goBackTo(game.snapshots.find(({ tick }) => tick === 4));
  const rumbles = first.map(() => game.play().requests.rumbles[0]);
  expect([game.lines, rumbles]).toEqual([first, [0, 0.5, 0.5, 0, 0]]);

  game.edit(await builder.live(cart("KeyG")));
  game.play();
  expect(game.lines.at(-1)).toBe("A,G,ab!,0");
});

test("taking over in the past lifts the recording's fingers, and tells it the player's labels", () => {
  const held = (text) => new HeldInput(eventsOf(text).map(({ event }) => event));
  expect(held("0 touch1=1,1 touch2=2,2 -touch2").changesTo(held('0 label:KeyQ="A"'), [])).toEqual([
    { type: "touch-end", id: 1 },
    { type: "key-label", code: "KeyQ", label: "A" },
  ]);
});
