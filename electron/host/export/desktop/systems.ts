import type { ProcessorName } from "../../contract";

export type System = "linux" | "win" | "mac";
export type Processor = ProcessorName;

export const PROCESSORS: readonly Processor[] = ["x64", "arm64"];

/** For each system: what people and Node call it, where its runtime has the program, and that program's code. */
export const SYSTEMS = {
  linux: { label: "Linux", platform: "linux", program: "electron", code: "electron" },
  win: { label: "Windows", platform: "win32", program: "electron.exe", code: "electron.exe" },
  mac: {
    label: "macOS",
    platform: "darwin",
    program: "Electron.app",
    code: "Electron.app/Contents/MacOS/Electron",
  },
} as const;

/**
 * What most players have. For macOS that is arm64, but those Macs run their own code only if it is
 * signed, and only macOS can sign. They run unsigned x64 code through Rosetta.
 */
export function usualProcessor(system: System, platform: string): Processor {
  return system === "mac" && platform === "darwin" ? "arm64" : "x64";
}

/** What is left to do before a game made on `platform` can start, if anything. */
export function caveat(system: System, processor: Processor, platform: string): string | undefined {
  if (system !== "mac" || processor !== "arm64" || platform === "darwin") return undefined;
  return "an arm64 app starts only once it is signed. On a Mac, run `codesign --force --deep --sign -` on it";
}

/** Why a game for `system` cannot be built on `platform`, if it cannot. */
export function obstacle(system: System, platform: string): string | undefined {
  if (system !== "mac" || platform !== "win32") return undefined;
  return "A macOS app cannot be built on Windows, which does not keep the links inside one. Export it on macOS or Linux (WSL will do), or export for the web.";
}
