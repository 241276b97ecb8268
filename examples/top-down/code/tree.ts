import { type Game, type MapCell, Rect } from "tortuga";

/** The leaves over a trunk. Paint the solid `T` tile anywhere on the map, and it grows them. */
export class Tree {
  readonly box: Rect;

  constructor(
    private readonly game: Game,
    { x, y }: MapCell,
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
