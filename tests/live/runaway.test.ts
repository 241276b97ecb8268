// A game that never ends a tick, or holds too much, is stopped with a message.
import { expect, test } from "vitest";
import { builderOf, LiveGame } from "../support/live";
import { filesOf } from "./edited-carts";

test.each([
  ["around a loop that ends", "for (let i = 0; i < 10; i--) {\nspin(); }"],
  ["inside a loop that would end", "for (const _ of [1]) { spin(); }\nwhile (true) spin();", 4],
  ["that catches everything", "for (;;) {\ntry { spin(); } catch {} }"],
  ["that awaits", "(async () => { while (true)\nawait 0; })();"],
])("an endless loop %s is stopped at its own line", async (_, update, line = 3) => {
  const top = "function spin() { for (let i = 0; i < 1000; i++); }";
  const game = new LiveGame(await builderOf().live(filesOf({ top, update, show: "0" }, 0)));
  game.play(1, { hastyMilliseconds: 20 });
  expect(game.crash).toMatchObject({
    tick: 0,
    wasHasty: true,
    message: expect.stringContaining("in this loop"),
  });
  expect(game.crash.places[0]).toMatchObject({ file: "main.ts", line });
});

test("a game that holds too much memory is stopped with a message", async () => {
  const game = new LiveGame(
    await builderOf().live(
      filesOf({ setup: "const all = [];", update: "all.push(new Uint8Array(2 ** 27));", show: "0" }, 0),
    ),
  );
  game.play(8, { snapshotAt: 7 });
  expect(game.crash).toMatchObject({ tick: 7, message: expect.stringContaining("768 MB") });
});
