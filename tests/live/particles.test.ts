import { expect, test } from "vitest";
import { layerOf } from "../../engine/formats/particles/documents";
import { builderOf, LiveGame, SETTINGS } from "../support/live";
import { cartSource } from "../support/project";

test("particles that are put back to a snapshot fly the same again", async () => {
  const layers = [layerOf({ rate: 300, speed: 40, life: 0.2, lifeVariation: 0.5, colors: [7, 8, 9] })];
  const data = {
    settings: SETTINGS,
    assets: [{ kind: "particles", name: "a", data: { preview: "emit", layers } }],
  };
  const cart = cartSource({
    setup: "const particles = new Particles(game);",
    update: `particles.emit(game.assets.particles("a"), { x: 8, y: 8 }); particles.update();
      game.screen.clear(0); particles.draw();
      let pixels = ""; game.screen.readRows((row) => { pixels += row.join(""); }); console.log(pixels);`,
  });
  const program = await builderOf().live({ "main.ts": `import { Particles } from "tortuga/kit";\n${cart}` });
  const game = new LiveGame(program, { data });
  game.play(25, { snapshotAt: 5 });
  const first = game.lines.splice(0).slice(5);

  game.goBackTo(game.snapshots.find(({ tick }) => tick === 5));
  game.play(20);
  expect([game.crash?.message, new Set(first).size]).toEqual([undefined, 20]);
  expect(game.lines).toEqual(first);
});
