import { create } from "zustand";
import { usePreferences } from "./store";

/** The theme in effect, with "system" resolved. */
export const useTheme = create<{ theme: "dark" | "light" }>(() => ({ theme: "dark" }));

export function followTheme(): void {
  const prefersLight = matchMedia("(prefers-color-scheme: light)");

  function apply(): void {
    const chosen = usePreferences.getState().theme;
    const theme = chosen === "light" || (chosen === "system" && prefersLight.matches) ? "light" : "dark";
    document.documentElement.dataset.theme = theme;
    if (theme !== useTheme.getState().theme) useTheme.setState({ theme });
  }

  usePreferences.subscribe(apply);
  prefersLight.addEventListener("change", apply);
  apply();
}

/** The value of one of theme.css's colours, for drawing on a canvas. */
export function themeColor(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
