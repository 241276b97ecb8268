import type { Game } from "../../console/game";
import { clamp } from "../../geometry/numbers";
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { Controls, contains } from "./controls";
import { areaOfKey, drawKey, GRID_COLUMNS, type GridKey, gridKeys, keyBeside, rowsOf } from "./letter-grid";
import { inset, Look, middleOf, playSound, type SoundName } from "./look";
import { crossIn } from "./menu-layout";
import { current, place, type WidgetOptions } from "./widget-options";

/** What a `TextField` asks for. */
export interface TextFieldOptions extends WidgetOptions {
  /** A heading above the text. */
  title?: string;
  /** The most characters that it takes. It is 12 unless given. */
  maxLength?: number;
  /** The letters of its grid, 13 to a row, or "" for no grid. A keyboard may type others too. */
  letters?: string;
  /** The label of the grid's last key. It is "OK" unless given. */
  doneLabel?: string;
  /** Lets the player submit nothing. */
  allowEmpty?: boolean;
  /** Called on Enter, `start` or the grid's last key, with the text less any spaces at its ends. */
  onSubmit?(text: string): void;
  /** Called on Escape, a right click, the cross in its corner, or `secondary` with nothing left to erase. */
  onBack?(): void;
}

interface Layout {
  options: TextFieldOptions;
  look: Look;
  bounds: Area;
  heading: Area;
  cross: Area | undefined;
  /** The box round the text. */
  line: Area;
  keys: GridKey[];
  firstCell: Area;
}

const LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-. ";
const TEXT_MARGIN = 4;
const BLINK_TICKS = 30;

function isPrintable(character: string): boolean {
  return character >= " " && !(character >= "\x7f" && character <= "\x9f");
}

/**
 * A line of text to type, such as a name, with a grid of letters for gamepad, mouse and touch. While it is
 * being updated, keys type and press no buttons, and a phone shows its keyboard.
 *
 * @example
 * const field = new TextField(game, { title: "Your name?", maxLength: 8, onSubmit: (name) => console.log(name) });
 */
export class TextField {
  private readonly controls: Controls;
  private characters: string[] = [];
  /** How many characters are before the caret. */
  private caret = 0;
  private keyIndex = 0;
  private editedAt = 0;
  private updatedAt: number | undefined = undefined;

  /** Give a function for options that change, such as labels in two languages. It is asked in every tick. */
  constructor(
    private readonly game: Game,
    private readonly options: TextFieldOptions | (() => TextFieldOptions) = {},
  ) {
    this.controls = new Controls(game);
  }

  /** What it holds. Setting it puts the caret at the end. */
  get text(): string {
    return this.characters.join("");
  }

  set text(text: string) {
    this.characters = [...text.normalize()];
    this.caret = this.characters.length;
  }

  /** Where it is on the screen. */
  get bounds(): Area {
    return this.layOut().bounds;
  }

  /** Acts on the player's input. A press that it uses is then gone from `game.input`. */
  update(): void {
    const { controls, game } = this;
    const layout = this.layOut();
    this.keepTyping();
    if (!controls.begin()) return;

    this.insert(layout, game.input.text);
    this.editByKeys(layout);
    this.followPointer(layout);

    // The arrow keys move the caret, so only a gamepad's directions move in the grid.
    const direction = controls.direction();
    const isArrow = ["Up", "Down", "Left", "Right"].some((way) => game.input.keys.pressed(`Arrow${way}`));
    if (direction && !isArrow && layout.keys.length > 0) {
      this.highlight(layout, keyBeside(layout.keys, this.keyIndex, direction));
    }

    if (controls.take("start", "Enter", "NumpadEnter")) this.submit(layout);
    else if (controls.take("primary")) this.pressKey(layout);
    else if (this.characters.length > 0 && controls.take("secondary"))
      this.erase(layout, Math.max(this.caret - 1, 0));
    else if (layout.options.onBack && controls.takeBack()) this.goBack(layout);
  }

  /** Draws it on the screen, whatever the camera. */
  draw(): void {
    const layout = this.layOut();
    const { look, options, bounds, heading, cross, keys, firstCell } = layout;

    look.onScreen(() => {
      look.panel(bounds);
      if (options.title) look.text(options.title, heading, look.colors.highlight, "center");
      if (cross) look.cross(middleOf(cross), look.colors.text);
      this.drawLine(layout);
      for (const [index, key] of keys.entries())
        drawKey(look, key, areaOfKey(key, firstCell), index === this.keyIndex);
    });
  }

  /** Typing ends by itself when the updates do, however the field's scene was left. */
  private keepTyping(): void {
    const { game } = this;
    const isWatched = this.updatedAt !== undefined;
    game.typing = true;
    this.updatedAt = game.tick;
    if (isWatched) return;

    const work = (): void => {
      game.typing = false;
      this.updatedAt = undefined;
    };
    const test = (): boolean => this.updatedAt !== game.tick;
    game.scheduler.runIn(undefined, () =>
      game.scheduler.start({ ticks: Number.POSITIVE_INFINITY, test, work }),
    );
  }

  private drawLine(layout: Layout): void {
    const { look, line } = layout;
    const { screen, colors, lineHeight } = look;
    const left = this.textLeft(layout);
    const y = line.y + Math.ceil((line.height - lineHeight) / 2);

    look.outline(line, colors.dim);
    look.clipped(inset(line, 2), () => {
      // What a player types is never read as tags.
      screen.print(this.text, left, y, colors.text, { font: look.textOptions.font });
      const isLit = Math.floor((this.game.tick - this.editedAt) / BLINK_TICKS) % 2 === 0;
      if (isLit)
        screen.fillRect(left + this.widthBefore(look, this.caret), y, 1, lineHeight - 1, colors.highlight);
    });
  }

  private widthBefore({ screen, textOptions }: Look, count: number): number {
    return screen.measureText(this.characters.slice(0, count).join(""), { font: textOptions.font }).width;
  }

  /** Text that is too long for its box slides left, to keep the caret in view. */
  private textLeft({ look, line }: Layout): number {
    const room = line.width - 2 * TEXT_MARGIN;
    return line.x + TEXT_MARGIN - Math.max(this.widthBefore(look, this.caret) - room, 0);
  }

  private editByKeys(layout: Layout): void {
    const { keys } = this.game.input;
    if (keys.repeated("Backspace")) this.erase(layout, this.caret - 1);
    if (keys.repeated("Delete")) this.erase(layout, this.caret);
    if (keys.repeated("ArrowLeft")) this.moveCaret(this.caret - 1);
    if (keys.repeated("ArrowRight")) this.moveCaret(this.caret + 1);
    if (keys.justPressed("Home")) this.moveCaret(0);
    if (keys.justPressed("End")) this.moveCaret(this.characters.length);
  }

  private followPointer(layout: Layout): void {
    const { controls } = this;
    const { keys, firstCell, line, cross } = layout;
    const press = controls.takePressIn(layout.bounds);
    if (press && contains(line, press)) this.moveCaret(this.caretAt(layout, press));

    const point = press ?? controls.pointer;
    const under = keys.findIndex((key) => contains(areaOfKey(key, firstCell), point));
    if (under >= 0 && (press || controls.isPointing)) this.highlight(layout, under);

    if (under === this.keyIndex && controls.isClicked(areaOfKey(keys[under], firstCell)))
      this.pressKey(layout);
    else if (cross && controls.isClicked(cross)) this.goBack(layout);
  }

  private caretAt(layout: Layout, { x }: Point): number {
    const offset = x - this.textLeft(layout);
    const middle = (index: number): number =>
      (this.widthBefore(layout.look, index) + this.widthBefore(layout.look, index + 1)) / 2;
    return this.characters.filter((_, index) => middle(index) < offset).length;
  }

  private highlight(layout: Layout, index: number): void {
    if (index !== this.keyIndex) this.play(layout, "move");
    this.keyIndex = index;
  }

  private pressKey(layout: Layout): void {
    const key = layout.keys.at(this.keyIndex);
    if (key?.kind === "letter") this.insert(layout, key.label);
    else if (key?.kind === "erase") this.erase(layout, this.caret - 1);
    else this.submit(layout);
  }

  private insert(layout: Layout, text: string): void {
    const typed = [...text.normalize()].filter(isPrintable);
    if (typed.length === 0) return;

    const room = Math.max((layout.options.maxLength ?? 12) - this.characters.length, 0);
    const taken = typed.slice(0, room);
    this.characters = [
      ...this.characters.slice(0, this.caret),
      ...taken,
      ...this.characters.slice(this.caret),
    ];
    this.moveCaret(this.caret + taken.length);
    this.play(layout, taken.length > 0 ? "type" : "refuse");
  }

  private erase(layout: Layout, index: number): void {
    if (index < 0 || index >= this.characters.length) return;

    this.characters.splice(index, 1);
    this.moveCaret(index);
    this.play(layout, "type");
  }

  private moveCaret(caret: number): void {
    this.caret = clamp(caret, 0, this.characters.length);
    this.editedAt = this.game.tick;
  }

  private submit(layout: Layout): void {
    const text = this.text.trim();
    const isAllowed = text !== "" || layout.options.allowEmpty;
    this.play(layout, isAllowed ? "select" : "refuse");
    if (isAllowed) layout.options.onSubmit?.(text);
  }

  private goBack(layout: Layout): void {
    this.play(layout, "back");
    layout.options.onBack?.();
  }

  private play({ options }: Layout, sound: SoundName): void {
    playSound(this.game, options.skin, sound);
  }

  private layOut(): Layout {
    const options = current(this.options);
    const look = new Look(this.game, options.skin);
    const { screen, padding, lineHeight } = look;
    const keys = gridKeys(options.letters ?? LETTERS, options.doneLabel ?? "OK");
    this.keyIndex = Math.max(Math.min(this.keyIndex, keys.length - 1), 0);

    const rowHeight = lineHeight + 4;
    const headingHeight = options.title || options.onBack ? rowHeight : 0;
    const lineBoxHeight = lineHeight + 6;
    const gridHeight = keys.length > 0 ? rowsOf(keys) * rowHeight + 4 : 0;
    const needed = Math.max(GRID_COLUMNS * rowHeight, look.widthOf(options.title) + 30) + 2 * padding;
    const width = options.width ?? Math.min(needed, screen.width);
    const bounds = place(screen, options, width, headingHeight + lineBoxHeight + gridHeight + 2 * padding);

    const inside = inset(bounds, padding);
    const heading = { ...inside, height: lineHeight };
    const line = { ...inside, y: inside.y + headingHeight, height: lineBoxHeight };
    const cellWidth = Math.floor(inside.width / GRID_COLUMNS);
    const x = inside.x + Math.floor((inside.width % GRID_COLUMNS) / 2);
    const firstCell = { x, y: line.y + line.height + 4, width: cellWidth, height: rowHeight };
    return {
      options,
      look,
      bounds,
      heading,
      cross: options.onBack && crossIn(heading),
      line,
      keys,
      firstCell,
    };
  }
}
