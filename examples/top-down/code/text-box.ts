import type { Game } from "tortuga";
import { GOLD, WHITE } from "./colors";
import type { Tuning } from "./tuning";

const MARGIN = 8;
const PADDING = 10;

/** Shows what someone says, a letter at a time. */
export class TextBox {
  isOpen = false;

  private text = "";
  private lettersShown = 0;

  constructor(
    private readonly game: Game,
    private readonly tuning: Tuning,
  ) {}

  open(text: string) {
    this.isOpen = true;
    this.text = text;
    this.lettersShown = 0;
  }

  /** Z shows the rest of the text at once, and Z again closes the box. */
  update() {
    const { input, audio, assets, tick } = this.game;

    if (input.justPressed("primary")) {
      if (this.isComplete) this.isOpen = false;
      this.lettersShown = this.text.length;
    } else if (!this.isComplete) {
      this.lettersShown += this.tuning.lettersPerTick;
      if (tick % 4 === 0) audio.play(assets.sound("talk"));
    }
  }

  draw() {
    const { screen, assets, tick } = this.game;
    const width = screen.width - MARGIN * 2;
    const wrap = width - PADDING * 3;

    // The box grows to fit the whole text.
    const height = screen.measureText(this.text, { wrap }).height + PADDING * 2;
    const top = screen.height - MARGIN - height;

    screen.drawNinePatch(assets.sprite("panel").frame(), MARGIN, top, width, height);
    screen.print(this.text, MARGIN + PADDING, top + PADDING, WHITE, { wrap, letters: this.lettersShown });

    if (this.isComplete && tick % 40 < 28) screen.print("Z", width - 4, top + height - 16, GOLD);
  }

  private get isComplete() {
    return this.lettersShown >= this.text.length;
  }
}
