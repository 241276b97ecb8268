// Where each of a vertex's numbers lies, from its start in a batch's array.

/** Clip space: in view, X and Y lie between -W and W. */
export const X = 0;
export const Y = 1;
/** World units ahead of the camera. */
export const DEPTH = 2;
/** The depth under perspective, and otherwise 1. */
export const W = 3;

export const SCREEN_X = 4;
export const SCREEN_Y = 5;
/** Grows with depth, and is linear on the screen: -1 / depth under perspective, and otherwise the depth. */
export const DEPTH_KEY = 6;
export const INVERSE_W = 7;

/** The numbers from here on are interpolated with perspective. */
export const U = 8;
export const V = 9;
/** Factors from 0 to 1. */
export const RED = 10;
export const GREEN = 11;
export const BLUE = 12;
export const ALPHA = 13;
export const CUSTOM = 14;
