// Gets the runtime that the studio's window runs in. Nothing else may load the `electron` package
// outside Electron, because loading it downloads the runtime.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { createInterface } from "node:readline";
import { text } from "node:stream/consumers";
import { installationPath } from "../installation";
import { throughProxy, withDownloadProxy } from "../proxy";
import { NoWindow } from "./no-window";

const DOWNLOAD_MILLISECONDS = 15 * 60 * 1000;

/** Electron's installer prints only "fetch failed". Run before it, this has `fetch` throw the cause itself. */
const REVEAL_CAUSE = `
const plainFetch = fetch;
const innermost = (error) => {
  const inner = error.cause ?? error.errors?.[0];
  return inner instanceof Error ? innermost(inner) : error;
};
globalThis.fetch = (...request) =>
  plainFetch(...request).catch((error) => Promise.reject(new Error(innermost(error).message)));`;

/** The main file of the `electron` package, which is not loaded by looking for it. */
export function findElectronPackage(): string {
  try {
    return createRequire(installationPath("package.json")).resolve("electron");
  } catch {
    throw new NoWindow("the electron package is not installed");
  }
}

function installerEnvironment(): NodeJS.ProcessEnv {
  const environment = withDownloadProxy(process.env);
  const preload = `--import=data:text/javascript,${encodeURIComponent(REVEAL_CAUSE)}`;
  return {
    ...environment,
    NODE_OPTIONS: `${environment.NODE_OPTIONS ?? ""} ${preload}`,
    // Without this the installer ignores the proxy.
    ...(environment.HTTPS_PROXY && { ELECTRON_GET_USE_PROXY: "true" }),
  };
}

/** The runtime's executable. The package is loaded in a child, since it prints to stdout and blocks. */
export async function obtainRuntime(electronPackage: string): Promise<string> {
  const env = installerEnvironment();
  const child = spawn(process.execPath, ["--print", "require(process.argv[1])", electronPackage], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
    timeout: DOWNLOAD_MILLISECONDS,
  });

  let lastLine = "";
  createInterface({ input: child.stdout }).on("line", (line) => {
    if (line.startsWith("Downloading")) console.error("Downloading Electron, which is needed only once…");
    lastLine = line;
  });

  const [complaint, [status]] = await Promise.all([text(child.stderr), once(child, "close")]);
  if (status === 0 && existsSync(lastLine)) return lastLine;
  if (status === 0) throw new NoWindow(`Electron's runtime is not at ${lastLine}`);

  const cause = child.killed ? "it took too long" : complaint.match(/^\w*Error\b[^:\n]*: (.+)/m)?.[1];
  const failure = `Electron could not be downloaded${throughProxy(env.HTTPS_PROXY)}`;
  throw new NoWindow(cause ? `${failure} (${cause.trim()})` : failure);
}
