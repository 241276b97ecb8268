// Gives a session a screen, a speaker, workers and time, and passes it what the studio says.

import type { Program } from "../../../engine/live/program";
import { Speaker } from "../../../engine/web/speaker";
import type { StudioMessage } from "../messages/frame-messages";
import type { ProgramChange } from "../messages/program-changes";
import { capture } from "./captures/capture";
import { frameTime } from "./frame-time";
import { onlyNewPictures } from "./new-pictures";
import { logToStudio, tellStudio } from "./outbox";
import { RemoteScreen } from "./screens/remote-screen";
import { ownScreen, type Screen } from "./screens/screen";
import { ScreenSwitch } from "./screens/screen-switch";
import { Session } from "./session/session";
import type { Surroundings } from "./session/surroundings";
import { WorkerSupply } from "./worker-supply";

/** The worker's bundle, put in by the build. */
declare const WORKER_SOURCE: string;

function surroundingsOf(screen: Screen, speaker: Speaker): Surroundings {
  const workers = new WorkerSupply(WORKER_SOURCE);

  return {
    time: frameTime(screen),
    takeWorker: (listener) => workers.take(listener),
    newSeed: () => crypto.getRandomValues(new Uint32Array(1))[0],
    realTime: () => Date.now(),
    pollInput: () => screen.pollInput(),
    resetInput: () => screen.resetInput(),
    askDevices: (requests) => screen.askDevices(requests),
    show: onlyNewPictures((picture) => screen.show(picture)),
    hear: (mix) => speaker.play(mix),
    setAudible: (isAudible) => speaker.turn(isAudible),
    loadSounds: (assets) => void speaker.load(assets),
    log: logToStudio,
    save: (saved) => tellStudio({ type: "saved", saved }),
    reveal: (insight) => tellStudio({ type: "insight", insight }),
    showOnMaps: (game) => tellStudio({ type: "onMaps", game }),
    report: (status) => tellStudio({ type: "status", status }),
  };
}

function mayMakeSound({ modules }: Program, change: ProgramChange): boolean {
  return Object.keys(change.modules).some(
    (id) => id in modules && /\baudio\b|tortuga\/video/.test(modules[id].code + modules[id].links),
  );
}

export function runGame(): void {
  const own = ownScreen();
  const screens = new ScreenSwitch(own);
  const speaker = new Speaker((text) => logToStudio({ level: "error", text, places: [] }));
  const surroundings = surroundingsOf(screens, speaker);
  let session: Session | undefined;
  let remote: RemoteScreen | undefined;

  function moveTo(port?: MessagePort): void {
    remote?.close();
    remote = port && new RemoteScreen(port, (isVisible) => speaker.showElsewhere(isVisible));
    screens.use(remote ?? own);
    if (!remote) speaker.showElsewhere(undefined);
  }

  function obey(message: StudioMessage): void {
    if (message.type === "open")
      session ??= new Session(surroundings, message.data, message.saved, message.controls);
    if (!session) return;

    if (message.type === "code") session.changeCode(message.change, message.origin);
    else if (message.type === "data") session.setData(message.data, message.file);
    else if (message.type === "screen") moveTo(message.port);
    else if (message.type === "ping") tellStudio({ type: "pong" });
    else if (message.type === "assets") session.updateAssets(message.changes);
    else if (message.type === "controls") session.setControls(message.controls);
    else if (message.type === "gesture") speaker.wake();
    else if (message.type === "restart") session.restart();
    else if (message.type === "clearSaved") session.clearSaved();
    else if (message.type === "seek") session.seek(message.tick);
    else if (message.type === "step") session.step(message.by);
    else if (message.type === "takeOver") session.takeOver();
    else if (message.type === "takeBack") session.takeBack();
    else if (message.type === "carryOn") session.carryOn();
    else if (message.type === "replay") session.replay();
    else if (message.type === "dismiss") session.dismiss();
    else if (message.type === "load") session.load(message.replay);
    else if (message.type === "capture") {
      void capture(message.request, session, surroundings)
        .catch(() => ({ files: [] }))
        .then((captured) => tellStudio({ type: "captured", id: message.id, ...captured }));
    }

    if (message.type === "code" && mayMakeSound(session.program, message.change)) speaker.open();
  }

  // A port's messages go straight from process to process. A window's wait for the sender's task to end.
  const { port1: inbox, port2: studioEnd } = new MessageChannel();
  inbox.onmessage = ({ data }: MessageEvent<StudioMessage>) => obey(data);

  tellStudio({ type: "ready" }, [studioEnd]);
}
