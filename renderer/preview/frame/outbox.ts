import type { FrameMessage, LogEntry } from "../messages/frame-messages";
import { MOST_LINES_A_SECOND } from "../messages/limits";

const LOG_BATCH_MILLISECONDS = 50;

let unsent: LogEntry[] = [];

/** The frame's origin is opaque and it knows no secret, so it has no cause to name its parent's. */
function post(message: FrameMessage, ports: MessagePort[] = []): void {
  parent.postMessage(message, "*", ports);
}

function flushLog(): void {
  if (unsent.length > 0) post({ type: "log", entries: unsent });
  unsent = [];
}

/** What was logged before a crash is told before it. */
export function tellStudio(message: FrameMessage, ports?: MessagePort[]): void {
  flushLog();
  post(message, ports);
}

/** Lines go in batches, so that a talkative cart does not have the studio render for each. */
export function logToStudio(entry: LogEntry): void {
  if (unsent.length === 0) setTimeout(flushLog, LOG_BATCH_MILLISECONDS);
  if (unsent.length < MOST_LINES_A_SECOND * 2) unsent.push(entry);
}
