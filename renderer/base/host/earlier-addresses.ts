// Reaches what pages have left in the browser's storage at the addresses of earlier launches.
import type { HandoverFramePath } from "../../../electron/host/contract";
import type { HandoverRequest } from "./handover-page";
import type { HeldRecords } from "./held-records";

/** The studio's policy lets it frame only its own pages, so this one, which is empty, frames the other address. */
const GO_BETWEEN: HandoverFramePath = "/handover-frame.html";
const PATIENCE_MILLISECONDS = 20_000;

function inTime<Result>(wait: (resolve: (result: Result) => void) => void): Promise<Result> {
  return new Promise((resolve, reject) => {
    setTimeout(() => reject(new Error("An earlier address does not answer.")), PATIENCE_MILLISECONDS);
    wait(resolve);
  });
}

function load(frame: HTMLIFrameElement, address: string, page: Document): Promise<unknown> {
  return inTime((resolve) => {
    Object.assign(frame, { hidden: true, src: address, onload: resolve });
    page.body.append(frame);
  });
}

function ask<Answer>(
  frame: HTMLIFrameElement,
  origin: string,
  request: HandoverRequest,
): Promise<Answer | undefined> {
  return inTime((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    frame.contentWindow?.postMessage(request, origin, [port2]);
  });
}

/** Nothing but sealed records passes, either way. */
export async function withRecordsAt<Result>(
  origin: string,
  work: (records: HeldRecords) => Promise<Result>,
): Promise<Result> {
  const [outer, inner] = [document.createElement("iframe"), document.createElement("iframe")];
  inner.sandbox.add("allow-scripts", "allow-same-origin");
  try {
    await load(outer, GO_BETWEEN, document);
    await load(inner, `${origin}/`, outer.contentDocument as Document);
    return await work({
      list: async () => (await ask(inner, origin, { type: "list" })) ?? [],
      remove: async (taken) => (await ask(inner, origin, { type: "remove", taken })) === true,
    });
  } finally {
    outer.remove();
  }
}
