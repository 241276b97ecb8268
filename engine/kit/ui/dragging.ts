import type { Game } from "../../console/game";
import type { Area } from "../../graphics/index";
import type { Point } from "../../math/vec";
import { Controls, contains } from "./controls";
import { inset, Look, middleOf, playSound, type SoundName } from "./look";
import { mostCovered, nearestTo, neighbourOf } from "./neighbours";
import type { Skin } from "./skin";
import { current } from "./widget-options";

/** What a `Dragging` moves, and where to. All are rectangles in the screen's pixels, such as a `Rect`. */
export interface DraggingOptions<Item extends Area, Target extends Area> {
  /** What can be picked up, with later ones on top. Each must be the same object from tick to tick. */
  items: readonly Item[];
  /** Where they can be put down. Each must be the same object from tick to tick. */
  targets: readonly Target[];
  /** The colour of its marks, and its sounds. */
  skin?: Skin;
  /** With false, pressing the item calls `onSelect` and does not pick it up, as for a deck. */
  canDrag?(item: Item): boolean;
  /** Whether a target takes an item. Without it, all do. */
  canDrop?(item: Item, target: Target): boolean;
  /** Called when an item is picked up. */
  onPickUp?(item: Item): void;
  /** Called when an item is put down on a target that takes it. The item is left where it was let go. */
  onDrop?(item: Item, target: Target): void;
  /** Called when an item is let go anywhere else, to send it back to `from`. Without it, the item jumps back. */
  onCancel?(item: Item, from: Point): void;
  /** Called when an item that cannot be dragged is clicked, tapped or chosen with `primary`. */
  onSelect?(item: Item): void;
}

interface Hold<Item> {
  item: Item;
  /** Where the item was when it was picked up. */
  from: Point;
  /** From the pointer to the item's corner, while the press that drags it lasts. */
  offset: Point | undefined;
}

/** Pixels by which an item rises while it is held without being dragged. */
const LIFT = 4;
/** The part of the way that such an item goes in each tick. */
const GLIDE = 0.4;

/**
 * Moves things such as cards between places. The player drags one, or taps it and then its place, or with
 * buttons picks it up, moves it and puts it down. It changes the held item's `x` and `y`, and the cart draws it.
 *
 * @example
 * const cards = [new Rect(20, 20, 24, 32)];
 * const piles = [new Rect(100, 20, 24, 32)];
 * const dragging = new Dragging(game, { items: cards, targets: piles, onDrop: (card, pile) => (card.x = pile.x) });
 */
export class Dragging<Item extends Area, Target extends Area> {
  private readonly controls: Controls;
  private hold: Hold<Item> | undefined = undefined;
  private over: Target | undefined = undefined;
  private focus: Item | undefined = undefined;
  /** Where the focus last was, so that it finds a neighbour when its item goes. */
  private focusPoint: Point = { x: 0, y: 0 };
  private usesButtons = false;

  /** Give a function for options that change, such as which cards are free. It is asked in every tick. */
  constructor(
    private readonly game: Game,
    private readonly options: DraggingOptions<Item, Target> | (() => DraggingOptions<Item, Target>),
  ) {
    this.controls = new Controls(game);
  }

  /** The item that is picked up. Draw it last. */
  get held(): Item | undefined {
    return this.hold?.item;
  }

  /** The target that the held item would go to if it were let go now. */
  get target(): Target | undefined {
    return this.over;
  }

  /** The item that the mouse is over or the buttons have reached, while none is held. */
  get focused(): Item | undefined {
    return this.hold ? undefined : this.focus;
  }

  /** Lets go of the held item, as if it had been dropped nowhere. */
  cancel(): void {
    const { hold } = this;
    if (!hold) return;

    this.letGo();
    const { onCancel } = current(this.options);
    if (onCancel) onCancel(hold.item, hold.from);
    else Object.assign(hold.item, hold.from);
  }

  /** Acts on the player's input. A press that it uses is then gone from `game.input`. */
  update(): void {
    const { controls, hold } = this;
    const options = current(this.options);
    const isAwake = controls.begin();

    if (controls.isPointing || controls.press) this.usesButtons = false;
    if (hold && (!isAwake || !options.items.includes(hold.item))) this.cancel();
    else if (hold) this.carry(options, hold);
    else if (isAwake) this.browse(options);
  }

  /** Marks the focused item, or the targets that take the held one. Call it before you draw the held item. */
  draw(): void {
    const options = current(this.options);
    const look = new Look(this.game, options.skin);
    const { held, focused, over } = this;

    look.onScreen(() => {
      for (const target of held ? takers(options, held) : []) drawMark(look, target, 1);

      const marked = over ?? focused;
      if (marked) drawMark(look, marked, 2);
    });
  }

  private browse(options: DraggingOptions<Item, Target>): void {
    const { controls } = this;
    const { items } = options;
    const itemAt = (point: Point): Item | undefined => items.findLast((item) => contains(item, point));

    const { press } = controls;
    const pressed = press && itemAt(press);
    if (press && pressed) {
      controls.takePressIn(pressed);
      this.focus = pressed;
      if (options.canDrag?.(pressed) ?? true)
        this.pickUp(options, pressed, { x: pressed.x - press.x, y: pressed.y - press.y });
    } else if (controls.grip) {
      const { focus } = this;
      const isTapped = focus && controls.isClicked(focus) && items.includes(focus);
      if (isTapped && options.canDrag?.(focus) === false) options.onSelect?.(focus);
    } else if (!this.usesButtons) {
      const isHovering = !this.game.input.mouse.isTouch && (controls.isPointing || this.focus);
      this.focus = isHovering ? itemAt(controls.pointer) : undefined;
    }

    if (!this.hold && !controls.grip) this.browseByButtons(options);
    if (this.focus) this.focusPoint = middleOf(this.focus);
  }

  private browseByButtons(options: DraggingOptions<Item, Target>): void {
    const { controls, focus } = this;
    const direction = controls.direction();
    const isAccepted = controls.take("primary", "Space");
    if (direction || isAccepted) this.usesButtons = true;
    if (!this.usesButtons) return;

    // The first press only shows where the focus is.
    if (!focus || !options.items.includes(focus)) {
      this.focus = nearestTo(options.items, this.focusPoint);
    } else if (direction) {
      this.focus = neighbourOf(options.items, middleOf(focus), direction) ?? focus;
      if (this.focus !== focus) this.play(options, "move");
    } else if (isAccepted) {
      if (options.canDrag?.(focus) ?? true) this.pickUp(options, focus, undefined);
      else options.onSelect?.(focus);
    }
  }

  private pickUp(options: DraggingOptions<Item, Target>, item: Item, offset: Point | undefined): void {
    const from = { x: item.x, y: item.y };
    this.hold = { item, from, offset };

    // A tween that is still moving the item would pull it out of the player's hand.
    this.game.tween<Point>(item, from, 0).cancel();
    this.play(options, "move");
    options.onPickUp?.(item);
  }

  private carry(options: DraggingOptions<Item, Target>, hold: Hold<Item>): void {
    const targets = takers(options, hold.item);
    if (this.over && !targets.includes(this.over)) this.over = undefined;

    if (this.controls.takeBack()) {
      this.play(options, "back");
      this.cancel();
    } else if (hold.offset) {
      this.drag(options, hold, hold.offset, targets);
    } else {
      this.offer(options, hold, targets);
    }
  }

  private drag(
    options: DraggingOptions<Item, Target>,
    hold: Hold<Item>,
    offset: Point,
    targets: Target[],
  ): void {
    const { controls } = this;
    const { pointer } = controls;
    const { item } = hold;

    if (controls.hasWandered) {
      Object.assign(item, { x: pointer.x + offset.x, y: pointer.y + offset.y });
      this.over = targets.findLast((target) => contains(target, pointer)) ?? mostCovered(targets, item);
    }
    if (controls.grip && !controls.isReleased) return;

    // After a tap the item stays up, and waits for a tap on its target.
    if (controls.hasWandered) this.putDown(options, item);
    else hold.offset = undefined;
  }

  /** The item is held by no press. It waits where it was, or over the target that the buttons have reached. */
  private offer(options: DraggingOptions<Item, Target>, hold: Hold<Item>, targets: Target[]): void {
    const { controls } = this;
    const { item, from } = hold;
    const { press } = controls;
    const direction = controls.direction();

    if (press || controls.isPointing) {
      this.over = targets.findLast((target) => contains(target, press ?? controls.pointer));
    } else if (direction) {
      const here = middleOf(this.over ?? { ...from, width: item.width, height: item.height });
      this.over = neighbourOf(targets, here, direction) ?? this.over ?? nearestTo(targets, here);
      this.usesButtons = true;
      this.play(options, this.over ? "move" : "refuse");
    }

    if (press && !this.over && options.items.some((other) => other !== item && contains(other, press))) {
      // A press on another item changes the player's mind, and needs no second press.
      this.cancel();
      this.browse(current(this.options));
    } else if (controls.takeClick("left") || controls.take("primary", "Space")) {
      this.putDown(options, item);
    } else {
      const rest =
        this.usesButtons && this.over ? this.beside(this.over, item) : { x: from.x, y: from.y - LIFT };
      Object.assign(item, { x: glide(item.x, rest.x), y: glide(item.y, rest.y) });
    }
  }

  /** Above or below a target's corner, whichever has more room, so that the target can still be read. */
  private beside(target: Target, item: Item): Point {
    const isLow = middleOf(target).y > this.game.screen.height / 2;
    return { x: target.x + LIFT, y: target.y + (isLow ? LIFT - item.height : item.height - LIFT) };
  }

  private putDown(options: DraggingOptions<Item, Target>, item: Item): void {
    const { over } = this;
    this.play(options, over ? "select" : "back");
    if (!over) {
      this.cancel();
      return;
    }

    this.letGo();
    options.onDrop?.(item, over);
  }

  private letGo(): void {
    this.hold = undefined;
    this.over = undefined;
    if (!this.usesButtons) this.focus = undefined;
  }

  private play({ skin }: DraggingOptions<Item, Target>, sound: SoundName): void {
    playSound(this.game, skin, sound);
  }
}

function takers<Item extends Area, Target extends Area>(
  options: DraggingOptions<Item, Target>,
  item: Item,
): Target[] {
  return options.targets.filter((target) => options.canDrop?.(item, target) ?? true);
}

/** It has a line of the panel's colour round it, so that it shows on any ground. */
function drawMark({ screen, colors }: Look, area: Area, thickness: number): void {
  const { x, y, width, height } = inset(area, -thickness);
  screen.roundedRect(x - 1, y - 1, width + 2, height + 2, 4, colors.panel, { width: thickness + 1 });
  screen.roundedRect(x, y, width, height, 3, colors.highlight, { width: thickness });
}

function glide(from: number, to: number): number {
  return Math.abs(to - from) < 1 ? to : from + (to - from) * GLIDE;
}
