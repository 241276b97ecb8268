import { dither, type Point, type Surface, Vec } from "tortuga";

function star(x: number, y: number, turn: number): Point[] {
  return [0, 1, 2, 3, 4].map((tip) => Vec.fromAngle(turn + (tip * 4 * Math.PI) / 5, 32).add({ x, y }));
}

export function shapes(page: Surface, time: number): void {
  const joins = ["miter", "bevel", "round"] as const;
  for (const [index, join] of joins.entries()) {
    const lift = 14 + 8 * Math.sin(time * 2 + index);
    const zigzag = [0, 1, 2, 3].map((step) => ({
      x: 14 + index * 100 + step * 24,
      y: 32 + (step % 2 ? -lift : lift),
    }));
    page.polyline(zigzag, 12, { width: 9, join, cap: join === "round" ? "round" : "butt" });
    page.polyline(zigzag, 7);
  }

  page.fillPolygon(star(40, 100, time / 2), 10);
  page.fillPolygon(star(112, 100, time / 2), 9, { rule: "evenodd" });
  page.fillArc(186, 100, 28, 0.6 + Math.sin(time * 8) / 2, -0.6 - Math.sin(time * 8) / 2, 10);
  page.arc(260, 100, 28, time * 2, time * 2 + 4.5, 11, { width: 7 });

  page.fillRoundedRect(6, 148, 80, 42, 12, 1);
  page.roundedRect(6, 148, 80, 42, 12, 14, { width: 3 });
  page.ellipse(136, 168, 38, 20, 7);
  page.line(107, 155, 165, 181, 7);
  page.floodFill(150, 160, 3);

  for (let step = 0; step < 8; step++) {
    page.pattern = dither((step + 1) / 8);
    page.fillRect(186 + step * 14, 148, 14, 42, 8);
  }
}
