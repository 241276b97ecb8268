// Electron's runtime, which a desktop game is a copy of.
import { existsSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import type { Configuration } from "electron-builder";
import { errorCode, messageOf, Refusal } from "../../../failures";
import { throughProxy } from "../../../proxy";
import type { Job } from "../job";
import { PROCESSORS, type Processor, SYSTEMS, type System, usualProcessor } from "../systems";
import { processorOf } from "./processor-of";

/** The release that the studio was built against, which the build writes beside the packer. */
export interface Release {
  version: string;
  /** SHA-256, by the name of the download. */
  checksums: Record<string, string>;
}

function release(): Release {
  return JSON.parse(readFileSync(path.join(path.dirname(process.argv[1]), "release.json"), "utf8"));
}

type Wanted = Pick<Job, "system" | "arch" | "electronDist">;

function zipName(system: System, processor: Processor): string {
  return `electron-v${release().version}-${SYSTEMS[system].platform}-${processor}.zip`;
}

/** The one that was asked for, or else the usual one, unless the user's folder has only the other's zip. */
export function processorFor({ system, arch, electronDist }: Wanted): Processor {
  const usual = usualProcessor(system, process.platform);
  const isAtHand = (processor: Processor): boolean =>
    electronDist !== undefined && existsSync(path.join(electronDist, zipName(system, processor)));
  return arch ?? [usual, ...PROCESSORS].find(isAtHand) ?? usual;
}

function advice(wanted: Wanted): string {
  const page = `https://github.com/electron/electron/releases/tag/v${release().version}`;
  const zip = zipName(wanted.system, processorFor(wanted));
  return `get ${zip} from ${page} and give it to \`tortuga export\` with --electron-dist.`;
}

/** Refuses all but a zip, a folder that holds the right zip, and an unpacked runtime for the system. */
export function checkRuntime(electronDist: string, wanted: Wanted): void {
  if (!existsSync(electronDist)) {
    throw new Refusal(`${electronDist} does not exist. To use a runtime from disk, ${advice(wanted)}`);
  }

  const { label, program } = SYSTEMS[wanted.system];
  const zip = zipName(wanted.system, processorFor(wanted));
  const fits = statSync(electronDist).isDirectory()
    ? [program, zip].some((name) => existsSync(path.join(electronDist, name)))
    : electronDist.endsWith(".zip");
  if (!fits) throw wrongRuntime(wanted, `one for ${label} has ${program} in it`);
}

/** Throws a clause that says why the runtime in `folder` is not the one that was asked for. */
export function checkUnpacked(folder: string, { system, arch }: Wanted): void {
  const { program, code } = SYSTEMS[system];
  if (!existsSync(path.join(folder, program))) throw new Error(`it has no ${program}`);

  const found = arch && processorOf(path.join(folder, code));
  if (found && found !== arch) throw new Error(`it is for ${found}`);
}

export function wrongRuntime(wanted: Wanted, cause: string): Refusal {
  const system = SYSTEMS[wanted.system].label + (wanted.arch ? ` on ${wanted.arch}` : "");
  const what = `${wanted.electronDist} is not Electron's runtime for ${system}`;
  return new Refusal(`${what} (${cause}). To use a runtime from disk, ${advice(wanted)}`);
}

export function downloadFailure(error: unknown, wanted: Wanted): Refusal {
  const what = `Electron's runtime for ${SYSTEMS[wanted.system].label} could not be downloaded`;
  // When each of a host's addresses fails, the error has a code and no message.
  const cause = messageOf(error).split("\n")[0] || errorCode(error);
  const route = throughProxy(process.env.HTTPS_PROXY);
  return new Refusal(`${what}${route} (${cause}). Check your connection and try again, or ${advice(wanted)}`);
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
