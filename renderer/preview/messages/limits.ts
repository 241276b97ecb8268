// The worker keeps to these, and the studio drops a message that does not.

/** Characters in one log line or error message. */
export const LONGEST_TEXT = 4000;

/** Stack frames sent with one. */
export const MOST_FRAMES = 20;

export const MOST_LINES_A_SECOND = 200;

export const MOST_WATCHES = 100;
/** Characters in a watched value's name or text. */
export const LONGEST_WATCH = 300;

/** Ticks in the graph of update and render time. */
export const GRAPH_TICKS = 120;

/** Pictures of a frame's parts, and the longest side of each. */
export const MOST_LAYERS = 34;
export const LAYER_SIDE = 160;

/** Checkpoints in a replay saved from the studio. */
export const MOST_CHECKS = 200;

/** A new build's fault is held back this long, since the next key may well mend it. */
export const HALF_TYPED_MILLISECONDS = 600;

/** A cart's setup, or one of its ticks, is stopped after this long. */
export const LONGEST_SECONDS = { setup: 10, tick: 4 };

/** Edits that lie closer on the timeline than one part in this many share a mark. */
export const MOST_MARKS = 400;

/** Lines that are named as not having taken effect. */
export const MOST_UNAPPLIED = 20;

/** A gap this long between two keys ends a burst of typing. */
export const TYPING_PAUSE_MILLISECONDS = 1500;

/** The player's trail has a point for each of the last ticks in which it moved, up to five seconds of them. */
export const TRAIL_POINTS = 300;
export const MOST_MAP_VIEWS = 8;
