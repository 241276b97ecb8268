import { create } from "zustand";
import type { HostEvent } from "../../../electron/host/contract";
import { post } from "./client";
import { windowId } from "./launch";

const RETRY_MILLISECONDS = 1000;

export const useConnection = create<{ lost: boolean }>(() => ({ lost: false }));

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
export async function followHost(project: string, listener: (event: HostEvent) => void): Promise<never> {
  for (;;) {
    try {
      for await (const event of readEvents(project)) {
        if (event.type === "ready") useConnection.setState({ lost: false });
        listener(event);
      }
    } catch {
      // A broken stream and an ended one mean the same: the banner below says so.
    }
    useConnection.setState({ lost: true });
    await new Promise((resume) => setTimeout(resume, RETRY_MILLISECONDS));
  }
}
