import type { Game } from "../../console/game";
import type { Area, Surface } from "../../graphics/index";
import { Controls, contains } from "./controls";
import { drawLabel } from "./draw-menu";
import { Look, playSound } from "./look";
import { labelWidth } from "./menu-layout";
import { current, place, type WidgetOptions } from "./widget-options";

/** What a `ScreenButton` shows and does. */
export interface ScreenButtonOptions extends WidgetOptions {
  /** Its text, which may hold the tags of the skin's `styles`. */
  label?: string;
  /** A picture before the label. */
  icon?: Surface;
  /** In pixels. Without it, it fits the font and the icon. */
  height?: number;
  /** Dims it, and it then does nothing. */
  disabled?: boolean;
  /** The console's buttons and the keys that press it too, such as `["select", "KeyU"]`. */
  shortcuts?: readonly string[];
  /** Called when it is clicked or tapped, or one of its shortcuts is pressed. */
  onSelect?(): void;
}

/**
 * A button that stands alone, as on a HUD. It leaves the direction buttons to the game.
 *
 * @example
 * const undo = new ScreenButton(game, { label: "Undo", x: 4, y: 4, shortcuts: ["select"], onSelect: () => console.log("Back!") });
 */
export class ScreenButton {
  private readonly controls: Controls;
  private isHovered = false;
  private updatedAt = -1;

  /** Give a function for options that change, such as `disabled`. It is asked in every tick. */
  constructor(
    private readonly game: Game,
    private readonly options: ScreenButtonOptions | (() => ScreenButtonOptions),
  ) {
    this.controls = new Controls(game);
  }

  /** Where it is on the screen. */
  get bounds(): Area {
    return this.boundsFor(current(this.options));
  }

  /** Acts on the player's input. A press that it uses is then gone from `game.input`. */
  update(): void {
    const { controls, game } = this;
    const options = current(this.options);
    const bounds = this.boundsFor(options);
    const isAwake = controls.begin();

    const isUnderMouse = !game.input.mouse.isTouch && contains(bounds, controls.pointer);
    this.isHovered = isUnderMouse && (controls.isPointing || (isAwake && this.isHovered));
    this.updatedAt = game.tick;
    if (!isAwake) return;

    controls.takePressIn(bounds);
    if (!controls.isClicked(bounds) && !controls.take(...(options.shortcuts ?? []))) return;

    playSound(game, options.skin, options.disabled ? "refuse" : "select");
    if (!options.disabled) options.onSelect?.();
  }

  /** Draws it on the screen, whatever the camera. */
  draw(): void {
    const { controls, game } = this;
    const options = current(this.options);
    const look = new Look(game, options.skin);
    const bounds = this.boundsFor(options);

    // One that is drawn under a menu, and not updated, is at rest.
    const isActive = this.updatedAt === game.tick && !options.disabled;
    const isDown = isActive && controls.isPressing(bounds) && !controls.isReleased;
    const area = { ...bounds, y: bounds.y + (isDown ? 1 : 0) };

    look.onScreen(() => {
      let ink = options.disabled ? look.colors.dim : look.colors.text;
      if (isDown || (isActive && this.isHovered)) ink = look.highlight(area);
      else look.button(area);
      drawLabel(look, options, area, ink, true);
    });
  }

  private boundsFor(options: ScreenButtonOptions): Area {
    const look = new Look(this.game, options.skin);
    const width = options.width ?? labelWidth(look, options) + (options.label ? 14 : 8);
    const height = options.height ?? Math.max(look.lineHeight, options.icon?.height ?? 0) + 6;
    return place(look.screen, options, width, height);
  }
}
