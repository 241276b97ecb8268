import { type Game, type Point, Rect, Surface } from "tortuga";
import { BLUE, ORANGE, PURPLE, RED } from "./colors";

export const CARD_WIDTH = 28;
export const CARD_HEIGHT = 38;

/** Each is an animation in assets/sprites/suits.spr. */
export const SUITS = ["crab", "fish", "star", "shell"] as const;
const SUIT_COLORS = { crab: RED, fish: BLUE, star: ORANGE, shell: PURPLE };

export class Card extends Rect {
  /** From -1, face down, to 1, face up. At 0 it is seen edge on. */
  facing = -1;

  private readonly picture = new Surface(CARD_WIDTH, CARD_HEIGHT);

  constructor(
    private readonly game: Game,
    readonly suit: (typeof SUITS)[number],
    readonly number: number,
    { x, y }: Point,
  ) {
    super(x, y, CARD_WIDTH, CARD_HEIGHT);
  }

  /** Slides to a place, and turns over on the way if it must. */
  slideTo({ x, y }: Point, isFaceUp: boolean) {
    this.game.tween<Card>(this, { x, y, facing: isFaceUp ? 1 : -1 }, 0.3, { easing: "outCubic" });
  }

  show() {
    const { picture } = this;
    const { assets, screen } = this.game;

    picture.clear();
    picture.draw(assets.sprite("card").frame(this.facing > 0 ? "face" : "back"), 0, 0);
    if (this.facing > 0) {
      picture.print(this.number, CARD_WIDTH / 2, 0, SUIT_COLORS[this.suit], { align: "center", scale: 2 });
      picture.draw(assets.sprite("suits").frame(this.suit), 5, 19);
    }

    // Squeezing it sideways makes it seem to turn.
    const scale = { x: Math.abs(this.facing), y: 1 };
    screen.draw(picture, Math.round(this.x), Math.round(this.y), {
      scale,
      pivot: { x: CARD_WIDTH / 2, y: 0 },
    });
  }
}
