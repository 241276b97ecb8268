import type { Sound } from "../../audio/sound";
import { TICKS_PER_SECOND } from "../../base/clock";
import type { Game } from "../../console/game";
import type { Area, Surface } from "../../graphics/index";
import { shownLetters, wrappedLines } from "../../graphics/text/styled-lines";
import { Controls } from "./controls";
import { inset, Look, playSound } from "./look";
import { Menu } from "./menu";
import type { MenuOptions } from "./menu-items";
import { current, place, type WidgetOptions } from "./widget-options";

/** How a `Dialogue` shows its text. */
export interface DialogueOptions extends WidgetOptions {
  /** How many lines make a page. It is 3 unless given. */
  lines?: number;
  /** Letters typed each second. It is 40 unless given, and with `Infinity` each page shows at once. */
  speed?: number;
  /** More buttons and keys that go on and choose, such as `actions.controls("talk")`. */
  accept?: readonly string[];
}

/** Who says something in a `Dialogue`. */
export interface Speaker {
  /** Shown on a tab above the box. */
  name?: string;
  /** Shown at the left of the text. */
  portrait?: Surface;
  /** The sound of this speaker's typing, in place of the skin's. */
  sound?: Sound;
}

interface Speech {
  text: string;
  speaker: Speaker;
  choices: readonly string[] | undefined;
  /** The promise's own function. Inside a closure of ours, a rewind would not find the promise. */
  resolve(choice: unknown): void;
}

interface Page {
  look: Look;
  box: Area;
  /** Where the text goes. */
  room: Area;
  text: string;

  letters: readonly string[];
  isLast: boolean;
}

const SCREEN_MARGIN = 4;
/** Typing rests after the end of a sentence for as long as so many letters take. */
const SENTENCE_REST = 6;
const TICKS_BETWEEN_SOUNDS = 4;

function endsSentence(letters: readonly string[], index: number): boolean {
  return /^([.!?] |[\u3002\uff01\uff1f].)$/.test(letters[index] + (letters[index + 1] ?? ""));
}

/**
 * A box that types text out a page at a time, and asks questions. `primary`, Enter, Space, a click or a tap
 * finishes the typing, and then goes on.
 *
 * @example
 * const dialogue = new Dialogue(game);
 * async function talk() {
 *   await dialogue.say("Lovely weather.", { name: "Turtle" });
 *   if ((await dialogue.ask("Fancy a swim?", ["Yes", "No"])) === 0) await dialogue.say("Splash!");
 * }
 */
export class Dialogue {
  private readonly controls: Controls;
  /** The first is showing. */
  private speeches: Speech[] = [];
  private menu: Menu | undefined = undefined;
  private pageNumber = 0;
  private typed = 0;
  /** Letters' worth of time that is not yet spent. */
  private credit = 0;
  private soundedAt = Number.NEGATIVE_INFINITY;
  private openedAt = -1;
  private closedAt = -1;

  /** Give a function for options that change, such as a speed that the player sets. It is asked in every tick. */
  constructor(
    private readonly game: Game,
    private readonly options: DialogueOptions | (() => DialogueOptions) = {},
  ) {
    this.controls = new Controls(game);
  }

  /** Whether it is showing. It stays true through the tick that closes it, so the game never stirs between two speeches. */
  get isOpen(): boolean {
    return this.speeches.length > 0 || this.closedAt === this.game.tick;
  }

  /** Shows a text, after any that is already waiting, and goes on when the player has read its last page. */
  say(text: string, speaker: Speaker = {}): Promise<void> {
    return this.game.promise<void>((resolve) => {
      this.add({ text: String(text), speaker, choices: undefined, resolve });
    });
  }

  /** Shows a text and then some choices, and gives the place of the chosen one, from 0. */
  ask(text: string, choices: readonly string[], speaker: Speaker = {}): Promise<number> {
    if (!Array.isArray(choices) || choices.length === 0) {
      throw new TypeError('A question needs choices: dialogue.ask("Ready?", ["Yes", "No"]).');
    }
    return this.game.promise<number>((resolve) =>
      this.add({ text: String(text), speaker, choices, resolve }),
    );
  }

  /** Takes away all that is showing or waiting. Code that awaits any of it never goes on. */
  close(): void {
    this.speeches = [];
    this.turnTo(0);
  }

  /** Types, and acts on the player's input. A press that it uses is then gone from `game.input`. */
  update(): void {
    const { controls } = this;
    const speech = this.speeches.at(0);
    const isAwake = controls.begin() && this.openedAt !== this.game.tick;
    if (!speech) return;

    const page = this.layOut(speech);
    const isPressed = (): boolean =>
      isAwake &&
      (controls.takeAccept(current(this.options).accept) ||
        controls.take("secondary") ||
        controls.takeClick("left"));

    if (this.typed < page.letters.length) {
      if (isPressed()) this.typed = page.letters.length;
      else this.type(speech, page);
    } else if (page.isLast && speech.choices) {
      this.menu ??= new Menu(this.game, () => this.choicesFor(speech));
      this.menu.update();
    } else if (isPressed()) {
      playSound(this.game, current(this.options).skin, "move");
      if (page.isLast) this.finish(undefined);
      else this.turnTo(this.pageNumber + 1);
    }
  }

  /** Draws it on the screen, whatever the camera. While it is closed, this draws nothing. */
  draw(): void {
    const speech = this.speeches.at(0);
    if (!speech) return;

    const { look, box, room, text, letters } = this.layOut(speech);
    const { name, portrait } = speech.speaker;

    look.onScreen(() => {
      look.panel(box);
      if (name) drawName(look, box, name);
      if (portrait) look.picture(portrait, box.x + look.padding, box);
      look.screen.print(text, room.x, room.y, look.colors.text, { ...look.textOptions, letters: this.typed });

      if (this.typed < letters.length || this.menu) return;
      const bob = Math.floor(this.game.tick / 20) % 2;
      look.arrow(
        { x: room.x + room.width + 4, y: room.y + room.height - 3 + bob },
        "down",
        look.colors.highlight,
      );
    });
    this.menu?.draw();
  }

  private add(speech: Speech): void {
    if (this.speeches.length === 0) this.openedAt = this.game.tick;
    this.speeches.push(speech);
  }

  private finish(choice: number | undefined): void {
    this.speeches.shift()?.resolve(choice);
    this.closedAt = this.game.tick;
    this.turnTo(0);
  }

  private turnTo(pageNumber: number): void {
    this.pageNumber = pageNumber;
    this.typed = 0;
    this.credit = 0;
    this.menu = undefined;
  }

  private type({ speaker }: Speech, { letters }: Page): void {
    const { speed = 40, skin } = current(this.options);
    const before = this.typed;

    this.credit += speed / TICKS_PER_SECOND;
    while (this.credit >= 1 && this.typed < letters.length) {
      this.credit -= endsSentence(letters, this.typed) ? SENTENCE_REST : 1;
      this.typed++;
    }

    const sound = speaker.sound ?? skin?.sounds?.type;
    const hasInk = letters.slice(before, this.typed).some((letter) => letter !== " ");
    if (sound && hasInk && this.game.tick - this.soundedAt >= TICKS_BETWEEN_SOUNDS) {
      this.game.audio.play(sound);
      this.soundedAt = this.game.tick;
    }
  }

  private layOut({ text, speaker: { portrait } }: Speech): Page {
    const options = current(this.options);
    const look = new Look(this.game, options.skin);
    const { screen, padding } = look;

    const perPage = Math.max(Math.floor(options.lines ?? 3), 1);
    const width = options.width ?? screen.width - 2 * SCREEN_MARGIN;
    const height = Math.max(perPage * look.lineHeight, portrait?.height ?? 0) + 2 * padding;
    const placed = place(screen, options, width, height);
    const box = options.y === undefined ? { ...placed, y: screen.height - SCREEN_MARGIN - height } : placed;

    // The right edge is kept for the arrow that says there is more.
    const inside = inset(box, padding);
    const indent = portrait ? portrait.width + padding : 2;
    const room = { ...inside, x: inside.x + indent, width: inside.width - indent - 7 };

    const lines = wrappedLines(text, { ...look.textOptions, wrap: room.width });
    const lastPage = Math.ceil(lines.length / perPage) - 1;
    const first = Math.min(this.pageNumber, lastPage) * perPage;
    const shown = lines.slice(first, first + perPage).join("\n");

    const letters = shownLetters(shown, look.textOptions);
    return { look, box, room, text: shown, letters, isLast: this.pageNumber >= lastPage };
  }

  private choicesFor(speech: Speech): MenuOptions {
    const { look, box } = this.layOut(speech);
    const isAbove = isLow(look, box);
    return {
      items: (speech.choices ?? []).map((label, index) => ({ label, onSelect: () => this.finish(index) })),
      skin: current(this.options).skin,
      accept: current(this.options).accept,
      align: "left",
      x: box.x + box.width,
      y: isAbove ? box.y - 2 : box.y + box.height + 2,
      anchor: { x: 1, y: isAbove ? 1 : 0 },
    };
  }
}

/** Whether there is more room above the box than below it. */
function isLow({ screen }: Look, box: Area): boolean {
  return box.y + box.height / 2 > screen.height / 2;
}

function drawName(look: Look, box: Area, name: string): void {
  const height = look.lineHeight + 4;
  const y = box.y >= height - 3 ? box.y - height + 3 : box.y + box.height - 3;
  const tab = { x: box.x + look.padding, y, width: look.widthOf(name) + 12, height };
  look.text(name, tab, look.highlight(tab), "center");
}
