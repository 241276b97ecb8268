// A browser keeps a page's storage under the page's address, and each launch has another port. So a launch
// answers for a moment at the ports of earlier ones, with one page that passes on what is held there.
// No secret is ever sent to such a port, and no call is answered at it.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { getRequestListener } from "@hono/node-server";
import { refusal } from "../server/handler";
import { serveHandoverPage } from "../server/pages";
import type { Settings } from "../user/settings";
import { isOwnHost, LOOPBACK, originOf } from "./loopback";

/** For a page that never says that it has done. */
const LONGEST_MILLISECONDS = 60_000;

export class EarlierPorts {
  private readonly servers = new Map<number, Server>();
  private timer: NodeJS.Timeout | undefined;
  private borrowers = 0;

  /** `port` is this launch's own. */
  constructor(
    private readonly settings: Settings,
    private readonly built: string,
    private readonly port: number,
  ) {}

  /** Gives the origins that now answer. A port that something else has is left to it. */
  async open(): Promise<string[]> {
    this.borrowers++;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.close(), LONGEST_MILLISECONDS).unref();

    // A home folder that cannot be written to has no key either, so nothing is held for the next launch.
    await this.settings.rememberPort(this.port).catch(() => {});
    const wanted = this.settings.ports().filter((port) => port !== this.port && !this.servers.has(port));
    await Promise.allSettled(wanted.map((port) => this.answerAt(port)));
    return [...this.servers.keys()].map(originOf);
  }

  /** Ends one `open`. The `emptied` origins have nothing more to give, so they are forgotten. */
  async release(emptied: string[]): Promise<void> {
    const ports = [...this.servers.keys()].filter((port) => emptied.includes(originOf(port)));
    if (--this.borrowers <= 0) this.close();
    if (ports.length > 0) await this.settings.forgetPorts(ports);
  }

  close(): void {
    this.borrowers = 0;
    clearTimeout(this.timer);
    for (const server of this.servers.values()) server.close().closeAllConnections();
    this.servers.clear();
  }

  private async answerAt(port: number): Promise<void> {
    const listener = getRequestListener(
      async (request, { incoming }) => {
        const page =
          isOwnHost(incoming.headers.host, port) &&
          (await serveHandoverPage(this.built, new URL(request.url).pathname, originOf(this.port)));
        return page || refusal(403, "The studio has moved. Open the address that it printed last.");
      },
      { overrideGlobalObjects: false },
    );
    const server = createServer(listener);
    await once(server.listen(port, LOOPBACK), "listening");
    this.servers.set(port, server);
  }
}
