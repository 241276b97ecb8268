// What the system draws of a window, kept in the studio's theme and zoom.
import {
  type BrowserWindow,
  type BrowserWindowConstructorOptions,
  nativeTheme,
  type TitleBarOverlay,
} from "electron";

/** `--ground` and `--text` in the page's theme.css. */
export const THEME_COLORS = {
  dark: { color: "#111317", symbolColor: "#e4e7ec" },
  light: { color: "#e4e7eb", symbolColor: "#1d222a" },
};

/** The height of the page's `.title-bar`, in its own pixels. */
const BAR_HEIGHT = 42;
const TRAFFIC_LIGHT = 16;
const ZOOM = { least: 0.5, most: 3 };

export interface Look {
  theme: "dark" | "light" | "system";
  zoom: number;
  /** Whether the user wants the system's own title bar and menus. */
  systemTitleBar: boolean;
}

export function lookIn({ theme, zoom, systemTitleBar }: Record<string, unknown>): Look {
  return {
    theme: theme === "light" || theme === "system" ? theme : "dark",
    zoom: typeof zoom === "number" && zoom >= ZOOM.least && zoom <= ZOOM.most ? zoom : 1,
    systemTitleBar: systemTitleBar === true,
  };
}

function colors(): (typeof THEME_COLORS)["dark"] {
  return THEME_COLORS[nativeTheme.shouldUseDarkColors ? "dark" : "light"];
}

/** Their ground is clear, so that it dims with the page behind a dialog. */
function controls({ zoom }: Look): TitleBarOverlay {
  const { color, symbolColor } = colors();
  return { color: `${color}00`, symbolColor, height: Math.round(BAR_HEIGHT * zoom) };
}

function trafficLights({ zoom }: Look): { x: number; y: number } {
  return { x: 14, y: Math.round((BAR_HEIGHT * zoom - TRAFFIC_LIGHT) / 2) };
}

/** With `ownBar`, the page's bar is the title bar, and the system draws only its window controls over it. */
export function frameOptions(look: Look, ownBar: boolean): BrowserWindowConstructorOptions {
  const backgroundColor = colors().color;
  if (!ownBar) return { backgroundColor };

  return {
    backgroundColor,
    titleBarStyle: "hidden",
    titleBarOverlay: controls(look),
    trafficLightPosition: trafficLights(look),
  };
}

export function applyLook(window: BrowserWindow, look: Look, ownBar: boolean, mac: boolean): void {
  window.setBackgroundColor(colors().color);
  window.webContents.setZoomFactor(look.zoom);
  if (!ownBar) return;

  if (mac) window.setWindowButtonPosition(trafficLights(look));
  else window.setTitleBarOverlay(controls(look));
}
