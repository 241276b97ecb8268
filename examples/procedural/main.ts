import { defineCart, rgb } from "tortuga";
import { blocksPage } from "./blocks";
import { domainPage } from "./domain";
import { NIGHT } from "./page";
import { shapesPage } from "./shapes";
import { terrainPage } from "./terrain";

export default defineCart((game) => {
  const { screen, input } = game;
  const pages = [terrainPage(game), shapesPage(game), blocksPage(game), domainPage(game)];
  let current = 0;

  return {
    update() {
      if (input.justPressed("right")) current = (current + 1) % pages.length;
      if (input.justPressed("left")) current = (current + pages.length - 1) % pages.length;
      pages[current].update?.();
    },

    render() {
      const { title, hint } = pages[current];
      screen.clear(NIGHT);
      pages[current].render();

      screen.fillRect(0, 224, 320, 16, NIGHT);
      screen.print(`< ${current + 1}/${pages.length} >  ${title}`, 6, 227, 7);
      screen.print(hint, 314 - screen.measureText(hint).width, 227, rgb(139, 155, 180));
    },
  };
});
