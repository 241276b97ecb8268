export type System = "linux" | "win" | "mac";

/** For each system: what people and Node call it, and where its runtime has the program. */
export const SYSTEMS = {
  linux: { label: "Linux", platform: "linux", program: "electron" },
  win: { label: "Windows", platform: "win32", program: "electron.exe" },
  mac: { label: "macOS", platform: "darwin", program: "Electron.app" },
} as const;

/** A game for this very system suits this machine. Any other is for x64, which Windows and macOS on Arm also run. */
export function processorFor(system: System, platform: string, processor: string): "x64" | "arm64" {
  return SYSTEMS[system].platform === platform && processor === "arm64" ? "arm64" : "x64";
}

/** Why a game for `system` cannot be built on `platform`, if it cannot. */
export function obstacle(system: System, platform: string): string | undefined {
  if (system !== "mac" || platform !== "win32") return undefined;
  return "A macOS app cannot be built on Windows, which does not keep the links inside one. Export it on macOS or Linux (WSL will do), or export for the web.";
}
