import type { FromScreen, ToScreen } from "../../messages/screen-messages";
import { tellStudio } from "../outbox";
import { ownScreen } from "./screen";

/** Input is sent after each of these, so that a step taken while paused sees what is held. */
const INPUT_EVENTS = [
  "keydown",
  "keyup",
  "pointerdown",
  "pointermove",
  "pointerup",
  "wheel",
  "blur",
  "input",
  "compositionend",
  "paste",
];

/** Lends this frame's display and devices to the frame that runs the game. */
export function serveAsScreen(): void {
  const screen = ownScreen();
  const { port1: port, port2: gameEnd } = new MessageChannel();
  const send = (message: FromScreen): void => port.postMessage(message);
  let [isPacing, isWaiting] = [false, false];

  function sendInput(): void {
    const events = screen.pollInput();
    if (events.length > 0) send({ type: "input", events });
  }

  function awaitRefresh(): void {
    if (!isPacing || isWaiting) return;

    isWaiting = true;
    screen.onNextFrame((now) => {
      isWaiting = false;
      awaitRefresh();
      sendInput();
      send({ type: "refresh", at: performance.timeOrigin + now });
    });
  }

  port.onmessage = ({ data }: MessageEvent<ToScreen>) => {
    if (data.type === "picture") screen.show(data.picture);
    else if (data.type === "resetInput") screen.resetInput();
    else if (data.type === "askDevices") screen.askDevices(data.requests);
    else isPacing = data.isOn;
    awaitRefresh();
  };

  for (const type of INPUT_EVENTS) addEventListener(type, sendInput);
  // A shortcut never bubbles, and a gamepad has no events of its own.
  addEventListener("keydown", sendInput, { capture: true });

  const sendVisibility = (): void => send({ type: "visibility", isVisible: !document.hidden });
  document.addEventListener("visibilitychange", sendVisibility);
  sendVisibility();
  tellStudio({ type: "ready" }, [gameEnd]);
}
