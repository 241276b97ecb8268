// A console with one widget in it, and a player who has keys, a gamepad, a mouse and a finger.
import { KEY_BUTTONS } from "../../engine/console/button-sources";
import { Console } from "../../engine/console/console";
import { defineCart } from "../../engine/index";

const SETTINGS = { title: "", width: 240, height: 160, scale: 1, tileSize: 8, color: "indexed" };
const KEYS = {
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  primary: "KeyZ",
  secondary: "KeyX",
  start: "Enter",
};
const PAD = { primary: "south", secondary: "east" };

export function middle({ x, y, width, height }) {
  return { x: Math.floor(x + width / 2), y: Math.floor(y + height / 2) };
}

export function keyEvents(code, down) {
  const button = KEY_BUTTONS[code];
  return [...(button ? [{ type: "button", player: 1, button, down }] : []), { type: "key", code, down }];
}

/** `make` gives the widget, or anything else with `update` and `draw`. One tick has been played. */
export function playWidget(make, { device = "keys", assets = [], ...settings } = {}) {
  const console = new Console({ data: { settings: { ...SETTINGS, ...settings }, assets }, seed: 1 });
  const isTouch = device === "touch";
  let widget = null;
  console.boot(() =>
    defineCart((game) => {
      widget = make(game);
      return {
        update: () => widget.update(),
        render() {
          game.screen.clear(0);
          widget.draw?.();
        },
      };
    }),
  );

  const step = (...events) => console.step(events);
  const at = (point) => ({ type: "mouse", x: point.x, y: point.y, isTouch });
  const buttonEvents = (button, down) =>
    device === "gamepad"
      ? [
          { type: "button", player: 1, button, down },
          { type: "pad-button", player: 1, button: PAD[button] ?? button, down },
        ]
      : keyEvents(KEYS[button], down);

  const player = {
    console,
    game: console.game,
    widget,
    step,
    wait(ticks) {
      for (let tick = 0; tick < ticks; tick++) step();
    },
    hold: (button, down = true) => step(...buttonEvents(button, down)),
    press(...buttons) {
      for (const button of buttons) for (const down of [true, false]) player.hold(button, down);
    },
    key(...codes) {
      for (const code of codes) for (const down of [true, false]) step(...keyEvents(code, down));
    },
    point: (point) => step(at(point)),
    down: (point) => step(at(point), { type: "mouse-button", button: "left", down: true }),
    up: () => step({ type: "mouse-button", button: "left", down: false }),
    click(point) {
      player.down(point);
      player.up();
    },
    drag(from, to) {
      player.down(from);
      player.point(to);
      player.up();
    },
    /** A copy of the screen's pixels. */
    frame: () => Uint8Array.from(console.picture().bytes),
  };
  step();
  return player;
}
