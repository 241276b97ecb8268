import type { Game } from "tortuga";
import { INK, WHITE } from "./colors";
import type { World } from "./world";

/** What the hero carries, and the controls. */
export function drawHud({ screen, assets }: Game, { hero }: World) {
  const panel = assets.sprite("panel").frame();
  screen.drawNinePatch(panel, 4, 4, 44 + hero.keys * 16, 22);
  screen.draw(assets.sprite("gem").frame("icon"), 7, 7);
  screen.print(hero.gems, 25, 9, WHITE);

  for (let key = 0; key < hero.keys; key++) screen.draw(assets.sprite("key").frame("icon"), 42 + key * 16, 7);

  screen.print("Arrows: walk   Z: talk, open", screen.width - 6, 5, WHITE, { align: "right", outline: INK });
}
