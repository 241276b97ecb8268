import { DEFAULT_COLORS } from "../../engine/graphics/default-colors";
import { rgb, Surface, type SurfaceFormat } from "../../engine/index";
import type { Benchmark, Comparison, Contender } from "../benchmark";
import { type Crowd, crowdOf, drawCrowd, HEIGHT, randomBelow, randomSprite, WIDTH } from "../scene";
import { asCart, imageOf, onCanvas } from "./contenders";
import { mostlySame, sameOutlines } from "./likeness";

type Context = CanvasRenderingContext2D;

const COUNT = 10_000;
const TEXT = "The quick brown fox jumps over the lazy dog, and then naps again.";
const STYLES = DEFAULT_COLORS.map((color) => `rgb(${color})`);

function versus(
  work: string,
  ours: (screen: Surface) => void,
  theirs: (context: Context) => void,
  format?: SurfaceFormat,
): Comparison {
  return {
    work,
    goal: 5,
    ours: asCart((screen) => {
      screen.clear(0);
      ours(screen);
    }, format),
    against: onCanvas("Canvas 2D", (context) => {
      context.resetTransform();
      context.fillStyle = STYLES[0];
      context.fillRect(0, 0, WIDTH, HEIGHT);
      theirs(context);
      // A canvas only records what it is told, until a pixel is read.
      context.getImageData(0, 0, 1, 1);
    }),
  };
}

const bitmapsOf = (sprites: Surface[]): Promise<ImageBitmap[]> =>
  Promise.all(sprites.map((sprite) => createImageBitmap(imageOf(sprite))));

async function sprites(work: string, crowd: Crowd, format?: SurfaceFormat): Promise<Comparison> {
  const bitmaps = await bitmapsOf(crowd.sprites);
  const { xs, ys } = crowd;
  const theirs = (context: Context): void => {
    for (let n = 0; n < xs.length; n++) context.drawImage(bitmaps[n & 7], xs[n], ys[n]);
  };
  return versus(work, (screen) => drawCrowd(screen, crowd), theirs, format);
}

async function translucentSprites(): Promise<Comparison> {
  const crowd = crowdOf(2000, 16);
  crowd.sprites = crowd.sprites.map(() => {
    const bytes = Uint8Array.from({ length: 16 * 16 * 4 }, () => randomBelow(256));
    return Surface.fromPicture({ width: 16, height: 16, format: "rgba", bytes });
  });
  return { ...(await sprites("2,000 RGBA sprites with alpha", crowd, "rgba")), alike: mostlySame(1, 6) };
}

async function turnedSprites(): Promise<Comparison> {
  const { sprites, xs, ys } = crowdOf(2000, 16);
  const bitmaps = await bitmapsOf(sprites);
  const rotations = Array.from(xs, () => randomBelow(6283) / 1000);
  const scales = Array.from(xs, () => 0.5 + randomBelow(1500) / 1000);
  const pivot = { x: 8, y: 8 };

  const comparison = versus(
    "2,000 rotated and scaled sprites",
    (screen) => {
      for (let n = 0; n < xs.length; n++)
        screen.draw(sprites[n & 7], xs[n], ys[n], { rotation: rotations[n], scale: scales[n], pivot });
    },
    (context) => {
      for (let n = 0; n < xs.length; n++) {
        const [cosine, sine] = [Math.cos(rotations[n]) * scales[n], Math.sin(rotations[n]) * scales[n]];
        context.setTransform(cosine, sine, -sine, cosine, xs[n] + 8, ys[n] + 8);
        context.drawImage(bitmaps[n & 7], -8, -8);
      }
    },
  );
  return { ...comparison, alike: mostlySame(0.75, 8) };
}

type Place<Target> = (target: Target, x: number, y: number, color: number) => void;

/** The colour changes only ten times, which spares the canvas. Ten thousand smoothed shapes blur into each other, so a few are compared first. */
function shapes(name: string, ours: Place<Surface>, theirs: Place<Context>): Comparison {
  function scattered(count: number, margin = 0): Comparison {
    const xs = Int32Array.from({ length: count }, () => margin + randomBelow(WIDTH - 2 * margin));
    const ys = Int32Array.from({ length: count }, () => margin + randomBelow(HEIGHT - 2 * margin));
    const colors = Uint8Array.from(xs, (_, n) => 1 + (10 * n) / count);

    return versus(
      `10,000 ${name}`,
      (screen) => {
        for (let n = 0; n < count; n++) ours(screen, xs[n], ys[n], colors[n]);
      },
      (context) => {
        for (let n = 0; n < count; n++) {
          if (colors[n] !== colors[n - 1]) context.fillStyle = context.strokeStyle = STYLES[colors[n]];
          theirs(context, xs[n], ys[n], colors[n]);
        }
      },
    );
  }

  const few = scattered(30, 40);
  const [one, other] = [few.ours, few.against as Contender].map((side) => {
    side.run();
    return side.picture?.();
  });
  if (!one || !other || !sameOutlines(one, other)) throw new Error(`Canvas 2D drew other ${name}.`);
  return { ...scattered(COUNT), alike: mostlySame(0.5, 64) };
}

/** `fillText` cannot draw our font, so the canvas copies its letters. */
async function text(): Promise<Comparison> {
  const letters = Array.from(TEXT, (letter) => {
    const glyph = new Surface(8, 11);
    glyph.print(letter, 0, 0, 7);
    return glyph;
  });
  const bitmaps = await bitmapsOf(letters);
  const xs = letters.map(
    (glyph, at) => glyph.measureText(`${TEXT.slice(0, at)}.`).width - glyph.measureText(".").width,
  );
  const screenful = `${TEXT}\n`.repeat(22);

  return versus(
    "a screen of text",
    (screen) => screen.print(screenful, 0, 0, 7),
    (context) => {
      for (let y = 0; y < HEIGHT; y += 11) {
        for (let at = 0; at < TEXT.length; at++)
          if (TEXT[at] !== " ") context.drawImage(bitmaps[at], xs[at], y);
      }
    },
  );
}

function presenting(): Comparison {
  const frame = new Surface(WIDTH, HEIGHT);
  frame.draw(randomSprite(WIDTH), 0, 0);
  const indices = frame.toPicture().bytes;
  const palette = Uint32Array.from(DEFAULT_COLORS, (color) => rgb(...color));
  const image = new ImageData(WIDTH, HEIGHT);
  const words = new Uint32Array(image.data.buffer);

  let isDrawn = false;
  return {
    work: "composing and presenting a frame",
    goal: 1,
    ours: asCart((screen) => {
      if (!isDrawn) screen.draw(frame, 0, 0);
      isDrawn = true;
    }),
    against: onCanvas("a plain loop to putImageData", (context) => {
      for (let pixel = 0; pixel < indices.length; pixel++) words[pixel] = palette[indices[pixel]];
      context.putImageData(image, 0, 0);
    }),
  };
}

export const comparisons: Benchmark = async () => [
  presenting(),
  await sprites("10,000 masked 16×16 sprites", crowdOf(COUNT, 16)),
  await turnedSprites(),
  await translucentSprites(),
  {
    ...shapes(
      "16×16 rectangles",
      (screen, x, y, color) => screen.fillRect(x, y, 16, 16, color),
      (context, x, y) => context.fillRect(x, y, 16, 16),
    ),
    alike: undefined,
  },
  shapes(
    "circles of radius 8",
    (screen, x, y, color) => screen.fillCircle(x, y, 8, color),
    (context, x, y) => {
      context.beginPath();
      context.arc(x + 0.5, y + 0.5, 8.5, 0, 2 * Math.PI);
      context.fill();
    },
  ),
  shapes(
    "lines of 32 pixels",
    (screen, x, y, color) => screen.line(x, y, x + 31, y + 12, color),
    (context, x, y) => {
      context.beginPath();
      context.moveTo(x + 0.5, y + 0.5);
      context.lineTo(x + 31.5, y + 12.5);
      context.stroke();
    },
  ),
  shapes(
    "16×16 triangles",
    (screen, x, y, color) => screen.fillTriangle(x, y, x + 16, y + 5, x + 3, y + 16, color),
    (context, x, y) => {
      context.beginPath();
      context.moveTo(x, y);
      context.lineTo(x + 16, y + 5);
      context.lineTo(x + 3, y + 16);
      context.fill();
    },
  ),
  await text(),
];
