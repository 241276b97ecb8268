import type { GameData, PictureData } from "../../../engine/base/game-data";
import { Console } from "../../../engine/console/console";
import { AnimationPlayer, defineCart, Rect, Surface, Vec } from "../../../engine/index";
import { packPicture } from "./pack-picture";

const SIDE = 16;
const TICKS_A_SLICE = 10;
const SLICES = 30;

function sampleGame(): GameData {
  const bytes = Uint8Array.from({ length: SIDE * SIDE }, (_, index) => index % 5);
  const picture: PictureData = { width: SIDE, height: SIDE, format: "indexed", bytes };
  const grid = { width: SIDE, height: SIDE, cells: Uint16Array.from(bytes, (value) => value % 3) };
  const tile = (terrain: "none" | "edges") => ({
    size: SIDE,
    flags: ["solid"],
    terrain,
    frames: [{ duration: 1, variants: new Array<PictureData>(16).fill(picture) }],
  });

  return {
    settings: { title: "", width: 160, height: 128, scale: 1, tileSize: SIDE, color: "indexed" },
    assets: [
      { kind: "tile", name: "a", data: tile("none") },
      { kind: "tile", name: "b", data: tile("edges") },
      {
        kind: "map",
        name: "a",
        data: { ...grid, symbols: [".", "a", "b"], layers: [{ name: "", visible: true, grid }], objects: [] },
      },
      {
        kind: "sprite",
        name: "a",
        data: { ...picture, animations: [{ name: "a", mode: "loop", frames: [{ duration: 0.1, picture }] }] },
      },
    ],
  };
}

const sampleCart = defineCart(({ screen, assets, input }) => {
  const player = new AnimationPlayer(assets.sprite("a"));
  const box = new Rect(1, 1, 8, 8);
  const label = new Surface(64, 16);

  return {
    update() {
      player.update();
      assets.map("a").moveAndSlide(box, new Vec(input.pressed("left") ? -0.5 : 0.5, 0.5));
    },
    render() {
      screen.clear(1);
      screen.drawMap(assets.map("a"), -3, -3);
      label.print("Ready 123", 0, 0);
      for (let place = -8; place < 160; place += 12) {
        screen.fillRect(place, place, 40, 9, 2);
        screen.draw(player.frame, place, 4);
        screen.draw(player.frame, 4, place, { flipX: true });
      }
      screen.draw(label, 0, 0);
    },
  };
});

/**
 * Plays a game of our own until the result is called, or for a little while. A spare worker does so
 * as it waits, so that the engine is already compiled when a reload needs it.
 */
export function warmUp(): () => void {
  const console = new Console({ data: sampleGame(), seed: 0 });
  console.boot(() => sampleCart);

  let timer = setTimeout(playSlice);
  function playSlice(): void {
    for (let tick = 0; tick < TICKS_A_SLICE; tick++) console.step();
    packPicture(console.picture());
    if (console.tick < TICKS_A_SLICE * SLICES) timer = setTimeout(playSlice);
  }
  return () => clearTimeout(timer);
}
