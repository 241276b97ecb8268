import { Surface, type Vertex } from "tortuga";

const FISH = Surface.fromHex(
  `000009990000
   900999999900
   990999997790
   099999997599
   990999999990
   900aaaaaa900
   00000aaa0000`,
  12,
);
const CHECKS = Surface.fromHex("7c c7", 2);

/** A strip of triangles that waves like a flag. */
function flag(time: number): Vertex[] {
  const corner = (step: number, v: number): Vertex => ({
    x: 12 + step * 10,
    y: 116 + v * 12 + Math.sin(time * 4 - step * 0.6) * step * 0.7,
    u: step * 0.75,
    v,
  });
  return Array.from({ length: 14 }, (_, step) => [
    ...[corner(step, 0), corner(step + 1, 0), corner(step, 5)],
    ...[corner(step + 1, 0), corner(step + 1, 5), corner(step, 5)],
  ]).flat();
}

export function pictures(page: Surface, time: number): void {
  page.draw(FISH, 8, 34, { scale: 4, rotation: time });
  page.draw(FISH, 106, 44, {
    scale: 4 + Math.sin(time * 3),
    pivot: { x: 6, y: 3.5 },
    swap: { 9: 11, 10: 7 },
  });
  page.draw(FISH, 164, 34, { matrix: { a: 4, b: 0, c: 2 * Math.sin(time * 2), d: 4, e: 0, f: 0 } });
  page.draw(FISH, 240, 34, { scale: 4, flipX: true, smooth: true });

  page.drawTriangles(flag(time), { source: CHECKS, wrap: "repeat" });
  page.drawTriangles([
    { x: 236, y: 104, color: 8 },
    { x: 290, y: 186, color: 10 },
    { x: 182, y: 186, color: 12 },
  ]);
}
