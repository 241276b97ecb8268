// Three pages of what a surface can draw. Left and right turn them.
import { defineCart } from "tortuga";
import { pictures } from "./pictures";
import { shapes } from "./shapes";
import { words } from "./words";

const PAGES = [
  { title: "Shapes", draw: shapes },
  { title: "Pictures", draw: pictures },
  { title: "Words and panels", draw: words },
];

export default defineCart((game) => {
  const { screen, input } = game;
  let page = 0;

  return {
    update() {
      if (input.justPressed("right")) page = (page + 1) % PAGES.length;
      if (input.justPressed("left")) page = (page + PAGES.length - 1) % PAGES.length;
      game.paletteSwap = input.pressed("primary") ? { 2: 7, 7: 2, 12: 8 } : undefined;
    },

    render() {
      screen.clear(2);
      screen.print(`← ${PAGES[page].title} →`, screen.width / 2, 6, 7, { align: "center" });
      screen.print("Hold Z to swap colours", screen.width / 2, 225, 6, { align: "center" });

      // A view has coordinates of its own, so a page need not know where it is.
      PAGES[page].draw(screen.view(10, 24, 300, 196), game.time);
    },
  };
});
