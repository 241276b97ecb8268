// The player of an exported game, which has the page to itself.

import { isPresent } from "../base/absent-part";
import { Clock } from "../base/clock";
import type { GameData } from "../base/game-data";
import { Console } from "../console/console";
import { deviceRequests } from "../console/device-requests";
import type { ShaderScript } from "../shader/shader-data";
import { Devices } from "./devices";
import { Display } from "./display";
import { FrameRate } from "./frame-rate";
import { offerFullscreen } from "./fullscreen";
import { WebGlGpu } from "./gpu/web-gpu";
import { readSavedData, savedDataWriter } from "./saved-data";
import { Speaker } from "./speaker";
import { TouchControls } from "./touch-controls";

/**
 * Makes the console, and returns what starts the cart on it. Evaluate the cart's code between the two,
 * so that its top level has the game's palette and random numbers. `id` names the game's saved data, and
 * `scripts` are those of its shaders, in order.
 */
export function prepare(data: GameData, id: string, scripts: ShaderScript[] = []): (cart: unknown) => void {
  const stage = document.createElement("div");
  stage.style.cssText =
    "position:fixed;inset:0;overflow:hidden;background:#000;user-select:none;-webkit-user-select:none;touch-action:none";
  document.body.append(stage);

  // Listening, rather than catching, covers the cart's top level and leaves the stack in the browser's console.
  const crashed = new AbortController();
  const crash = ({ error, message }: ErrorEvent) => {
    crashed.abort();
    showCrash(stage, String(error ?? message));
  };
  window.addEventListener("error", crash, { once: true });

  for (const entry of data.assets) if (entry.kind === "shader") entry.data.script = scripts.shift() ?? "";

  const console = new Console({
    data,
    gpu: isPresent(WebGlGpu) ? new WebGlGpu() : undefined,
    seed: crypto.getRandomValues(new Uint32Array(1))[0],
    startTime: data.settings.clock === "real" ? Date.now() : undefined,
    ...(isPresent(readSavedData) && { saved: readSavedData(id), onSave: savedDataWriter(id, stage) }),
  });
  console.activate();

  // An export whose cart makes no sound has no speaker.
  const speaker = isPresent(Speaker) ? new Speaker(window.console.error) : undefined;
  void speaker?.load(data.assets);
  speaker?.open();
  crashed.signal.addEventListener("abort", () => speaker?.turn(false));

  return (cart) => {
    console.boot(() => cart);
    play(console, stage, speaker, crashed.signal);
  };
}

/** Clear of a phone's notch, round corners and home bar. */
const SAFE_AREA = ["top", "right", "bottom", "left"].map((side) => `env(safe-area-inset-${side})`).join(" ");

function addLayer(parent: HTMLElement, inset: string): HTMLElement {
  const layer = document.createElement("div");
  layer.style.cssText = `position:absolute;inset:${inset}`;
  return parent.appendChild(layer);
}

function play(
  console: Console,
  stage: HTMLElement,
  speaker: Speaker | undefined,
  crashed: AbortSignal,
): void {
  const room = addLayer(stage, SAFE_AREA);
  const view = addLayer(room, "0");
  const display = new Display(view);
  const devices = new Devices(display);
  const touch = new TouchControls(room, view, console.game.screen, (button, finger, isDown) =>
    devices.hold(button, finger, isDown),
  );
  const clock = new Clock();
  const frameRate = new FrameRate();

  function frame(now: number): void {
    if (crashed.aborted) return;

    const due = clock.advance(now);
    try {
      for (let tick = 0; tick < due; tick++) {
        console.step(devices.poll());
        speaker?.play(console.mix());
      }
      if (due > 0) display.show(console.picture(frameRate.count(now)));
      if (due > 0) devices.extras?.follow(deviceRequests(console.game));
    } catch (error) {
      // Of a page on disk, WebKit's own event would say only "Script error."
      dispatchEvent(new ErrorEvent("error", { error }));
      throw error;
    }

    display.fills = touch.show(console.game.touchControls && console.readsButtons);
    if (document.title !== console.game.title) document.title = console.game.title;
    requestAnimationFrame(frame);
  }

  crashed.addEventListener("abort", () => devices.dispose());
  document.addEventListener("visibilitychange", () => clock.reset());
  const focusGame = (): void => display.canvas.focus({ preventScroll: true });
  stage.addEventListener("pointerup", focusGame);
  offerFullscreen(stage, room, focusGame);
  focusGame();
  requestAnimationFrame(frame);
}

function showCrash(stage: HTMLElement, message: string): void {
  const notice = document.createElement("pre");
  notice.setAttribute("role", "alert");
  notice.textContent = `The game has stopped.\n\n${message}\n\nOpen the game again to start afresh.`;
  notice.style.cssText =
    "position:absolute;inset:0;z-index:1;margin:0;padding:2em;overflow:auto;white-space:pre-wrap;" +
    "font:16px/1.5 monospace;color:#fff;background:#000d;user-select:text;-webkit-user-select:text";
  stage.append(notice);
}
