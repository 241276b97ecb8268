// Plays a replay in an exported page, through the page's own keyboard, mouse, storage and display.
import { readFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { WebDriver } from "selenium-webdriver";
import type { Replay } from "../../../engine/console/replay";
import { tortuga } from "../../support/command";
import { type DecodedPicture, readPng } from "../../support/picture";
import { makeFolder, writeFiles } from "../../support/project";

/** Exports a project, and gives the page's address on disk. `prelude` runs in it before the game. */
export async function exportPage(project: string, prelude = ""): Promise<string> {
  const folder = makeFolder();
  const file = path.join(folder, "game.html");
  await tortuga(["export", project, "--target", "html", "--out", file]);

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

  function send(event, canvas) {
    if (event.type === "button" || event.type === "key") {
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
    } else throw new Error(`${JSON.stringify(event)} cannot be played in a page.`);
  }

  globalThis.frameAt = (last) => {
    const canvas = document.querySelector("canvas");
    for (; tick <= last; tick++) {
      while (events[0]?.tick === tick) send(events.shift().event, canvas);
      isSeen = tick === last;
      refresh((tick * 1000) / 60);
    }

    const copy = Object.assign(document.createElement("canvas"), size).getContext("2d");
    copy.imageSmoothingEnabled = false;
    copy.drawImage(canvas, 0, 0, size.width, size.height);
    return copy.canvas.toDataURL().split(",")[1];
  };
}

export function replayPrelude(replay: Replay): string {
  return `(${takeOver})(${JSON.stringify(replay)})`;
}

/** Plays on to the end of a tick, and gives what the page's canvas then shows. */
export async function frameAt(browser: WebDriver, tick: number): Promise<DecodedPicture> {
  return readPng(
    Buffer.from(await browser.executeScript<string>("return frameAt(arguments[0])", tick), "base64"),
  );
}
