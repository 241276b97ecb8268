// Places in assets/main.palette.
export const SPACE = 0;
export const INK = 1;
export const SLATE = 3;
export const SILVER = 5;
export const WHITE = 7;

// Each hue is four colours in a row, darkest first, so RED + BRIGHT is a bright red.
export const GREY = 3;
export const RED = 8;
export const ORANGE = 12;
export const YELLOW = 16;
export const GREEN = 20;
export const BLUE = 24;
export const VIOLET = 28;
export const RAINBOW = [RED, ORANGE, YELLOW, GREEN, BLUE, VIOLET];

/** In a battle only danger is pink, so that it stands out from the fireworks. */
export const PINK = 32;

export const BRIGHT = 2;
export const PALE = 3;

/** The nebula's three shades, which change with each wave. */
export const NEBULA = [36, 37, 38];

/** A palette swap that lights up a whole sprite, all but its outline. */
export const FLASH = Object.fromEntries(Array.from({ length: 34 }, (_, index) => [index + 2, WHITE]));
