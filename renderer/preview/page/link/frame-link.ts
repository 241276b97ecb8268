// The studio's end of the preview: it keeps the frame in step with the project, and the stores with the frame.

import type { GameData } from "../../../../engine/base/game-data";
import type { Program } from "../../../../engine/live/program";
import { runShortcut } from "../../../base/commands/shortcuts";
import { usePreferences } from "../../../base/preferences/store";
import { same } from "../../../model/documents/patch";
import { useFontInputs } from "../../../model/game/fonts";
import { useGame } from "../../../model/game/game";
import { NOWHERE, useGameOnMaps, useMapWatchers } from "../../../model/game/on-maps";
import { useStart } from "../../../model/game/start";
import { isGameFolded, showGame, useLayout } from "../../../model/layout/store";
import { useProject } from "../../../model/project/store";
import { changedAssets, keepsRunning } from "../../messages/asset-changes";
import type { Captured, Crash, EditOrigin, SessionStatus } from "../../messages/frame-messages";
import {
  type CaptureRequest,
  type Controls,
  type FrameMessage,
  type Insight,
  readFrameMessage,
  type StudioMessage,
} from "../../messages/frame-messages";
import { isStudioShortcut } from "../../messages/game-keys";
import { NO_PROGRAM, programChange } from "../../messages/program-changes";
import { useInspector } from "../state/inspector-store";
import { usePreview } from "../state/preview-store";
import { showTimeline, useTimeline } from "../state/timeline-store";
import { followCode } from "./follow-code";
import { bringForward } from "./game-window";
import { Heartbeat } from "./heartbeat";
import { showLog, showStatus } from "./run-reports";
import { loadSavedData, storeSavedData } from "./saved-data";

function currentControls(): Controls {
  const { paused, overlays, debugging } = usePreview.getState();
  const { speed, loop } = useTimeline.getState();
  const { reload, muted } = usePreferences.getState();
  return {
    // Browsers differ in whether a frame that is out of sight gets refreshes, so a folded game always waits.
    paused: paused || isGameFolded(),
    muted,
    overlays,
    reload,
    debugging,
    speed,
    loop,
    inspecting: useInspector.getState().open,
    watchingMaps: useMapWatchers.getState().count > 0,
    start: useStart.getState().start,
  };
}

function currentData(): GameData {
  const { settings, assets } = useGame.getState();
  return { settings, assets };
}

function showInsight({ timeline, watches, costs, layers }: Insight): void {
  showTimeline(timeline);
  if (watches && costs) useInspector.setState({ watches, costs });
  if (layers) useInspector.setState({ layers });
}

function afterGestures(listener: () => void): () => void {
  const stop = new AbortController();
  for (const type of ["keyup", "pointerup"])
    addEventListener(type, listener, { capture: true, signal: stop.signal });
  return () => stop.abort();
}

const DEAD: Crash = {
  message:
    "The game has most likely used up its memory. Look for a list that grows without end. The next edit starts it again.",
  places: [],
};

const REVIVING: readonly StudioMessage["type"][] = ["code", "data", "restart", "carryOn"];

/** The frame in the game's own window, and the way into it. */
interface Screen {
  frame: HTMLIFrameElement;
  port?: MessagePort;
}

export class FrameLink {
  private readonly heartbeat: Heartbeat = new Heartbeat(
    () => this.ping(),
    (isDead) => showStatus(isDead ? { started: false, crash: DEAD } : this.status),
  );
  private status: SessionStatus = { started: false };
  /** Whether anything has been sent since the frame last answered a ping. */
  private isAnswerOwed = false;
  /** The newest build. */
  private program: Program = NO_PROGRAM;
  private readonly subscriptions: (() => void)[];
  private controls = currentControls();
  /** Asked for while the frame loads. */
  private firstSaved?: ReturnType<typeof loadSavedData> = loadSavedData();
  /** The way into the frame, once it is open. */
  private port?: MessagePort;
  /** It holds its port only until the game's frame can be given it. */
  private screen?: Screen;
  /** By id. The frame can only answer what was asked. */
  private readonly captures: (((captured: Captured) => void) | undefined)[] = [];

  private markHasGame = (): void => {};
  private readonly hasGame = new Promise<void>((resolve) => {
    this.markHasGame = resolve;
  });

  constructor(private readonly frame: HTMLIFrameElement) {
    addEventListener("message", this.onMessage);
    this.subscriptions = [
      () => removeEventListener("message", this.onMessage),
      afterGestures(() => this.send({ type: "gesture" })),
      () => this.heartbeat.stop(),
      followCode((program, origin) => this.onBuild(program, origin)),
      useGame.subscribe((now, before) => this.onGame(now, before)),
      usePreview.subscribe(() => this.onControls()),
      useTimeline.subscribe(() => this.onControls()),
      useInspector.subscribe(() => this.onControls()),
      usePreferences.subscribe(() => this.onControls()),
      useMapWatchers.subscribe(() => this.onControls()),
      useStart.subscribe(() => this.onControls()),
      useLayout.subscribe(() => this.onControls()),
    ];
  }

  /** Nothing secret is ever sent. */
  send(message: StudioMessage): void {
    if (this.heartbeat.isDead && REVIVING.includes(message.type)) this.revive();
    else this.port?.postMessage(message);
    this.isAnswerOwed = true;
    if (this.port && message.type === "code") this.markHasGame();
  }

  capture(request: CaptureRequest): Promise<Captured> {
    return new Promise((resolve) =>
      this.send({ type: "capture", id: this.captures.push(resolve) - 1, request }),
    );
  }

  /** Waits until the frame has the game. */
  async tryOut(): Promise<Captured> {
    await this.hasGame;
    return this.capture({ what: "trial" });
  }

  /** Moves the game to a screen in another window, or back to its own frame. */
  moveTo(screen: Screen | undefined): void {
    this.screen = screen;
    this.connectScreen();
  }

  giveKeyboard(): void {
    showGame();
    bringForward("game");
    (this.screen?.frame ?? this.frame).contentWindow?.focus();
  }

  takeKeyboard(): void {
    this.frame.blur();
    bringForward("studio");
    window.focus();
  }

  close(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.port?.close();
    showStatus({ started: false });
    useGameOnMaps.setState(NOWHERE);
    usePreview.setState({ hasKeyboard: false });
  }

  private async open(port: MessagePort): Promise<void> {
    const saved = await (this.firstSaved ?? loadSavedData());
    this.firstSaved = undefined;
    this.port = port;
    this.send({ type: "open", data: currentData(), saved, controls: this.controls });
    if (this.screen?.port) this.connectScreen();

    const change = programChange(NO_PROGRAM, this.program);
    if (change) this.send({ type: "code", change, origin: { how: "saved" } });
  }

  private connectScreen(): void {
    if (!this.port) return;

    const port = this.screen?.port;
    this.port.postMessage({ type: "screen", port } satisfies StudioMessage, port ? [port] : []);
    this.screen &&= { frame: this.screen.frame };
  }

  /** A paused game that is left alone cannot use up its memory, so its process is not woken. */
  private ping(): void {
    if (this.port && (this.isAnswerOwed || !this.controls.paused)) this.port.postMessage({ type: "ping" });
    else this.heartbeat.hear();
  }

  /** The run went with the frame's process, so a new frame starts a new one. */
  private revive(): void {
    this.port?.close();
    this.port = undefined;
    this.status = { started: false };
    this.heartbeat.hear();
    this.frame.setAttribute("src", this.frame.src);
    usePreview.setState(({ revivals }) => ({ revivals: revivals + 1 }));
  }

  private onBuild(program: Program, origin: EditOrigin): void {
    // New glyphs go before the code and old ones leave after it, so that neither version runs without its own.
    const modules = Object.values(program.modules);
    useFontInputs.setState({ modules: [...Object.values(this.program.modules), ...modules] });

    const change = programChange(this.program, program);
    this.program = program;
    if (change) this.send({ type: "code", change, origin });
    useFontInputs.setState({ modules });
  }

  private onGame(now: GameData, before: GameData): void {
    if (!keepsRunning(before, now)) {
      this.send({ type: "data", data: currentData(), file: useProject.getState().wadPath ?? "game.wad" });
      return;
    }
    const changes = changedAssets(before, now);
    if (changes.length > 0) this.send({ type: "assets", changes });
  }

  private onControls(): void {
    const controls = currentControls();
    if (same(controls, this.controls)) return;

    this.controls = controls;
    this.send({ type: "controls", controls });
  }

  private readonly onMessage = ({ source, data, ports }: MessageEvent<unknown>): void => {
    const message = source && source === this.frame.contentWindow && readFrameMessage(data);
    if (!message) return;

    this.heartbeat.hear();
    if (message.type === "ready") void this.open(ports[0]);
    else if (message.type === "pong") this.isAnswerOwed = false;
    else this.receive(message);
  };

  private receive(message: Exclude<FrameMessage, { type: "ready" | "pong" }>): void {
    if (message.type === "status") this.status = message.status;

    if (message.type === "status") showStatus(message.status);
    else if (message.type === "insight") showInsight(message.insight);
    else if (message.type === "onMaps") useGameOnMaps.setState({ ...NOWHERE, ...message.game });
    else if (message.type === "captured") this.captures[message.id]?.(message);
    else if (message.type === "log") showLog(message.entries);
    else if (message.type === "saved") void storeSavedData(message.saved);
    else if (this.screen) return;
    else if (message.type === "keyboard") {
      usePreview.setState({ hasKeyboard: message.held });
    } else if (document.activeElement === this.frame && isStudioShortcut(message.press)) {
      runShortcut(message.press);
    }
  }
}

let link: FrameLink | undefined;

/** The link to the frame on the page, while there is one. */
export function frameLink(): FrameLink | undefined {
  return link;
}

/** Runs the project in the frame until the result is called. */
export function linkFrame(frame: HTMLIFrameElement): () => void {
  const made = new FrameLink(frame);
  link = made;
  return () => {
    made.close();
    if (link === made) link = undefined;
  };
}
