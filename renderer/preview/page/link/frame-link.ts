// The studio's end of the preview: it keeps the frame in step with the project, and the stores with the frame.
import type { CartBuild } from "../../../../electron/host/contract";
import type { GameData } from "../../../../engine/base/game-data";
import { runShortcut } from "../../../base/commands/shortcuts";
import { usePreferences } from "../../../base/preferences/store";
import { same } from "../../../model/documents/patch";
import { useGame } from "../../../model/game/game";
import { assetChanges } from "../../messages/asset-changes";
import {
  type CaptureRequest,
  type Controls,
  type FrameMessage,
  type Insight,
  readFrameMessage,
  type StudioMessage,
} from "../../messages/frame-messages";
import { isStudioShortcut } from "../../messages/game-keys";
import { useInspector } from "../state/inspector-store";
import { usePreview } from "../state/preview-store";
import { showTimeline, useTimeline } from "../state/timeline-store";
import { followCode } from "./follow-code";
import { RunReports } from "./run-reports";
import { loadSavedData, storeSavedData } from "./saved-data";

function currentControls(): Controls {
  const { paused, overlays, debugging } = usePreview.getState();
  const { speed, loop } = useTimeline.getState();
  const { reload, muted } = usePreferences.getState();
  return {
    paused,
    muted,
    overlays,
    reload,
    debugging,
    speed,
    loop,
    inspecting: useInspector.getState().open,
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

export class FrameLink {
  private readonly reports = new RunReports();
  private readonly subscriptions: (() => void)[];
  private controls = currentControls();
  /** Asked for while the frame loads. */
  private firstSaved?: ReturnType<typeof loadSavedData> = loadSavedData();
  /** The way into the frame, once it is open. */
  private port?: MessagePort;
  /** By id. The frame can only answer what was asked. */
  private readonly captures: (((files: Uint8Array[]) => void) | undefined)[] = [];

  constructor(private readonly frame: HTMLIFrameElement) {
    addEventListener("message", this.onMessage);
    this.subscriptions = [
      () => removeEventListener("message", this.onMessage),
      afterGestures(() => this.send({ type: "gesture" })),
      followCode((build) => this.onBuild(build)),
      useGame.subscribe((now, before) => this.onGame(now, before)),
      usePreview.subscribe(() => this.onControls()),
      useTimeline.subscribe(() => this.onControls()),
      useInspector.subscribe(() => this.onControls()),
      usePreferences.subscribe(() => this.onControls()),
    ];
  }

  /** Nothing secret is ever sent. */
  send(message: StudioMessage): void {
    this.port?.postMessage(message);
  }

  capture(request: CaptureRequest): Promise<Uint8Array[]> {
    return new Promise((resolve) =>
      this.send({ type: "capture", id: this.captures.push(resolve) - 1, request }),
    );
  }

  giveKeyboard(): void {
    this.frame.contentWindow?.focus();
  }

  takeKeyboard(): void {
    this.frame.blur();
    window.focus();
  }

  close(): void {
    for (const unsubscribe of this.subscriptions) unsubscribe();
    this.port?.close();
    this.reports.showStatus({ started: false });
    usePreview.setState({ hasKeyboard: false });
  }

  private async open(port: MessagePort): Promise<void> {
    const saved = await (this.firstSaved ?? loadSavedData());
    this.firstSaved = undefined;
    this.port = port;
    this.send({ type: "open", data: currentData(), saved, controls: this.controls });
    if (this.reports.cart) this.send({ type: "cart", cart: this.reports.cart });
  }

  private onBuild(build: CartBuild): void {
    const cart = this.reports.adopt(build);
    if (cart) this.send({ type: "cart", cart });
  }

  private onGame(now: GameData, before: GameData): void {
    const changes = assetChanges(before, now);
    if (changes === "reload") this.send({ type: "data", data: currentData() });
    else if (changes.length > 0) this.send({ type: "assets", changes });
  }

  private onControls(): void {
    const controls = currentControls();
    if (same(controls, this.controls)) return;

    this.controls = controls;
    this.send({ type: "controls", controls });
  }

  private readonly onMessage = ({ source, data, ports }: MessageEvent<unknown>): void => {
    const message = source && source === this.frame.contentWindow && readFrameMessage(data);
    if (message && message.type === "ready") void this.open(ports[0]);
    else if (message) this.receive(message);
  };

  private receive(message: Exclude<FrameMessage, { type: "ready" }>): void {
    if (message.type === "status") this.reports.showStatus(message.status);
    else if (message.type === "insight") showInsight(message.insight);
    else if (message.type === "captured") this.captures[message.id]?.(message.files);
    else if (message.type === "log") this.reports.showLog(message.entries);
    else if (message.type === "saved") void storeSavedData(message.saved);
    else if (message.type === "keyboard") usePreview.setState({ hasKeyboard: message.held });
    else if (document.activeElement === this.frame && isStudioShortcut(message.press)) {
      runShortcut(message.press, true);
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
