// Places in assets/main.palette.
export const INK = 1;
export const WHITE = 7;
export const GOLD = 10;
export const SKY = [16, 12, 17, 18];
export const SEA = 30;
export const FOAM = 24;
