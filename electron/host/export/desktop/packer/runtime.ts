// Electron's runtime, which a desktop game is a copy of.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Configuration } from "electron-builder";
import { messageOf, Refusal } from "../../../failures";
import { processorFor, SYSTEMS, type System } from "../systems";

/** The release that the studio was built against, which the build writes beside the packer. */
export interface Release {
  version: string;
  /** SHA-256, by the name of the download. */
  checksums: Record<string, string>;
}

function release(): Release {
  return JSON.parse(readFileSync(path.join(path.dirname(process.argv[1]), "release.json"), "utf8"));
}

function zipName(system: System): string {
  const processor = processorFor(system, process.platform, process.arch);
  return `electron-v${release().version}-${SYSTEMS[system].platform}-${processor}.zip`;
}

function advice(system: System): string {
  const page = `https://github.com/electron/electron/releases/tag/v${release().version}`;
  return `get ${zipName(system)} from ${page} and give it to \`tortuga export\` with --electron-dist.`;
}

/** Refuses all but a zip, a folder that holds the right zip, and an unpacked runtime for `system`. */
export function checkRuntime(electronDist: string, system: System): void {
  if (!existsSync(electronDist)) {
    throw new Refusal(`${electronDist} does not exist. To use a runtime from disk, ${advice(system)}`);
  }

  const { label, program } = SYSTEMS[system];
  const fits = statSync(electronDist).isDirectory()
    ? [program, zipName(system)].some((name) => existsSync(path.join(electronDist, name)))
    : electronDist.endsWith(".zip");
  if (!fits) throw wrongRuntime(electronDist, system, `one for ${label} has ${program} in it`);
}

export function wrongRuntime(electronDist: string, system: System, cause: string): Refusal {
  const what = `${electronDist} is not Electron's runtime for ${SYSTEMS[system].label}`;
  return new Refusal(`${what} (${cause}). To use a runtime from disk, ${advice(system)}`);
}

export function downloadFailure(error: unknown, system: System): Refusal {
  const what = `Electron's runtime for ${SYSTEMS[system].label} could not be downloaded`;
  const cause = messageOf(error).split("\n")[0];
  return new Refusal(`${what} (${cause}). Check your connection and try again, or ${advice(system)}`);
}

/**
 * With its checksums at hand, a cached runtime needs no network. The variable is the one that
 * Electron's own installer reads, for a mirror that has builds of its own.
 */
export function runtimeSettings(electronDist: string | undefined): Configuration {
  const { version, checksums } = release();
  const electronDownload = process.env.electron_use_remote_checksums ? undefined : { checksums };
  return { electronVersion: version, electronDist, electronDownload };
}
