// The studio is served under a scheme of its own, so the app opens no port.
import { protocol } from "electron";
import type { Handler } from "../host/server/handler";
import { PREVIEW_PATH } from "../host/server/pages";
import { type Allowance, isAt } from "./lockdown";
import { POPPED_OUT_GAME } from "./popped-out-window";

const SCHEME = "tortuga";

export const ORIGIN = `${SCHEME}://studio`;

export const STUDIO: Allowance = {
  origin: ORIGIN,
  frames: [PREVIEW_PATH],
  permissions: ["clipboard-read", "clipboard-sanitized-write", "fullscreen"],
  popup: POPPED_OUT_GAME,
};

/** Must be called once, before the app is ready. Without `corsEnabled` no other origin can fetch from it. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
}

export function serveScheme(handler: Handler): void {
  protocol.handle(SCHEME, (request) =>
    isAt(ORIGIN, request.url)
      ? handler(request)
      : new Response("Not found", { status: 404, headers: { "Content-Type": "text/plain" } }),
  );
}
