/** A frame is one sample for each of the two channels. */
export const SAMPLE_RATE = 48_000;

/** The frames in one tick, which is what the mixer makes at a time. */
export const TICK_FRAMES = 800;
