// The studio is served under a scheme of its own, so the app opens no port.
import { protocol } from "electron";
import type { Handler } from "../host/server/handler";

const SCHEME = "tortuga";

export const ORIGIN = `${SCHEME}://studio`;

/** Must be called once, before the app is ready. Without `corsEnabled` no other origin can fetch from it. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
}

/** By prefix, because Node's `URL` gives every address of an unknown scheme the origin "null". */
export function isOwnAddress(address: string): boolean {
  return address === ORIGIN || address.startsWith(`${ORIGIN}/`);
}

export function serveScheme(handler: Handler): void {
  protocol.handle(SCHEME, (request) =>
    isOwnAddress(request.url)
      ? handler(request)
      : new Response("Not found", { status: 404, headers: { "Content-Type": "text/plain" } }),
  );
}
