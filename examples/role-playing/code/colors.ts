// Places in assets/main.palette.
export const INK = 1;
export const SLATE = 4;
export const SNOW = 7;
export const WOOD = 16;
export const GOLD = 22;
export const CREAM = 23;
export const ICE = 27;
