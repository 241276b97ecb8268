import { create } from "zustand";
import type { StudioInfo } from "../../../electron/host/contract";
import { call } from "./client";

/** What the host says of itself. It is loaded before anything is shown. */
export const useStudio = create<StudioInfo>(() => ({
  shell: "browser",
  system: "linux",
  version: "",
  runtime: "",
  hasNativeMenus: false,
  projectsFolder: "",
  recents: [],
  examples: [],
  preferences: {},
}));

export async function loadStudioInfo(): Promise<void> {
  useStudio.setState(await call("studio.info", {}));
}
