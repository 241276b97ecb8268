export interface Size {
  width: number;
  height: number;
}

/** Where a picture goes in its container, in device pixels. */
export interface Fit extends Size {
  left: number;
  top: number;
  /** Whether each of the picture's pixels is the same whole number of device pixels. */
  whole: boolean;
  /** How many times to enlarge the picture before the browser scales it. */
  prescale: number;
}

/** A whole multiple is worth this much of the largest size. */
const LEAST_FILL = 0.85;

/** Larger prescaling costs time in every frame and is no sharper to the eye. */
const MOST_PRESCALE = 6;

/**
 * Centres a picture at a whole multiple of its size if that fills the room well enough. Otherwise it
 * fills the room: enlarged by a whole number first and then smoothly, so its pixels are even and sharp.
 * With `fills`, it always fills the room.
 */
export function fitPicture(picture: Size, room: Size, fills = false): Fit {
  const largest = Math.min(room.width / picture.width, room.height / picture.height);
  const multiple = Math.floor(largest + 1e-6);
  const whole = multiple >= largest * (fills ? 0.999 : LEAST_FILL);

  const scale = whole ? multiple : largest;
  const width = Math.round(picture.width * scale);
  const height = Math.round(picture.height * scale);

  return {
    left: Math.floor((room.width - width) / 2),
    top: Math.floor((room.height - height) / 2),
    width,
    height,
    whole,
    prescale: whole ? 1 : Math.min(Math.ceil(largest), MOST_PRESCALE),
  };
}

/**
 * A length in CSS pixels, at most `devicePixels` long, that is whole in both kinds of pixel. Browsers round
 * a box to one kind or the other, which would make a game's pixels uneven; a transform makes up the rest.
 */
export function unsnappedLength(devicePixels: number, pixelRatio: number): number {
  const exact = devicePixels / pixelRatio;

  for (let length = Math.floor(exact); length > exact / 2; length--) {
    if (Math.abs(length * pixelRatio - Math.round(length * pixelRatio)) < 0.01) return length;
  }
  return exact || 1;
}
