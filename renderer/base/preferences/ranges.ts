/** The sizes that the whole interface can have, where 1 is the usual. */
export const ZOOMS = [0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2];

/** Of the code's text, in pixels. */
export const FONT_SIZES = { smallest: 8, usual: 13, largest: 32 };
