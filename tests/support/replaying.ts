// Plays a replay in an exported page, through the page's own keyboard, mouse, storage and display.
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "vitest";
import { exportGame } from "../../electron/host/export/export-game";
import type { Replay } from "../../engine/console/replay";
import { parseReplay } from "../../engine/formats/replay/replay";
import { checkedTicks, frameFileName, framesFolder } from "../../engine/formats/replay/replay-checks";
import { readPng } from "./picture";
import { makeFolder, writeFiles } from "./project";

/** Each is an example and the name of one of its replays. */
export const REPLAYS = readdirSync("examples", { recursive: true })
  .map((file) => file.match(/^([^/]+)\/tests\/(.+)\.replay$/)?.slice(1))
  .filter(Boolean);

/** At the very edge of a texel, the GPU's rounding may pick its neighbour. One pixel in a thousand may do so. */
export const IN_WEBGL = { levels: 2, pixels: 76 };

/** A tab of any browser. `run` gives the value of an expression. */
export interface Tab {
  open(address: string): Promise<unknown>;
  run(code: string): Promise<unknown>;
}

/** Exports a project, and gives the page's address on disk. `prelude` runs in it before the game. */
export async function exportPage(project: string, prelude = ""): Promise<string> {
  const folder = makeFolder();
  const file = path.join(folder, "game.html");
  await exportGame({ root: project, target: "html", out: file });

  const page = readFileSync(file, "utf8").replace("<script", (tag) => `<script>${prelude}</script>${tag}`);
  writeFiles(folder, { "game.html": page });
  return pathToFileURL(file).href;
}

/** Runs in the page. It chooses the seed and the saved data, and takes over the monitor's refreshes. */
function takeOver({ seed = 0, saved = {}, events }: Replay) {
  const keys = {
    up: "ArrowUp",
    down: "ArrowDown",
    left: "ArrowLeft",
    right: "ArrowRight",
    primary: "KeyZ",
    secondary: "KeyX",
    start: "Enter",
    select: "ShiftLeft",
  };
  const pointer = { isPrimary: true, clientX: 0, clientY: 0, buttons: 0 };
  let [tick, isSeen, refresh, size] = [0, false, undefined, undefined];

  crypto.getRandomValues = (numbers) => numbers.fill(seed);
  Storage.prototype.getItem = () => JSON.stringify(saved);
  Element.prototype.setPointerCapture = () => {};
  globalThis.requestAnimationFrame = (callback) => {
    refresh = callback;
  };

  // Painting the thousands of frames that nobody looks at would take most of the time.
  for (const name of ["putImageData", "drawImage"]) {
    const paint = CanvasRenderingContext2D.prototype[name];
    CanvasRenderingContext2D.prototype[name] = function (image, ...rest) {
      if (this.canvas.isConnected || name === "putImageData")
        size = { width: image.width, height: image.height };
      if (isSeen) paint.call(this, image, ...rest);
    };
  }

  globalThis.gpuDraws = 0;
  const { drawArrays } = WebGL2RenderingContext.prototype;
  WebGL2RenderingContext.prototype.drawArrays = function (...values) {
    gpuDraws++;
    drawArrays.apply(this, values);
  };

  // While a game is typing, its keys edit the text, so its buttons come from a gamepad.
  const PAD_BUTTONS = {
    primary: 0,
    secondary: 1,
    select: 8,
    start: 9,
    up: 12,
    down: 13,
    left: 14,
    right: 15,
  };
  const pad = {
    index: 0,
    id: "",
    connected: true,
    mapping: "standard",
    axes: [0, 0, 0, 0],
    buttons: Array.from({ length: 17 }, () => ({ pressed: false, value: 0 })),
  };
  navigator.getGamepads = () => (pad.buttons.some(({ pressed }) => pressed) ? [pad] : []);

  function send(event, canvas) {
    const face = event.type === "button" && pad.buttons[PAD_BUTTONS[event.button]];
    if (face && (event.down ? document.querySelector("textarea") : face.pressed)) {
      Object.assign(face, { pressed: event.down, value: Number(event.down) });
    } else if (event.type === "button" || event.type === "key") {
      const code = event.code ?? keys[event.button];
      dispatchEvent(new KeyboardEvent(event.down ? "keydown" : "keyup", { code }));
    } else if (event.type === "mouse") {
      const { left, top, width, height } = canvas.getBoundingClientRect();
      pointer.clientX = left + ((event.x + 0.5) * width) / size.width;
      pointer.clientY = top + ((event.y + 0.5) * height) / size.height;
      canvas.dispatchEvent(new PointerEvent("pointermove", pointer));
    } else if (event.type === "mouse-button") {
      const bit = { left: 1, right: 2, middle: 4 }[event.button];
      pointer.buttons = event.down ? pointer.buttons | bit : pointer.buttons & ~bit;
      canvas.dispatchEvent(new PointerEvent(event.down ? "pointerdown" : "pointerup", pointer));
    } else if (event.type === "text") {
      for (const key of event.text) dispatchEvent(new KeyboardEvent("keydown", { key }));
    } else throw new Error(`${JSON.stringify(event)} cannot be played in a page.`);
  }

  globalThis.frameAt = (last) => {
    const canvas = document.querySelector("canvas");
    for (; tick <= last; tick++) {
      while (events[0]?.tick === tick) send(events.shift().event, canvas);
      isSeen = tick === last;
      refresh((tick * 1000) / 60);
      globalThis.afterTick?.(tick);
    }

    const copy = Object.assign(document.createElement("canvas"), size).getContext("2d");
    copy.imageSmoothingEnabled = false;
    copy.drawImage(canvas, 0, 0, size.width, size.height);
    return copy.canvas.toDataURL().split(",")[1];
  };
}

function pixelsThatDiffer(one, other, levels) {
  let count = 0;
  for (let y = 0; y < one.height; y++) {
    for (let x = 0; x < one.width; x++) {
      const wanted = other.at(x, y);
      if (one.at(x, y).some((value, channel) => Math.abs(value - wanted[channel]) > levels)) count++;
    }
  }
  return count;
}

/**
 * Plays a replay in its example's export. The saved frames are a headless run's, to which `npm test` holds them.
 * `prelude` runs before the game, and may define `afterTick(tick)`.
 */
export async function expectSavedFrames(
  tab: Tab,
  example: string,
  name: string,
  { tolerance = { levels: 0, pixels: 0 }, prelude = "" } = {},
): Promise<void> {
  const file = path.resolve("examples", example, "tests", `${name}.replay`);
  const replay = parseReplay(readFileSync(file, "utf8"), file);
  await tab.open(
    await exportPage(
      path.resolve("examples", example),
      `(${takeOver})(${JSON.stringify(replay)});${prelude}`,
    ),
  );

  for (const tick of checkedTicks(replay)) {
    const saved = readPng(path.join(framesFolder(file), frameFileName(tick)));
    const shown = readPng(Buffer.from(String(await tab.run(`frameAt(${tick})`)), "base64"));
    expect([shown.width, shown.height]).toEqual([saved.width, saved.height]);
    expect(
      pixelsThatDiffer(shown, saved, tolerance.levels),
      `pixels that differ at tick ${tick}`,
    ).toBeLessThanOrEqual(tolerance.pixels);
  }
}
