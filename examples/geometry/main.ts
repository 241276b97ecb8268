import { defineCart, Vec } from "tortuga";
import { curvesPage } from "./curves";
import { easingPage } from "./easing";
import { overlapsPage } from "./overlaps";
import { raysPage } from "./rays";

export default defineCart((game) => {
  const { screen, input } = game;
  const pages = [raysPage(game), overlapsPage(game), curvesPage(game), easingPage(game)];
  const pointer = new Vec(150, 110);
  let lastMouse = Vec.from(input.mouse);
  let shown = 0;

  return {
    update() {
      if (input.justPressed("primary")) shown = (shown + 1) % pages.length;

      if (!lastMouse.equals(input.mouse)) Object.assign(pointer, Vec.from(input.mouse));
      lastMouse = Vec.from(input.mouse);
      pointer.x += 2 * input.direction().x;
      pointer.y += 2 * input.direction().y;
    },

    render() {
      const { title, hint, render } = pages[shown];
      screen.clear();
      render(pointer);

      screen.fillRect(0, 0, 320, 24, 0);
      screen.fillRect(0, 224, 320, 16, 0);
      screen.print(`${shown + 1}/${pages.length}  ${title}`, 8, 7, 7);
      screen.print("Z: next page", 312, 7, 13, { align: "right" });
      screen.print(hint, 8, 227, 13);
    },
  };
});
