import type { Game } from "../../console/game";
import { clamp } from "../../geometry/numbers";
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { Controls, contains } from "./controls";
import { drawMenu } from "./draw-menu";
import { Look, playSound, type SoundName } from "./look";
import type { MenuItem, MenuOptions } from "./menu-items";
import { ARROW_WIDTH, MenuLayout } from "./menu-layout";
import { hasValue, isRebinding, slideToPart, stepValue } from "./menu-values";
import { current } from "./widget-options";

/** Pixels beyond each end of a slider at which a press still takes hold of it. */
const SLIDER_REACH = 4;

/** What a press that the menu has taken is doing. */
type Gesture =
  | { kind: "item"; index: number | undefined; scroll: number }
  | { kind: "slider"; index: number }
  | { kind: "scroll-bar" };

/**
 * A list or a grid of buttons, sliders, switches and choices, for keys, gamepad, mouse and touch.
 *
 * @example
 * const menu = new Menu(game, { items: [{ label: "Play", onSelect: () => console.log("Go!") }, { label: "Options" }] });
 * menu.update(); // in update
 * menu.draw(); // in render
 */
export class Menu {
  /** Which item is highlighted, from 0. It starts at the first that is not disabled. Setting it scrolls there. */
  index = 0;

  private readonly controls: Controls;
  private scroll = 0;
  /** The item that was last scrolled to, so that the wheel may leave it behind. */
  private shownIndex = -1;
  private gesture: Gesture | undefined = undefined;

  /** Give a function for options that change, such as labels in two languages. It is asked in every tick. */
  constructor(
    private readonly game: Game,
    private readonly options: MenuOptions | (() => MenuOptions),
  ) {
    this.controls = new Controls(game);
  }

  /** Where it is on the screen. */
  get bounds(): Area {
    return this.layOut().bounds;
  }

  /** Acts on the player's input. A press that it uses is then gone from `game.input`. */
  update(): void {
    const { controls } = this;
    const layout = this.layOut();
    if (layout.options.items.some(isRebinding) || !controls.begin()) return;

    const direction = controls.direction();
    if (layout.options.onBack && controls.takeBack()) this.goBack(layout);
    else if (controls.takeAccept(layout.options.accept)) this.choose(layout, 1);
    else if (direction) this.move(layout, direction);
    else this.followPointer(layout);
  }

  /** Draws it on the screen, whatever the camera. */
  draw(): void {
    const layout = this.layOut();
    const { index, scroll } = this;
    layout.look.onScreen(() => drawMenu(layout, { index, scroll }));
  }

  /** Also keeps the highlight and the scroll within the items, which may have changed. */
  private layOut(): MenuLayout {
    const options = current(this.options);
    const layout = new MenuLayout(new Look(this.game, options.skin), options);

    const isNew = this.shownIndex < 0 && this.index === 0;
    if (isNew) this.index = options.items.findIndex(({ disabled }) => !disabled);
    this.index = Math.max(Math.min(Math.floor(this.index) || 0, options.items.length - 1), 0);

    if (this.index !== this.shownIndex) this.scroll = layout.scrollToShow(this.index, this.scroll);
    this.shownIndex = this.index;
    this.scroll = clamp(this.scroll, 0, layout.overflow);
    return layout;
  }

  private move(layout: MenuLayout, { x, y }: Point): void {
    const { columns } = layout;
    const { items } = layout.options;
    const item = items.at(this.index);
    if (!item) return;

    // A held direction stops at the end, and only a new press goes round.
    const isFresh = this.controls.isFreshDirection;
    if (x !== 0 && columns === 1) {
      if (hasValue(item) && (isFresh || item.type === "slider")) this.adjust(layout, item, x);
      return;
    }

    const rows = Math.ceil(items.length / columns);
    const row = Math.floor(this.index / columns);
    const rowLength = Math.min(columns, items.length - row * columns);
    const step = (place: number, count: number): number =>
      isFresh ? (place + count) % count : clamp(place, 0, count - 1);

    const index = step(row + y, rows) * columns + step((this.index % columns) + x, rowLength);
    this.highlight(layout, Math.min(index, items.length - 1));
    this.scroll = layout.scrollToShow(this.index, this.scroll);
  }

  private followPointer(layout: MenuLayout): void {
    const { controls } = this;
    const { pointer } = controls;

    const wheel = layout.overflow > 0 ? controls.takeWheel() : 0;
    this.scrollTo(layout, this.scroll + wheel * layout.rowHeight);

    const press = controls.takePressIn(layout.bounds) ?? (layout.cross && controls.takePressIn(layout.cross));
    if (press) this.gesture = this.beginGesture(layout, press);

    if (controls.grip && this.gesture) this.continueGesture(layout, this.gesture, controls.grip);
    else if (controls.isPointing || wheel !== 0) this.highlight(layout, layout.indexAt(pointer, this.scroll));
  }

  private beginGesture(layout: MenuLayout, press: Point): Gesture {
    if (layout.scrollBar && contains(layout.scrollBar, press)) return { kind: "scroll-bar" };

    const index = layout.indexAt(press, this.scroll);
    if (index === undefined) return { kind: "item", index, scroll: this.scroll };

    this.highlight(layout, index);
    const { type, disabled } = layout.options.items[index];
    const isOnSlider = type === "slider" && press.x >= layout.control(index, this.scroll).x - SLIDER_REACH;
    return isOnSlider && !disabled ? { kind: "slider", index } : { kind: "item", index, scroll: this.scroll };
  }

  private continueGesture(layout: MenuLayout, gesture: Gesture, grip: Point): void {
    const { controls } = this;
    const { pointer } = controls;
    const { list, overflow, cross } = layout;

    if (gesture.kind === "scroll-bar") {
      this.scrollTo(
        layout,
        ((pointer.y - list.y) / list.height) * (list.height + overflow) - list.height / 2,
      );
    } else if (gesture.kind === "slider") {
      this.slide(layout, gesture.index);
    } else if (cross && controls.isClicked(cross)) {
      this.goBack(layout);
    } else if (controls.hasWandered && overflow > 0) {
      this.scrollTo(layout, gesture.scroll + grip.y - pointer.y);
    } else if (controls.isReleased && gesture.index === this.index) {
      if (layout.indexAt(pointer, this.scroll) !== this.index) return;

      const fromLeft = pointer.x - layout.control(this.index, this.scroll).x;
      const isOnLeftArrow = Math.abs(fromLeft) <= ARROW_WIDTH;
      this.choose(layout, isOnLeftArrow ? -1 : 1);
    }
  }

  private slide(layout: MenuLayout, index: number): void {
    const item = layout.options.items.at(index);
    if (item?.type !== "slider") return;

    const { x, width } = layout.control(index, this.scroll);
    if (slideToPart(item, (this.controls.pointer.x - x) / (width - 1))) this.play(layout, "move");
  }

  private scrollTo({ overflow }: MenuLayout, scroll: number): void {
    this.scroll = clamp(scroll, 0, overflow);
  }

  /** It does not scroll, since a row that is half shown would then slip from under the pointer. */
  private highlight(layout: MenuLayout, index: number | undefined): void {
    if (index === undefined || index === this.index) return;

    this.index = index;
    this.shownIndex = index;
    this.play(layout, "move");
  }

  private adjust(layout: MenuLayout, item: MenuItem, direction: number): void {
    if (item.disabled) this.play(layout, "refuse");
    else if (stepValue(item, direction)) this.play(layout, "move");
  }

  /** `direction` is the way in which a choice turns. */
  private choose(layout: MenuLayout, direction: number): void {
    const item = layout.options.items.at(this.index);
    if (!item || item.type === "slider") return;
    if (item.disabled || item.type === "switch" || item.type === "choice") {
      this.adjust(layout, item, direction);
      return;
    }

    this.play(layout, "select");
    if (item.type === "rebind") item.actions.rebind(item.action);
    else item.onSelect?.();
  }

  private goBack(layout: MenuLayout): void {
    this.play(layout, "back");
    layout.options.onBack?.();
  }

  private play({ options }: MenuLayout, sound: SoundName): void {
    playSound(this.game, options.skin, sound);
  }
}
