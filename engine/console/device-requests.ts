import { Surface } from "../graphics/surface";
import type { Game } from "./game";

const LARGEST_CURSOR = 64;

export interface CursorPicture {
  width: number;
  height: number;
  /** RGBA. */
  bytes: Uint8Array;
  /** The pixel that points. */
  x: number;
  y: number;
  /** Of the game, which the cursor is enlarged with. */
  screenWidth: number;
}

/** What a cart wants of the devices after a tick, as plain data. Nothing in a game's course depends on it. */
export interface DeviceRequests {
  isTyping: boolean;
  /** Text and labels are reported only to a cart that reads them, which keeps them out of other recordings. */
  readsText: boolean;
  readsLabels: boolean;
  cursor: string | CursorPicture;
  /** The strength for each player's gamepad, from 0 to 1. */
  rumbles: number[];
}

function within(value: number | undefined, most: number): number {
  return Math.min(Math.max(Number(value) || 0, 0), most);
}

function cursorOf({ cursor, screen }: Game): DeviceRequests["cursor"] {
  if (typeof cursor === "string") return cursor;
  if (!(cursor?.image instanceof Surface)) return "default";

  const width = Math.min(cursor.image.width, LARGEST_CURSOR);
  const height = Math.min(cursor.image.height, LARGEST_CURSOR);
  const { bytes } = cursor.image.crop(0, 0, width, height).convert("rgba").toPicture();
  return {
    width,
    height,
    bytes,
    x: within(cursor.x, width - 1),
    y: within(cursor.y, height - 1),
    screenWidth: screen.width,
  };
}

/** The game must be the current console, whose palette a cursor's picture is in. */
export function deviceRequests(game: Game): DeviceRequests {
  const { readsText, keys, players } = game.inputState;

  return {
    isTyping: Boolean(game.typing),
    readsText,
    readsLabels: keys.readsLabels,
    cursor: cursorOf(game),
    rumbles: players.map(({ rumbling, ticks }) =>
      rumbling && ticks < rumbling.until ? within(rumbling.strength, 1) : 0,
    ),
  };
}
