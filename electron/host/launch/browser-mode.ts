// The host on a port of this machine alone, for the user's own browser.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { getRequestListener } from "@hono/node-server";
import { errorCode, Refusal } from "../failures";
import { Host, type Target } from "../host";
import type { Platform } from "../platform";
import { refusal } from "../server/handler";
import { endRequested } from "../signals";
import { nearestFolder } from "../user/folders";
import { EarlierPorts } from "./earlier-ports";
import { isOwnHost, LOOPBACK, originOf } from "./loopback";

export interface Listening {
  origin: string;
  close(): Promise<void>;
}

async function openWithSystem(address: string): Promise<void> {
  const { default: open } = await import("open");
  (await open(address)).on("error", () => {});
}

const BROWSER: Platform = {
  shell: "browser",
  openPage: (file) => openWithSystem(pathToFileURL(file).href),
  async reveal(file) {
    // Opening a file would run it, and macOS also runs a folder with a name such as `game.app`.
    let folder = nearestFolder(file);
    while (process.platform === "darwin" && path.extname(folder)) folder = path.dirname(folder);
    await openWithSystem(pathToFileURL(folder).href);
  },
};

function portOf(server: Server): number {
  return (server.address() as AddressInfo).port;
}

async function bind(server: Server, port: number): Promise<void> {
  try {
    await once(server.listen(port, LOOPBACK), "listening");
  } catch (error) {
    const cause = { EADDRINUSE: "is in use", EACCES: "is not open to you" }[errorCode(error) ?? ""];
    throw cause ? new Refusal(`Port ${port} ${cause}. Choose another, or leave out --port.`) : error;
  }
}

/** Port 0 is any free one. */
export async function listen(host: Host, port: number): Promise<Listening> {
  const server = createServer();
  await bind(server, port);
  const bound = portOf(server);
  const earlierPorts = new EarlierPorts(host.settings, host.built, bound);
  host.earlierAddresses = earlierPorts;

  const listener = getRequestListener(
    (request, { incoming }) =>
      isOwnHost(incoming.headers.host, bound)
        ? host.fetch(request)
        : refusal(403, `The studio answers only at ${LOOPBACK}:${bound}.`),
    { overrideGlobalObjects: false },
  );
  server.on("request", listener);

  return {
    origin: originOf(bound),
    async close() {
      earlierPorts.close();
      server.close();
      server.closeAllConnections();
      await host.close();
    },
  };
}

/** Prints the studio's address, which is all that goes to stdout, and serves until the process is told to end. */
export async function runInBrowser(target: Target, options: { open: boolean; port?: number }): Promise<void> {
  const host = new Host(BROWSER);
  const { origin, close } = await listen(host, options.port ?? 0);
  const ended = endRequested();

  const address = host.address(origin, await host.withFirstProject(target));
  process.stdout.write(`${address}\n`);
  if (options.open) {
    openWithSystem(address).catch(() => console.error("No browser opened. Open the address above in one."));
  }

  await ended;
  await close();
}
