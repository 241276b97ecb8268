import { create } from "zustand";
import type { HostEvent } from "../../../electron/host/contract";
import { post } from "./client";
import { windowId } from "./launch";

const RETRY_MILLISECONDS = 1000;

interface Connection {
  /** Whether the host is out of reach. */
  lost: boolean;
  /** Set while no folder is at the project's path. */
  absence?: { renamedTo?: string };
}

export const useConnection = create<Connection>(() => ({ lost: false }));

type ChangeEvent = Extract<HostEvent, { type: "ready" | "files" }>;

const lossListeners = new Set<() => void>();

/** Reports that what this page wrote to `.tortuga` may no longer be there. */
export function onRecordsLost(listener: () => void): void {
  lossListeners.add(listener);
}

function dispatch(event: HostEvent, onChange: (event: ChangeEvent) => void): void {
  if (event.type === "ready") useConnection.setState({ lost: false, absence: undefined });

  if (event.type === "gone") useConnection.setState({ absence: event });
  else if (event.type === "recordsLost") for (const listener of lossListeners) listener();
  else onChange(event);
}

async function* readEvents(project: string): AsyncGenerator<HostEvent> {
  const response = await post("events", { window: windowId, project });
  const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";

  while (reader) {
    const { done, value } = await reader.read();
    if (done) return;

    const lines = (unfinished + value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const line of lines) if (line) yield JSON.parse(line);
  }
}

/** Listens for as long as the page lives. Each new connection starts with a `ready` event. */
export async function followHost(project: string, listener: (event: ChangeEvent) => void): Promise<never> {
  for (;;) {
    try {
      for await (const event of readEvents(project)) dispatch(event, listener);
    } catch {
      // A broken stream and an ended one mean the same: a banner says so.
    }
    useConnection.setState({ lost: true });
    await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
  }
}
