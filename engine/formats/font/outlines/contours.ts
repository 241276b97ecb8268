import type { PathCommand } from "fontkit";

/** In pixels from the glyph's origin, with y upwards. */
export type Point = [x: number, y: number];
/** Closed: the last point leads to the first. */
export type Contour = Point[];
/** Which of a point's numbers. */
export type Axis = 0 | 1;

const CURVE_STEPS = 6;

function pointOnCurve(controls: readonly Point[], share: number): Point {
  const [xs, ys] = [controls.map(([x]) => x), controls.map(([, y]) => y)];
  for (let last = controls.length - 1; last > 0; last--) {
    for (let place = 0; place < last; place++) {
      xs[place] += (xs[place + 1] - xs[place]) * share;
      ys[place] += (ys[place + 1] - ys[place]) * share;
    }
  }
  return [xs[0], ys[0]];
}

/** The path with its curves as short lines. */
export function contoursOf(commands: readonly PathCommand[], scale: number): Contour[] {
  const contours: Contour[] = [];
  for (const { command, args } of commands) {
    const points: Point[] = [];
    for (let place = 0; place < args.length; place += 2)
      points.push([args[place] * scale, args[place + 1] * scale]);

    const contour = contours.at(-1);
    if (command === "moveTo" || !contour) contours.push(points);
    else if (points.length <= 1) contour.push(...points);
    else {
      const controls = [contour[contour.length - 1], ...points];
      for (let step = 1; step <= CURVE_STEPS; step++)
        contour.push(pointOnCurve(controls, step / CURVE_STEPS));
    }
  }
  return contours.filter((contour) => contour.length > 2);
}

export function eachLine(contours: readonly Contour[], visit: (from: Point, to: Point) => void): void {
  for (const contour of contours) {
    for (let place = 0; place < contour.length; place++)
      visit(contour[place], contour[(place + 1) % contour.length]);
  }
}

export function extentOf(contours: readonly Contour[], axis: Axis): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  eachLine(contours, (point) => {
    least = Math.min(least, point[axis]);
    most = Math.max(most, point[axis]);
  });
  return [least, most];
}
