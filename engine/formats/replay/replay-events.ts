// One input event as a word of a replay, such as `+right`, `-p2:start`, `+key:KeyQ` or `mouse=10,20`.
import { gamepadButtons } from "../../console/gamepad-buttons";
import { BUTTONS, type InputEvent, MOUSE_BUTTONS, PLAYERS } from "../../console/input-event";
import { keyNameFault } from "../../problems/key-names";
import { quoted, suggestion } from "../../problems/wording";

/** Makes the error for a cause, at the word's place. */
type Fault = (cause: string) => Error;

const AXES = ["mouse", "wheel", "left-stick", "right-stick", "touch1", "type"] as const;
const TOUCH = /^touch(\d{1,9})$/i;
const NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function printEvent(event: InputEvent): string {
  const player = "player" in event && event.player > 1 ? `p${event.player}:` : "";
  const sign = (down: boolean) => (down ? "+" : "-");

  switch (event.type) {
    case "button":
      return `${sign(event.down)}${player}${event.button}`;
    case "gamepad":
      return `${sign(event.connected)}${player}gamepad`;
    case "key":
      return `${sign(event.down)}key:${event.code}`;
    case "mouse-button":
      return `${sign(event.down)}mouse:${event.button}`;
    case "stick":
      return `${player}${event.stick}-stick=${event.x},${event.y}`;
    case "pad-button":
      return `${sign(event.down)}${player}pad:${event.button}`;
    case "text":
      return `type=${JSON.stringify(event.text)}`;
    case "key-label":
      return `label:${event.code}=${JSON.stringify(event.label)}`;
    case "touch":
      return `touch${event.id}=${event.x},${event.y}`;
    case "touch-end":
      return `-touch${event.id}`;
    case "mouse":
      return `mouse=${event.x},${event.y}${event.isTouch ? ",touch" : ""}`;
    case "wheel":
      return `wheel=${event.delta}`;
  }
}

export function parseEvent(word: string, fault: Fault): InputEvent {
  const [, sign, number, body] = /^([+-]?)(?:p(\d+):)?(.*)$/is.exec(word) as RegExpExecArray;

  const player = Number(number ?? 1);
  if (player < 1 || player > PLAYERS) throw fault(`there is no player ${number}. Use p1 to p${PLAYERS}`);

  const event = sign ? parseChange(body, player, sign === "+", fault) : parseAxis(body, player, fault);
  if (number && !("player" in event))
    throw fault(`the keys and the mouse have no player. Remove "p${number}:"`);
  return event;
}

function parseChange(body: string, player: number, down: boolean, fault: Fault): InputEvent {
  const name = body.toLowerCase();
  if (name === "gamepad") return { type: "gamepad", player, connected: down };

  if (name.startsWith("pad:")) {
    const button = oneOf(gamepadButtons(), body.slice("pad:".length), "a gamepad's button", fault);
    return { type: "pad-button", player, button, down };
  }

  const finger = TOUCH.exec(name);
  if (finger && down) throw fault(`a finger comes down at a place, as in "${name}=10,20"`);
  if (finger) return { type: "touch-end", id: Number(finger[1]) };

  if (name.startsWith("mouse:")) {
    const button = oneOf(MOUSE_BUTTONS, name.slice("mouse:".length), "a mouse button", fault);
    return { type: "mouse-button", button, down };
  }

  if (name.startsWith("key:")) return { type: "key", code: keyCode(body.slice("key:".length), fault), down };

  return { type: "button", player, button: oneOf(BUTTONS, name, "a button", fault), down };
}

function parseAxis(body: string, player: number, fault: Fault): InputEvent {
  const equals = body.indexOf("=");
  if (equals < 0) throw fault(`${quoted(body)} needs + to press it or - to release it, as in "+right"`);

  const [name, value] = [body.slice(0, equals), body.slice(equals + 1)];
  if (/^label:/i.test(name)) {
    const code = keyCode(name.slice("label:".length), fault);
    return { type: "key-label", code, label: jsonString(value, 'label:KeyQ="A"', fault) };
  }

  const finger = TOUCH.exec(name);
  const axis = finger ? "touch1" : oneOf(AXES, name.toLowerCase(), "something with a position", fault);
  if (axis === "type") return { type: "text", text: jsonString(value, 'type="Ann"', fault) };

  const isTouch = axis === "mouse" && /,touch$/i.test(value);
  const values = value.split(",").slice(0, isTouch ? -1 : undefined);
  const numeric = values.every((value) => NUMBER.test(value) && Number.isFinite(Number(value)));
  const [x, y] = values.map(Number);

  if (axis === "wheel") {
    if (numeric && values.length === 1) return { type: "wheel", delta: x };
    throw fault('the wheel takes one number, as in "wheel=-1"');
  }

  if (!numeric || values.length !== 2)
    throw fault(`${axis} takes two numbers with no space, as in "${axis}=1,0"`);

  const pixel = { x: Math.floor(x), y: Math.floor(y) };
  if (finger) return { type: "touch", id: Number(finger[1]), ...pixel };
  if (axis === "mouse") return { type: "mouse", ...pixel, ...(isTouch && { isTouch }) };

  if (Math.abs(x) > 1 || Math.abs(y) > 1) throw fault("a stick goes from -1 to 1 on each axis");
  return { type: "stick", player, stick: axis === "left-stick" ? "left" : "right", x, y };
}

function keyCode(code: string, fault: Fault): string {
  if (/^[A-Z]\w+$/.test(code)) return code;
  throw fault(keyNameFault(code) as string);
}

function jsonString(json: string, example: string, fault: Fault): string {
  try {
    const text: unknown = JSON.parse(json);
    if (typeof text === "string") return text;
  } catch {
    // It gets the same advice as JSON of another type.
  }
  throw fault(`text is a JSON string in double quotes, as in: ${example}`);
}

function oneOf<Name extends string>(names: readonly Name[], text: string, what: string, fault: Fault): Name {
  const name = names.find((candidate) => candidate.toLowerCase() === text.toLowerCase());
  if (name === undefined) throw fault(`${quoted(text)} is not ${what}. ${suggestion(text, names)}`);
  return name;
}
