import { type Game, rgb } from "tortuga";
import { type Block, IsometricView, Noise } from "tortuga/procedural";
import type { Page } from "./page";

const SIDE = 10;
const STONE = rgb(192, 203, 220);
const GRASS = { top: rgb(99, 199, 77), left: rgb(184, 111, 80), right: rgb(115, 62, 57) };

export function blocksPage(game: Game): Page {
  const { screen, input } = game;
  const view = new IsometricView({ x: 160, y: 74 }, { tileWidth: 28 });
  const hills = new Noise(5, { size: 9 });

  const blocks: Block[] = [
    { x: 3, y: 3, z: 1, height: 3, color: STONE },
    { x: 3, y: 6, z: 1, height: 3, color: STONE },
    { x: 2.5, y: 2.5, z: 4, width: 2, depth: 5, height: 0.5, color: rgb(228, 59, 68) },
  ];
  for (let x = 0; x < SIDE; x++) {
    for (let y = 0; y < SIDE; y++) {
      const isCourt = x > 0 && x < 8 && y > 2 && y < 7;
      const height = isCourt ? 1 : Math.round(hills.at(x, y) * 2 + 1.5) / 2;
      blocks.push({
        x,
        y,
        z: 0,
        height: Math.max(height, 0.25),
        color: height > 0.25 ? GRASS : rgb(0, 153, 219),
      });
    }
  }

  return {
    title: "Isometric blocks",
    hint: "Click: build",

    update() {
      const hit = input.mouse.justPressed("left") ? view.pick(blocks, input.mouse) : undefined;
      if (hit?.face !== "top") return;

      const z = hit.block.z + (hit.block.height ?? 1);
      const { x, y } = view.toGrid(input.mouse, z);
      blocks.push({ x: Math.floor(x), y: Math.floor(y), z, color: rgb(181, 80, 136) });
    },

    render() {
      const hovered = view.pick(blocks, input.mouse)?.block;
      const crate = { x: 4 + Math.sin(game.time) * 3, y: 4.5, z: 1, color: rgb(254, 174, 52) };
      view.draw(screen, [
        crate,
        ...blocks.map((block) => (block === hovered ? { ...block, outline: 7 } : block)),
      ]);
    },
  };
}
