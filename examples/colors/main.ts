import { defineCart, Rect, rgb, Surface } from "tortuga";
import { type ColorSpace, Gradient, hsl, listPalettes, namedPalette, nearestColor } from "tortuga/color";
import { paint } from "tortuga/procedural";

const NIGHT = rgb(24, 20, 37);
const GREY = rgb(139, 155, 180);
const SPACES: ColorSpace[] = ["rgb", "hsl", "hsv", "lab"];
const PALETTES = listPalettes();

export default defineCart((game) => {
  const { screen, input } = game;
  let chosen = PALETTES.findIndex(({ name }) => name === "Endesga 32");
  let hue = 230;

  const spectrum = new Surface(148, 56, "rgba");
  const matched = new Surface(148, 56, "rgba");
  paint(spectrum, (x, y) => hsl((x / 148) * 360, 0.8, 1 - (y + 0.5) / 56));

  // Matching by eye is slow, so it is done once for each palette.
  function matchPalette() {
    const palette = namedPalette(PALETTES[chosen].name);
    paint(matched, (x, y) => palette.get(nearestColor(spectrum.getPixel(x, y), palette)));
    return palette;
  }
  let palette = matchPalette();

  function drawPalette(): void {
    const { name, author, size } = PALETTES[chosen];
    screen.print(`< ${name} >`, 8, 5, 7);
    if (author) screen.print(`by ${author}`, 312 - screen.measureText(`by ${author}`).width, 5, GREY);

    for (let index = 0; index < size; index++) {
      const left = Math.floor((304 * index) / size);
      screen.fillRect(8 + left, 19, Math.floor((304 * (index + 1)) / size) - left, 14, palette.get(index));
    }
    screen.draw(spectrum, 8, 39);
    screen.draw(matched, 164, 39);
    screen.print("Hue and lightness", 8, 97, GREY);
    screen.print("The nearest in the palette", 164, 97, GREY);
  }

  function drawMixes(): void {
    const ends = [hsl(hue, 0.9, 0.4), hsl(hue + 170, 1, 0.65)];
    for (const [row, space] of SPACES.entries()) {
      const area = new Rect(32, 116 + row * 27, 124, 22);
      new Gradient(ends, { space }).fillLinear(screen, area, { x: 156, y: area.y }, { area });
      screen.print(space, 8, area.y + 6, 7);
    }
    screen.print("Up, down: change the hue", 8, 223, GREY);
  }

  function drawSunset(): void {
    const tones = [0.85, 0.68, 0.52, 0.36, 0.18].map((light, step) => hsl(hue + 180 - step * 40, 0.8, light));
    const sky = new Gradient(tones.map((tone) => palette.get(nearestColor(tone, palette))));
    const sun = { x: 238, y: 200 + Math.sin(game.time) * 10 };
    sky.fillRadial(screen, sun, 110, { area: new Rect(164, 116, 148, 103), dither: true });
    screen.fillTriangle(164, 219, 194, 186, 244, 219, NIGHT);
    screen.fillTriangle(220, 219, 286, 194, 312, 219, NIGHT);
    screen.print("Dithered", 164, 223, GREY);
  }

  return {
    update() {
      if (input.pressed("up")) hue += 2;
      if (input.pressed("down")) hue -= 2;

      const turn = Number(input.justPressed("right")) - Number(input.justPressed("left"));
      if (turn === 0) return;
      chosen = (chosen + turn + PALETTES.length) % PALETTES.length;
      palette = matchPalette();
    },

    render() {
      screen.clear(NIGHT);
      drawPalette();
      drawMixes();
      drawSunset();
    },
  };
});
