// Electron allows most things by default. Here everything is denied that an app does not name.
import type { BrowserWindow, BrowserWindowConstructorOptions, Session, WebContents } from "electron";

/** A window that the top frame may open, one at a time. */
export interface Popup {
  path: string;
  options(): BrowserWindowConstructorOptions;
  adopt(window: BrowserWindow, opener: WebContents): void;
}

/** All that an app's pages may do. */
export interface Allowance {
  /** Its top frame loads only this origin's root. */
  origin: string;
  /** The paths that a frame inside it may load. */
  frames: string[];
  /** For the top frame alone. */
  permissions: string[];
  popup?: Popup;
}

const NETWORK = ["http://*/*", "https://*/*", "ws://*/*", "wss://*/*"];

/** By prefix, because Node's `URL` gives every address of an unknown scheme the origin "null". */
export function isAt(origin: string, address: string): boolean {
  return address === origin || address.startsWith(`${origin}/`);
}

export function lockSession(session: Session, { origin, permissions }: Allowance): void {
  // The preview's address is the studio's too, so only the top frame counts.
  const isGranted = (permission: string, address: string, isMainFrame: boolean): boolean =>
    isMainFrame && isAt(origin, address) && permissions.includes(permission);

  session.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl, isMainFrame }) =>
    answer(isGranted(permission, requestingUrl, isMainFrame)),
  );
  session.setPermissionCheckHandler((_contents, permission, asker, { isMainFrame }) =>
    isGranted(permission, asker, isMainFrame),
  );
  session.setDevicePermissionHandler(() => false);
  session.webRequest.onBeforeRequest({ urls: NETWORK }, (_details, answer) => answer({ cancel: true }));
  // The session downloads dictionaries by itself, whatever a window's own preferences say.
  session.setSpellCheckerEnabled(false);
  session.setSpellCheckerLanguages([]);
}

/** The contents of the windows that pages have opened. */
const popups = new WeakSet<WebContents>();

/** The preview's frame cannot ask, because its sandbox has no `allow-popups`. */
function limitWindows(contents: WebContents, { origin, popup }: Allowance): void {
  let opened: BrowserWindow | undefined;

  contents.setWindowOpenHandler(({ url, postBody }) => {
    const isWanted = popup && url === origin + popup.path && !postBody;
    if (!isWanted || contents.getURL().split("#")[0] !== `${origin}/`) return { action: "deny" };

    // One that the page has closed may not be gone yet.
    if (opened && !opened.isDestroyed()) opened.destroy();
    return { action: "allow", overrideBrowserWindowOptions: popup.options() };
  });
  contents.on("did-create-window", (window) => {
    opened = window;
    popups.add(window.webContents);
    popup?.adopt(window, contents);
  });
}

export function lockContents(contents: WebContents, allowance: Allowance): void {
  const { origin, frames, popup } = allowance;

  // The studio's page reloads itself to open another project, which counts as a navigation.
  const check = (event: { url: string; isMainFrame: boolean; preventDefault(): void }): void => {
    const page = popup && popups.has(contents) ? popup.path : "/";
    const paths = event.isMainFrame ? [page] : frames;
    if (!paths.some((path) => event.url.split("#")[0] === origin + path)) event.preventDefault();
  };

  contents.on("will-navigate", check);
  contents.on("will-frame-navigate", check);
  contents.on("will-redirect", check);
  contents.on("will-attach-webview", (event) => event.preventDefault());
  limitWindows(contents, allowance);
}
