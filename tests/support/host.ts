// A host in this process, called the way its page calls it.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { onTestFinished } from "vitest";
import type { Api, FileChange, HostEvent } from "../../electron/host/contract";
import { Host } from "../../electron/host/host";
import type { Platform } from "../../electron/host/platform";
import type { Input } from "../../electron/host/server/inputs";
import { findHome } from "../../electron/host/user/home";
import { type Files, makeFolder } from "./project";

const ORIGIN = "http://127.0.0.1";

export interface HostOptions {
  platform?: Partial<Platform>;
  home?: string;
  built?: string;
}

export function secretIn(address: string): string {
  return new URLSearchParams(address.split("#")[1]).get("secret") ?? "";
}

export function apiRequest(origin: string, secret: string, name: string, input: unknown): Request {
  const headers = { "X-Tortuga-Secret": secret };
  return new Request(`${origin}/api/${name}`, { method: "POST", headers, body: JSON.stringify(input) });
}

/** The host is closed when the test ends. A call that fails rejects with its `Failure`. */
export function startHost({ platform, home = makeFolder(), built }: HostOptions = {}) {
  const host = new Host({ shell: "browser", reveal() {}, ...platform }, findHome(home), built);
  const secret = secretIn(host.address(ORIGIN, {}));
  onTestFinished(() => host.close());

  async function call<Name extends keyof Api>(
    name: Name,
    input: Input<Name>,
  ): Promise<ReturnType<Api[Name]>> {
    const response = await host.fetch(apiRequest(ORIGIN, secret, name, input));
    return response.ok ? response.json() : Promise.reject(await response.json());
  }

  async function subscribe(window: string, project: string) {
    const response = await host.fetch(apiRequest(ORIGIN, secret, "events", { window, project }));
    const reader = (response.body as ReadableStream<Uint8Array>).getReader();
    const next = async (): Promise<HostEvent> =>
      JSON.parse(Buffer.from((await reader.read()).value ?? []).toString());
    return { first: await next(), next, close: () => reader.cancel() };
  }

  return { host, secret, home, call, subscribe };
}

/** A host with a project open: a new folder of these files, or the folder with this path. */
export async function openProject(source: Files | string = {}, options?: HostOptions) {
  const started = startHost(options);
  const folder = typeof source === "string" ? source : makeFolder(source);
  const { root } = await started.call("project.open", { path: folder });

  return {
    ...started,
    root,
    at: (name: string) => path.join(root, name),
    change: (...changes: FileChange[]) => started.call("files.change", { project: root, changes }),

    /** The history, newest first, as "reason path: text". */
    async history(): Promise<string[]> {
      const versions = await started.call("history.list", { project: root });
      return Promise.all(
        versions.map(async ({ id, reason, path }) => {
          const { base64 } = await started.call("history.read", { project: root, id });
          return `${reason} ${path}: ${Buffer.from(base64, "base64")}`;
        }),
      );
    },
  };
}

export function revision(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** The change that writes `text` over `previous`, or as a new file. */
export function write(path: string, text: string, previous?: string): FileChange {
  const expect = previous === undefined ? null : revision(previous);
  return { type: "write", path, base64: Buffer.from(text).toString("base64"), expect };
}

/** The text of every file outside `.tortuga`, hidden ones too. A folder's name ends in a slash. */
export function contentsOf(root: string, folder = ""): Record<string, string> {
  const entries = readdirSync(path.join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    const name = folder + entry.name;
    if (name === ".tortuga") return [];
    if (!entry.isDirectory()) return [[name, readFileSync(path.join(root, name), "utf8")]];
    return [[`${name}/`, ""], ...Object.entries(contentsOf(root, `${name}/`))];
  });
  return Object.fromEntries(entries);
}
