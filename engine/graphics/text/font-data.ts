/** A font as dots, at one size. */
export interface FontData {
  readonly lineHeight: number;
  /** Rows from the top of a line to the baseline. */
  readonly baseline: number;
  readonly characters: string;
  /** Five for each character: its advance, and the left, top, width and height of its dots. Top is from the baseline. */
  readonly boxes: readonly number[];
  /** A bit for each dot of each box, in reading order and from the highest bit. Each box starts a new byte. */
  readonly bytes: Uint8Array;
  /** Pixels to add between two characters, by the pair. */
  readonly kerning: Readonly<Record<string, number>>;
  /** The name of the font to try for a character that this one lacks. */
  readonly fallback?: string;
  /** The first and last code point of each run that the font's file has. An export has no use for it. */
  readonly inFile?: readonly number[];
}

/** One character of a font. */
export interface GlyphBox {
  readonly advance: number;
  readonly left: number;
  /** From the baseline, downwards. */
  readonly top: number;
  readonly width: number;
  readonly height: number;
  readonly bits: Uint8Array;
}

/** Finds each character's box. */
export function indexGlyphs({
  characters,
  boxes,
  bytes,
}: FontData): (character: string) => GlyphBox | undefined {
  const places = new Map<string, number>();
  const starts = [0];
  for (const character of characters) {
    const place = starts.length - 1;
    places.set(character, place);
    starts.push(starts[place] + Math.ceil((boxes[place * 5 + 3] * boxes[place * 5 + 4]) / 8));
  }

  return (character) => {
    const place = places.get(character);
    if (place === undefined) return undefined;

    const [advance, left, top, width, height] = boxes.slice(place * 5, place * 5 + 5);
    return { advance, left, top, width, height, bits: bytes.subarray(starts[place], starts[place + 1]) };
  };
}

/** From the top left corner of the box. */
export function hasDot({ width, bits }: GlyphBox, x: number, y: number): boolean {
  const dot = y * width + x;
  return (bits[dot >> 3] & (128 >> (dot & 7))) > 0;
}
