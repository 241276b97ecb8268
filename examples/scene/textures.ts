import { type Color, Random, rgb, Surface } from "tortuga";

const random = new Random(3);

/** A colour, a little lighter or darker each time. */
function about(red: number, green: number, blue: number, spread: number): Color {
  const change = random.range(-spread, spread);
  return rgb(red + change, green + change, blue + change);
}

function paint(size: number, colorAt: (x: number, y: number) => Color): Surface {
  const surface = new Surface(size, size, "rgba");
  for (let y = 0; y < size; y++) {
    for (let x = 0; x < size; x++) surface.setPixel(x, y, colorAt(x, y));
  }
  return surface;
}

export const speckles = paint(16, () => about(240, 240, 240, 15));

export const bricks = paint(16, (x, y) => {
  const mortar = y % 4 === 3 || (x + (y & 4)) % 8 === 0;
  return mortar ? about(196, 170, 146, 6) : about(250, 234, 208, 8);
});

export const roof = paint(8, (x, y) =>
  y % 4 === 3 || (x + (y & 4) / 2) % 4 === 0 ? about(160, 56, 52, 6) : about(226, 92, 68, 10),
);

export const planks = paint(16, (x) => (x % 4 === 0 ? about(104, 66, 44, 6) : about(176, 120, 72, 10)));

/** Cloth beside an open lattice, whose holes are transparent texels. */
export const sailcloth = paint(12, (x, y) => {
  if (x < 2 || x === 11 || y % 3 === 0) return about(132, 84, 52, 6);
  return x < 8 ? about(255, 250, 238, 5) : rgb(0, 0, 0, 0);
});

export const ripples = paint(32, () => about(36, 140, 196, 3));
for (let ripple = 0; ripple < 9; ripple++) {
  ripples.fillRect(random.integer(0, 26), random.integer(0, 31), random.integer(3, 6), 1, rgb(150, 216, 236));
}
