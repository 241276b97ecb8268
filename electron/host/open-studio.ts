import path from "node:path";
import type { Target } from "./host";
import { runInElectron } from "./launch/electron-launcher";
import { NoWindow } from "./launch/no-window";

export interface StudioOptions {
  /** Browser mode, without trying for a window. */
  browser: boolean;
  /** Whether browser mode opens its address in the user's browser. */
  open: boolean;
  port?: number;
  /** The size of the page, for a window that shows the game alone. */
  window?: { width: number; height: number };
}

/** Shows the studio in an Electron window, or else in a browser. Resolves when it has ended. */
export async function openStudio(launch: Target, options: StudioOptions): Promise<void> {
  // A shell that is already running has another working folder.
  const target = { ...launch, project: launch.project && path.resolve(launch.project) };

  if (!options.browser) {
    try {
      return await runInElectron({ target, size: options.window });
    } catch (error) {
      if (!(error instanceof NoWindow)) throw error;
      console.error(`Using browser mode, because ${error.message}.`);
      if (error.advice) console.error(error.advice);
    }
  }

  const { runInBrowser } = await import("./launch/browser-mode");
  await runInBrowser(target, options);
}
