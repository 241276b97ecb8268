import { type Game, type Point, Rect, type TileMap } from "tortuga";

/** The leaves over a trunk. Paint the solid `T` tile anywhere on the map, and it grows them. */
export class Tree {
  readonly box: Rect;

  constructor(
    private readonly game: Game,
    { x, y }: Point,
  ) {
    this.box = new Rect(x, y, game.tileSize, game.tileSize);
  }

  draw() {
    const { screen, assets, time } = this.game;
    const { center, top } = this.box;

    // Each starts from its own place, so that the wood does not sway as one.
    const crown = assets.sprite("crown").frame("sway", time + (center.x + top) / 70);
    screen.draw(crown, center.x, top + 6, { anchor: { x: 0.5, y: 1 } });
  }
}

/** The trees whose leaves may reach the screen. They are looked for afresh, so a trunk has leaves once it is painted. */
export function treesInView(game: Game, map: TileMap) {
  const { camera, width, height } = game.screen;
  const crown = game.assets.sprite("crown");
  const first = map.cellAt(camera.x - crown.width / 2, camera.y - game.tileSize);
  const last = map.cellAt(camera.x + width + crown.width / 2, camera.y + height + crown.height);
  const trees: Tree[] = [];

  for (let row = Math.floor(first.row); row <= last.row; row++) {
    for (let column = Math.floor(first.column); column <= last.column; column++) {
      if (map.get(column, row) === "T") trees.push(new Tree(game, map.pointAt(column, row)));
    }
  }
  return trees;
}
