import { AnimationPlayer, type Game, Vec } from "tortuga";
import { BRIGHT, RAINBOW, SILVER, SLATE, VIOLET, WHITE, YELLOW } from "./colors";
import { CONTROLS, printCentered } from "./hud";
import { bestScore } from "./score";
import type { Stage } from "./stage";

/** The first screen: the Prism drinks in the colours of the sky. */
export class Title {
  private readonly prism: AnimationPlayer;
  private readonly place = new Vec(160, 128);
  private ticks = 0;

  constructor(
    private readonly game: Game,
    private readonly stage: Stage,
  ) {
    this.prism = new AnimationPlayer(game.assets.sprite("prism"));
    stage.sky.hue = VIOLET;
    stage.sky.warp = 1;
    stage.playMusic("title");
  }

  update() {
    this.ticks++;
    this.prism.update();
    this.place.y = 128 + Math.sin(this.ticks / 40) * 4;

    // A stream of each colour flows to the crystal that holds it: three on the left, three on the right.
    RAINBOW.forEach((hue, index) => {
      const side = index < 3 ? -1 : 1;
      const row = (index < 3 ? index : 5 - index) - 1;

      for (let made = 0; made < 3; made++) {
        const reach = this.game.random.range(60, 200);
        const ripple = Math.sin(reach / 22 + this.ticks / 20) * reach * 0.04;
        const offset = new Vec(side * reach, row * (12 + reach * 0.14) + ripple - 3);
        this.stage.burst("spark", this.place.add(offset), [hue], { velocity: offset.normalize().scale(-96) });
      }
    });
  }

  draw() {
    const { screen, assets, storage } = this.game;
    const { ticks } = this;
    this.stage.drawAt(this.prism.frame, this.place);

    const logo = assets.sprite("logo");
    for (let letter = 0; letter < logo.frameCount("letters"); letter++) {
      const drop = Math.max(0, 14 + letter * 3 - ticks) * 5;
      const wave = Math.sin(ticks / 14 - letter * 0.7) * 3;
      screen.draw(logo.frame("letters", letter), 36 + letter * 30, 22 + wave - drop);
    }

    printCentered(screen, "The Prism has stolen the colours. Win them back!", 66, SILVER);
    printCentered(screen, "Press Z to start", 182, ticks % 60 < 44 ? WHITE : SLATE);
    if (bestScore(storage) > 0) printCentered(screen, `Best ${bestScore(storage)}`, 198, YELLOW + BRIGHT);
    printCentered(screen, CONTROLS, screen.height - 18, SILVER);
  }
}
