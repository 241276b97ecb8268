import type { Launch } from "../../../electron/host/contract";

function readLaunch(): Launch {
  const parameters = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  return { secret: "", ...parameters };
}

function rememberedWindowId(): string {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  // A duplicated tab copies sessionStorage, so only a reload may keep the id that is there.
  const kept = navigation?.type === "reload" ? sessionStorage.getItem("window") : null;
  const id = kept ?? crypto.randomUUID();
  sessionStorage.setItem("window", id);
  return id;
}

/** What this page was opened on. A page shows one project for as long as it lives. */
export const launch: Launch = readLaunch();

/** Tells this window's unsaved edits from those of other windows on the same project. */
export const windowId: string = rememberedWindowId();

/** Loads the page afresh on another project, or on the welcome screen. */
export function relaunch(target: Omit<Launch, "secret">): void {
  const parameters = new URLSearchParams({ secret: launch.secret, ...target });
  history.replaceState(null, "", `#${parameters}`);
  location.reload();
}
