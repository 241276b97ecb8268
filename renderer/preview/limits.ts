// The worker keeps to these, and the studio drops a message that does not.

/** Characters in one log line or error message. */
export const LONGEST_TEXT = 4000;

/** Stack frames sent with one. */
export const MOST_FRAMES = 20;

export const MOST_LINES_A_SECOND = 200;

export const MOST_SAVED_CHARACTERS = 5_000_000;
