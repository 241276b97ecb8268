// Places in assets/main.palette.
export const INK = 1;
export const WHITE = 7;
export const GOLD = 11;
