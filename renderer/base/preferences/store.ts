import { create } from "zustand";
import { call } from "../host/client";
import { reportFailure } from "../ui/toasts";

export interface Preferences {
  theme: "dark" | "light" | "system";
  /** The size of the whole interface in the Electron shell, where 1 is the usual. */
  zoom: number;
  /** Whether new windows have the system's title bar and menus, in place of the studio's one bar. */
  systemTitleBar: boolean;
  autosave: boolean;
  /** What the running game does when its code changes. */
  reload: "in-place" | "replay" | "keep" | "restart";
  /** Whether the running game is kept silent. */
  muted: boolean;
  codeFontSize: number;
  /** Whether canvases show lines between their cells. */
  grid: boolean;
  onionSkin: boolean;
  /** Panel sizes in percent, by group and panel. */
  layouts: Record<string, Record<string, number>>;
}

const DEFAULTS: Preferences = {
  theme: "dark",
  zoom: 1,
  systemTitleBar: false,
  autosave: false,
  reload: "in-place",
  muted: false,
  codeFontSize: 13,
  grid: true,
  onionSkin: false,
  layouts: {},
};

export const usePreferences = create<Preferences>(() => DEFAULTS);

/** Takes the stored values that have the right type. The host keeps any others for the versions that know them. */
export function adoptPreferences(stored: Record<string, unknown>): void {
  const known = Object.entries(DEFAULTS).map(([key, fallback]) => {
    const value = stored[key];
    return [key, value !== null && typeof value === typeof fallback ? value : fallback];
  });
  usePreferences.setState(Object.fromEntries(known));
}

let lastChange: Promise<number> = Promise.resolve(0);

export function setPreferences(preferences: Partial<Preferences>): void {
  usePreferences.setState(preferences);
  const stored = call("studio.setPreferences", { preferences }).catch(reportFailure);
  lastChange = Promise.all([lastChange, stored]).then(([count]) => count + 1);
}

/** How many changes this window has made, once the host has them all. */
export function changesMade(): Promise<number> {
  return lastChange;
}
