import { Polygon, type Random, Surface, Vec } from "tortuga";

/** It points to the right, which is a rotation of 0. */
export function shipPicture(): Surface {
  return Surface.fromHex(
    `0888800000000000
     0066660000000000
     0006677600000000
     00d67777cc770000
     0d667777c7c77770
     0d666666ccc66660
     00d66666cc660000
     000dd66d00000000
     00dddd0000000000
     0888800000000000`,
    16,
  );
}

/** A lumpy, lopsided rock, so that its pixels matter more than its box. */
export function rockPicture(random: Random, size: number): Surface {
  const picture = new Surface(size, size);
  const middle = new Vec(size / 2, size / 2);
  const corners = Polygon.regular(middle.x, middle.y, size / 2 - 1, 11).points;
  const rock = new Polygon(corners.map((corner) => corner.lerp(middle, random.range(0, 0.45))));

  rock.fill(picture, 5);
  rock.draw(picture, 13);
  for (let crater = 0; crater < size / 12; crater++) {
    const { x, y } = middle.add(Vec.fromAngle(random.range(0, 2 * Math.PI), size / 6));
    picture.fillCircle(x, y, random.integer(1, size / 12), 2);
  }
  return picture;
}
