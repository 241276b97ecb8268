import { Font, Surface } from "tortuga";

const PANEL = Surface.fromHex("0777770 7666667 76ddd67 76ddd67 76ddd67 7666667 0777770", 7);

const DIGITS = new Font(
  Surface.fromHex(
    `777 770 777 777 707 777 777 777 777 777
     707 070 007 007 707 700 700 007 707 707
     707 070 777 077 777 777 777 007 777 777
     707 070 700 007 007 007 707 007 707 007
     777 777 777 777 007 777 777 007 777 777`,
    30,
  ),
  { characters: "0123456789", width: 3, height: 5 },
);

const TALE =
  "The old turtle set out at dawn, with nothing but a map and a lettuce. The words wrap as the panel moves.";

export function words(page: Surface, time: number): void {
  page.print("Big title", page.width / 2, 4, 10, { align: "center", scale: 3, outline: 4 });
  page.print(Math.floor(time * 100), page.width / 2, 50, 11, { align: "center", scale: 4, font: DIGITS });

  const wrap = Math.round(200 + 70 * Math.sin(time));
  const left = Math.floor((page.width - wrap) / 2);
  const { height } = page.measureText(TALE, { wrap });
  page.drawNinePatch(PANEL, left - 8, 92, wrap + 16, height + 16);
  page.print(TALE, left, 100, 7, { wrap, align: "center" });
}
