// Places in assets/main.palette.
export const INK = 1;
export const DEEP = 2;
export const SEA = 3;
export const LAGOON = 4;
export const FOAM = 5;
export const WET_SAND = 6;
export const WHITE = 7;
export const RED = 8;
export const ORANGE = 9;
export const GOLD = 10;
export const BLUE = 12;
export const PURPLE = 13;
export const SAND = 15;
