import { create } from "zustand";
import { call } from "../host/client";
import { reportFailure } from "../ui/toasts";

export interface Preferences {
  theme: "dark" | "light" | "system";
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

export function setPreferences(preferences: Partial<Preferences>): void {
  usePreferences.setState(preferences);
  call("studio.setPreferences", { preferences }).catch(reportFailure);
}
