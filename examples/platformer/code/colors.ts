// Places in the palettes, which are in assets/palettes.
export const INK = 1;
export const LIME = 4;
export const WHITE = 7;
export const RED = 8;
export const GOLD = 10;
export const PINK = 14;
export const SAND = 15;
export const SKY = [16, 12, 17, 18];
export const FOAM = 24;
export const SEA = 30;
