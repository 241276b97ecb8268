// The script of the one page that a launch serves at an earlier launch's address. Its policy lets only that
// launch's own pages frame it.
import { recordsHere, type SealedRecord } from "./held-records";

export type HandoverRequest = { type: "list" } | { type: "remove"; taken: SealedRecord[] };

addEventListener("message", async ({ source, data, ports: [reply] }: MessageEvent<HandoverRequest>) => {
  if (source !== top) return;

  const answer = data.type === "list" ? recordsHere.list() : recordsHere.remove(data.taken);
  reply.postMessage(await answer.catch(() => undefined));
});
