// A tile of a hexagonal map may be turned by 60, 120 or 180 degrees clockwise about its centre, once it is flipped.
import type { PictureData } from "../../../base/game-data";
import type { Point } from "../../../math/vec";

interface Size {
  width: number;
  height: number;
}

const SINE_OF_60 = Math.sqrt(3) / 2;

function turned({ x, y }: Point, degrees: number): Point {
  const cosine = Math.abs(degrees) === 180 ? -1 : Math.abs(degrees) === 60 ? 0.5 : -0.5;
  const sine = Math.abs(degrees) === 180 ? 0 : Math.sign(degrees) * SINE_OF_60;
  return { x: x * cosine - y * sine, y: x * sine + y * cosine };
}

/** The pixels to add on each side of a picture, so that it has room to turn. */
export function turningRoom({ width, height }: Size, degrees: number): Point {
  if (degrees % 180 === 0) return { x: 0, y: 0 };
  return {
    x: Math.max(Math.ceil((height * SINE_OF_60 - width / 2) / 2), 0),
    y: Math.max(Math.ceil((width * SINE_OF_60 - height / 2) / 2), 0),
  };
}

/** Where a point of a picture lies in what `turnedPicture` makes of it. */
export function turnedPoint(point: Point, size: Size, degrees: number): Point {
  if (degrees === 0) return point;

  const room = turningRoom(size, degrees);
  const { x, y } = turned({ x: point.x - size.width / 2, y: point.y - size.height / 2 }, degrees);
  return { x: x + size.width / 2 + room.x, y: y + size.height / 2 + room.y };
}

export function turnedPicture(picture: PictureData, degrees: number): PictureData {
  if (degrees === 0) return picture;

  const room = turningRoom(picture, degrees);
  const [width, height] = [picture.width + 2 * room.x, picture.height + 2 * room.y];
  const bytes = new Uint8Array(width * height * 4);

  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const from = turned({ x: column + 0.5 - width / 2, y: row + 0.5 - height / 2 }, -degrees);
      const [x, y] = [Math.floor(from.x + picture.width / 2), Math.floor(from.y + picture.height / 2)];
      if (x < 0 || y < 0 || x >= picture.width || y >= picture.height) continue;

      const at = (y * picture.width + x) * 4;
      bytes.set(picture.bytes.subarray(at, at + 4), (row * width + column) * 4);
    }
  }
  return { width, height, format: "rgba", bytes };
}
