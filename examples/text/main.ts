// `print` writes text, and `measureText` tells how much room it will take.
import { clamp, defineCart } from "tortuga";

const GREETING = "Hello, world!";
const COLORS = [8, 9, 10, 11, 12, 14];
const ALIGNMENTS = ["left", "center", "right"] as const;
const STORY =
  "A turtle set out to post a letter. By the time she reached the café on the corner, " +
  "the reply had already come: «Merci! ♥ See you next spring.»";

export default defineCart((game) => {
  const { screen, input } = game;
  let wrap = 200;
  let alignment = 0;

  /** Each letter is printed by itself, so that it can have its own height and colour. */
  function drawGreeting(): void {
    const style = { scale: 4, outline: 0 };
    let x = (screen.width - screen.measureText(GREETING, style).width) / 2;

    [...GREETING].forEach((letter, index) => {
      const y = 22 + Math.sin(game.time * 4 - index * 0.6) * 6;
      screen.print(letter, x, y, COLORS[index % COLORS.length], style);
      x += screen.measureText(letter, style).width + style.scale;
    });
  }

  /** The paper is measured from the text, so it fits however the lines break. */
  function drawStory(): void {
    const style = { wrap, align: ALIGNMENTS[alignment] };
    const { height } = screen.measureText(STORY, style);
    const x = (screen.width - wrap) / 2;
    const y = 138 - height / 2;

    screen.fillRoundedRect(x - 7, y - 5, wrap + 20, height + 16, 4, 2);
    screen.fillRoundedRect(x - 10, y - 8, wrap + 20, height + 16, 4, 7);
    screen.print(STORY, x, y, 2, style);
  }

  return {
    update() {
      if (input.pressed("left")) wrap -= 2;
      if (input.pressed("right")) wrap += 2;
      wrap = clamp(wrap, 100, 280);

      if (input.justPressed("primary")) alignment = (alignment + 1) % ALIGNMENTS.length;
    },

    render() {
      screen.clear(1);
      drawGreeting();
      drawStory();
      screen.print(`{ wrap: ${wrap}, align: "${ALIGNMENTS[alignment]}" }`, 160, 202, 15, { align: "center" });

      screen.fillRect(0, 224, screen.width, 16, 0);
      screen.print("← →: narrower, wider    Z: align", 8, 227, 6);
    },
  };
});
